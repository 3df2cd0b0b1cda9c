import { isRelayout } from '../watch/WatchedView.js';
import { axisLaw, fineTolerance, roomOf, round, within } from './law.js';
import { said } from './sentences.js';

const FOLLOWING = 'is following';

/** Libraries differ on whether it follows again once it has been away, so that is left free. */
export const followLaw = axisLaw('follows-end', (moment) => {
  const { method, memory, now, was, axis } = moment;
  if (axis !== 'Y') return undefined;
  if (method === 'followEnd') memory.set(FOLLOWING, 1);
  if (!memory.has(FOLLOWING)) return undefined;
  const short = roomOf(now, 1);
  const tolerance = fineTolerance(moment);
  // A hand on the bar, or a program that names a place, may have taken over. New content may start afresh.
  const isTakenOver =
    moment.isBusy || /^(scrollTo|scrollBy|reveal|focus|replaceContent)$/.test(method ?? '');
  // However little the range lets it go, a scroll away is meant.
  const hasLeft = short > tolerance || (method === null && short > 0 && now.offset < was.offset);
  if (hasLeft || isTakenOver) memory.delete(FOLLOWING);
  if (isTakenOver || (method !== 'followEnd' && !isRelayout(method))) return undefined;
  return within(short, { tolerance }, () => ({
    ...said('stops-following-end', { offset: round(now.offset), range: round(now.maxOffset) }),
    due: { offset: now.maxOffset },
  }));
});
