import type { Axis } from '../../../core/shapes.js';
import { PAGES } from './Habits.js';
import type { Probe } from './Probe.js';

/** No two are a round distance apart, so that a common divisor of where they lead is no accident. */
const STARTS = [301, 534, 717, 1048, 1259];
/** Pixels. A finer grid is not lines, but offsets that are lost. */
const LEAST_GRID = 4;

function greatestDivisor(a: number, b: number): number {
  return b === 0 ? a : greatestDivisor(b, a % b);
}

/** The spacing of the offsets that `act` ends on. A line may be no longer than the viewport. */
async function gridOf(probe: Probe, axis: Axis, act: () => Promise<unknown>): Promise<number> {
  const landings: number[] = [];
  for (const long of [2030, 1910]) {
    await probe.open([axis], long);
    for (const start of STARTS) {
      await probe.scrollTo(probe.length(start));
      await act();
      const { offset, maxOffset } = probe.on(axis);
      const own = probe.habits.axes[axis].mirrored ? maxOffset - offset : offset;
      if (Math.abs(own - Math.round(own)) > 0.01 || !(own >= 0)) return 0;
      if (own < maxOffset) landings.push(Math.round(own));
      if (landings.reduce(greatestDivisor, 0) === 1) return 0;
    }
  }
  const grid = landings.reduce(greatestDivisor, 0);
  const { viewportLength } = probe.on(axis);
  if (new Set(landings).size < 3 || grid < (probe.isCells ? 2 : LEAST_GRID)) return 0;
  return grid === viewportLength ? PAGES : grid < viewportLength ? grid : 0;
}

export async function probeGrid(probe: Probe, axis: Axis): Promise<void> {
  probe.habits.axes[axis].grid = await gridOf(probe, axis, async () => {});
}

function inputProbe(
  capability: string,
  act: (probe: Probe, axis: Axis) => Promise<unknown>,
): (probe: Probe, axis: Axis) => Promise<void> {
  return async (probe, axis) => {
    const own = probe.habits.axes[axis];
    if (own.grid > 0 || !probe.link.has(capability)) return;
    own.inputGrid = Math.max(own.inputGrid, await gridOf(probe, axis, () => act(probe, axis)));
  };
}

export const inputGridProbes = [
  inputProbe('wheel', async (probe, axis) => {
    await probe.point(probe.state().viewport);
    await probe.measure(axis, { op: 'wheel', notches: 1, shift: axis === 'X' });
  }),
  inputProbe('keys', (probe, axis) =>
    probe.measure(axis, { op: 'key', key: axis === 'X' ? 'ArrowRight' : 'ArrowDown' }),
  ),
  inputProbe('pointer', async (probe, axis) => {
    await probe.pull(await probe.point(probe.on(axis).thumb), axis, probe.length(14));
    await probe.measure(axis, { op: 'release', button: 'left' });
  }),
];
