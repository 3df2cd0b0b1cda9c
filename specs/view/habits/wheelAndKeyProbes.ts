import type { Axis } from '../../../core/shapes.js';
import { KEYS } from '../../../harness/scenario/sprec/format.js';
import type { InputRequest } from '../../../harness/subjects/protocol/messages.js';
import type { Probe } from './Probe.js';

/** A second: a gesture is over by then. */
const PAUSE: InputRequest = { op: 'tick', frames: 20 };

function notch(shift: boolean): InputRequest {
  return { op: 'wheel', notches: 1, shift };
}

/** The axis that an input scrolls from the middle of both; `likely` where it scrolls both. */
async function axisOf(probe: Probe, input: InputRequest, likely: Axis): Promise<Axis | null> {
  await probe.scrollTo(probe.length(900));
  const before = probe.axes.map((axis) => probe.on(axis).offset);
  await probe.measure(likely, input);
  const moved = probe.axes.filter((axis, at) => probe.on(axis).offset !== before[at]);
  return moved.includes(likely) ? likely : (moved[0] ?? null);
}

export async function probeKeys(probe: Probe): Promise<void> {
  if (!probe.link.has('keys')) return;
  await probe.open();
  const keys = new Map<string, Axis>();
  for (const key of KEYS) {
    const axis = await axisOf(probe, { op: 'key', key }, /Left|Right/.test(key) ? 'X' : 'Y');
    if (axis) keys.set(key, axis);
  }
  probe.habits.keys = keys;
}

export async function probeWheel(probe: Probe): Promise<void> {
  const { main, link } = probe;
  if (!link.has('wheel')) return;
  const turn = (): Promise<number> => probe.measure(main, notch(main === 'X'));
  await probe.open();
  await probe.scrollTo(0);
  const { x, y } = await probe.point(probe.state().viewport);
  const [first, , third] = [await turn(), await turn(), await turn()];
  const { grid, inputGrid } = probe.habits.axes[main];
  const slack = 1 + Math.max(grid, inputGrid);
  const grows = third > first + slack;
  if (grows) await probe.send(PAUSE);
  // What does not start afresh after a pause is a sum that is never cleared.
  const accelerates = grows && Math.abs((await turn()) - first) <= slack;
  const wheel = { notch: first, withShift: null, accelerates, anywhere: false };
  probe.habits.wheel = wheel;
  const withShift = await axisOf(probe, notch(true), 'X');
  await probe.moveTo({ x: x + probe.size.width, y });
  probe.habits.wheel = {
    ...wheel,
    withShift,
    anywhere: !link.has('pointer') && (await turn()) !== 0,
  };
}
