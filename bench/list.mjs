import { createJiti } from 'jiti';
import { median, sized } from './measure.mjs';

const { VirtualList } = await createJiti(import.meta.url).import('../core/list/VirtualList.ts');

/** Microseconds for a step and a reading, once every row has been measured, which makes the list's tree its largest. */
function stepTime(count) {
  const list = new VirtualList({ estimate: 20, headerEvery: 50 });
  list.setSize(240, 4000);
  list.insertRows(0, count, [24, 45, 30, 70]);
  while (list.getState().offset.y < list.getState().maxOffset.y) list.key('PageDown');
  list.setSize(240, 400);
  let seed = 1;
  const anyRow = () => (seed = (seed * 48_271) % 2_147_483_647) % (count - 1);
  const steps = [
    () => list.scrollTo(0, anyRow() * 40),
    () => list.key('PageUp'),
    () => list.insertRows(anyRow(), 1, [33]),
    () => list.removeRows(anyRow(), 1),
    () => list.resizeRow(anyRow(), 51),
    () => list.moveRow(anyRow(), anyRow()),
    () => list.revealRow(anyRow(), 'center'),
  ];
  const rounds = Array.from({ length: 5 }, () => {
    const [started, length] = [performance.now(), steps.length * sized(1000)];
    for (let at = 0; at < length; at++) {
      steps[at % steps.length]();
      list.getState();
    }
    return ((performance.now() - started) * 1000) / length;
  });
  return median(rounds);
}

export default function measureList() {
  const [few, many] = [100_000, 1_000_000].map((count) => stepTime(sized(count)));
  return [
    {
      measure: 'A step of the reference list at 1,000,000 measured rows against 100,000',
      figure: `${(many / few).toFixed(2)}× (${few.toFixed(0)} µs, ${many.toFixed(0)} µs)`,
      target: 'at most 2×',
      met: many / few <= 2,
    },
  ];
}
