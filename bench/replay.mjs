import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { CLI, measureCommand, sized, timeNode } from './measure.mjs';

/** Drags that change the value at each move, with a wheel turn, a key and a tick between them. */
export function inputSession(length) {
  const steps = [
    { new: 'awt.scrollbar', as: 'bar', args: ['HORIZONTAL', 0, 60, 0, 300] },
    { call: 'bar.setBounds', args: [10, 10, 300, 18] },
  ];
  const drag = Array.from({ length: 14 }, (_, n) => ({ move: [50 + 10 * n, 19] }));
  while (steps.length < length)
    steps.push(
      { key: 'Home' },
      { move: [40, 19] },
      { press: 'left' },
      ...drag,
      { release: 'left' },
      { wheel: 1 },
      { tick: 1 },
    );
  return {
    scrollproof: 1,
    name: `${length} input steps`,
    steps: [...steps, { expect: { 'bar.value': 159 } }],
  };
}

export default function measureReplay(folder) {
  const [short, million, long] = [100_000, 1_000_000, 3_000_000].map((length) => {
    writeFileSync(join(folder, 'session.json'), JSON.stringify(inputSession(sized(length))));
    timeNode(folder, CLI, 'convert', 'session.json', 'session.sprec', '--force');
    return measureCommand(folder, 'replay', 'session.sprec', '--quiet');
  });
  const rate = sized(1_000_000) / (million.ms / 1000);
  return [
    {
      measure: 'Input steps a second, replaying a million, start-up included',
      figure: Math.round(rate / 1000) * 1000,
      target: 'at least 500000',
      met: rate >= 500_000,
    },
    {
      measure: 'Memory of replay at 0.1, 1 and 3 million steps',
      figure: `${short.megabytes}, ${million.megabytes} and ${long.megabytes} MB`,
      target: 'under 200 MB',
      met: long.megabytes < 200,
    },
    {
      measure: 'Time at ten times the steps',
      figure: `${(million.ms / short.ms).toFixed(1)}×`,
      target: 'at most 12×',
      met: million.ms / short.ms <= 12,
    },
  ];
}
