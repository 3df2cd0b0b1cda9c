import { coordinate, extent } from '../../../core/shapes.js';
import type { Moment } from '../watch/Moment.js';
import { axisLaw, BLEMISH, within } from './law.js';
import { said } from './sentences.js';

/** The ends, as -1 and 1, that the view has just been taken to as far as it goes. */
function endsReached({ action, method, axis, now, was }: Moment): number[] {
  const isFar =
    action.op === 'wheel' && Math.abs(action.notches) > 100 && action.shift === (axis === 'X');
  const asked =
    action.op === 'call' && method === 'scrollTo'
      ? Number(action.args[axis === 'X' ? 0 : 1])
      : now.offset;
  if (!isFar && method !== 'scrollTo') return [];
  // The end may have receded on the way.
  const isAtEnd = asked >= now.maxOffset || (asked >= was.maxOffset && now.offset >= now.maxOffset);
  return [...(isAtEnd ? [1] : []), ...(asked <= 0 ? [-1] : [])];
}

/** It goes by what a person would see, whatever the offsets say. */
export const reachLaw = axisLaw('content-reachable', (moment) => {
  const { axis, state, isBusy } = moment;
  const { ink, sight } = state;
  const ends = endsReached(moment);
  if (!ink || !sight || isBusy || ends.length === 0) return undefined;
  const before = coordinate(sight, axis) - coordinate(ink, axis);
  const after = extent(ink, axis) - extent(sight, axis) - before;
  const [hidden = 0, end = 1] =
    ends
      .map((each) => [each < 0 ? before : after, each])
      .toSorted(([a = 0], [b = 0]) => b - a)[0] ?? [];
  return within(hidden, { rounding: BLEMISH }, () => ({
    ...said('content-out-of-reach', { end: end < 0 ? 'start' : 'end', hidden: Math.round(hidden) }),
    minor: hidden <= 2 * BLEMISH,
  }));
});
