/** What a page has done to its sizes, unasked, between two states. */
import type { Request } from '../protocol/messages.js';
import type { Reading, State } from '../../browser/Agent.js';
import { CREEP } from './wheelTo.js';

/** Pixels. The DOM rounds its sizes. */
const STEADY = 1.5;

/** A call stands for several turns of the wheel, the last two of which may creep. */
export function hasResized({ op }: Request, before: State, after: State): boolean {
  const most = op === 'call' ? 2 * CREEP : STEADY;
  const [old, now] = [before, after].map(({ contentSize, size }) => [...contentSize, ...size]);
  return now?.some((length, at) => Math.abs(length - (old?.[at] ?? 0)) > most) ?? false;
}

/** The content grew while it was read short of its end, and the offset stayed or leapt there. That much can be judged. */
export function hasGrownUnderReader(before: State, after: State): boolean {
  const [was, now] = [before.offset[1], after.offset[1]];
  const isReading = before.maxOffset[1] - was > before.viewport[3] / 2;
  return (
    isReading &&
    after.maxOffset[1] > before.maxOffset[1] &&
    (now === was || now === after.maxOffset[1])
  );
}

/** What a virtual list has done that only the laws of a list can judge; those of a view would see just its effects. */
export function leftToListLaws(request: Request, { restless, state }: Reading): string | null {
  if (restless) return 'its rows do not come to rest';
  const asked =
    request.op === 'call' ? Math.min(Number(request.args[1]), state.maxOffset[1]) : state.offset[1];
  return Math.abs(Math.max(0, asked) - state.offset[1]) > STEADY
    ? 'the list has corrected the offset'
    : null;
}
