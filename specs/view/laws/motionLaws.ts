import { clamp } from '../../../core/numbers.js';
import { contains, coordinate, extent, inset, otherAxis } from '../../../core/shapes.js';
import type { ViewState } from '../../../core/view/View.js';
import { readAxis } from '../AxisReading.js';
import type { Finger, Moment } from '../watch/Moment.js';
import { OVERLAY_REACH } from '../watch/placeOf.js';
import {
  axisLaw,
  BLEMISH,
  goesToward,
  gridOf,
  holds,
  isOutOfRange,
  length,
  roomOf,
  round,
  staysStill,
  tolerance,
  within,
} from './law.js';
import type { Breach, Verdict, ViewLaw } from './law.js';
import { said } from './sentences.js';

/** Pixels that a finger may go before it counts as a pan. Flutter takes 18, and Chromium 15. */
const SLOP = 24;
/** After so many, a finger is at rest. */
const FRAMES_TO_STOP = 3;
/** Pixels a frame, and the strokes at that speed that make a fling. */
const QUICK = 25;
const STROKES_TO_FLING = 4;
/** A spring may overshoot, come back, and overshoot once more. */
const MOST_TURNS = 2;

/** How often the values turn back by more than a blemish. */
export function turnsIn(values: readonly number[]): number {
  const ways = values
    .slice(1)
    .map((value, at) => value - (values[at] ?? value))
    .filter((step) => Math.abs(step) >= BLEMISH)
    .map(Math.sign);
  return ways.filter((way, at) => at > 0 && way !== ways[at - 1]).length;
}

function offsetsOf({ path, axis }: Moment): number[] {
  return path.map(({ offset }) => coordinate(offset, axis));
}

function touchLaw(name: string, check: (moment: Moment, finger: Finger) => Verdict): ViewLaw {
  const law = axisLaw(name, (moment) => {
    const { finger, isAnyButtonDown, barPolicy, axis } = moment;
    return finger && !finger.isDisturbed && !isAnyButtonDown && barPolicy[axis] !== 'never'
      ? check(moment, finger)
      : undefined;
  });
  return { ...law, isOfTouch: true };
}

function isLift({ action }: Moment): boolean {
  return action.op === 'touch' && action.phase === 'up';
}

/** Toward the end of the content, since the touch; `undefined` for a pan that also goes sideways. */
function travelOf({ axis }: Moment, { from, at }: Finger): number | undefined {
  const across = otherAxis(axis);
  return coordinate(from, across) === coordinate(at, across)
    ? coordinate(from, axis) - coordinate(at, axis)
    : undefined;
}

function isOnContent(moment: Moment, { viewport }: ViewState, { from }: Finger): boolean {
  return contains(inset(viewport, length(moment, OVERLAY_REACH)), from);
}

/** Notes where the view and the one inside it were at the touch. */
function startOf(
  moment: Moment,
  finger: Finger,
): { own: number; inner: number; isOnInner: boolean } {
  const { action, memory, axis, now, inner } = moment;
  if (action.op === 'touch' && action.phase === 'down') {
    memory
      .set(`touched ${axis}`, now.offset)
      .set(`inner touched ${axis}`, inner ? coordinate(inner.state.offset, axis) : 0);
    memory.set('on inner', Number(inner !== null && isOnContent(moment, inner.before, finger)));
    memory.delete(`met an end ${axis}`);
  }
  return {
    own: memory.get(`touched ${axis}`) ?? NaN,
    inner: memory.get(`inner touched ${axis}`) ?? NaN,
    isOnInner: memory.get('on inner') === 1,
  };
}

function follows(moment: Moment, finger: Finger): Verdict {
  const { now, was, axis, memory } = moment;
  const start = startOf(moment, finger).own;
  const travel = travelOf(moment, finger);
  if (
    isLift(moment) ||
    !moment.isAlone ||
    travel === undefined ||
    !isOnContent(moment, moment.before, finger)
  )
    return undefined;
  if (memory.has(`met an end ${axis}`) || Number.isNaN(start)) return undefined;
  const due = clamp(start + travel, 0, now.maxOffset);
  // Past an end it may stretch, and need not come back as it went.
  if (due !== start + travel) memory.set(`met an end ${axis}`, 1);
  const slack = {
    tolerance: tolerance(moment),
    rounding: 1,
    'whole lines': gridOf(moment, 'call'),
  };
  const whole = within(
    Math.abs(clamp(now.offset, 0, now.maxOffset) - due),
    { ...slack, 'touch slop': travel === 0 && finger.reach === 0 ? 0 : length(moment, SLOP) },
    () => ({
      ...said('content-leaves-finger', { travel: round(travel), moved: round(now.offset - start) }),
      due: { offset: due },
    }),
  );
  if (whole !== true || finger.reach <= length(moment, SLOP) || memory.has(`met an end ${axis}`))
    return whole;
  const stroke = coordinate(finger.was, axis) - coordinate(finger.at, axis);
  // What it eases, it may finish in the frames after.
  if (moment.habits.framesToRest > 0 && (stroke === 0 || now.offset === was.offset)) return true;
  if (Math.min(now.offset, was.offset, roomOf(now, 1), roomOf(was, 1)) <= 0) return true;
  return within(Math.abs(now.offset - was.offset - stroke), slack, () => ({
    ...said('stroke-misses', { stroke: round(stroke), moved: round(now.offset - was.offset) }),
    due: { offset: was.offset + stroke },
  }));
}

function comesToRest(moment: Moment, finger: Finger): Verdict {
  const { now, was, axis, habit } = moment;
  if (!isLift(moment) || 'wait' in moment.action) return undefined;
  if (moment.isRestless) return said('fling-never-rests');
  if (moment.has('clamping') && isOutOfRange(moment, now))
    return said('pan-rests-out-of-range', {
      offset: round(now.offset),
      range: round(now.maxOffset),
    });
  if (isOutOfRange(moment, was) || gridOf(moment) > 0 || habit.snaps) return true;
  if (finger.stillFrames >= FRAMES_TO_STOP)
    return staysStill(moment, said('lift-scrolls'), { rounding: 1 });
  const way = -Math.sign(coordinate(finger.stroke, axis));
  // A finger that has just turned round has no agreed speed.
  if (way === 0 || way * (travelOf(moment, finger) ?? 0) < finger.reach) return undefined;
  const verdict = goesToward(moment, way, said('fling-goes-backward'));
  const offsets = offsetsOf(moment);
  const steps = offsets
    .slice(1)
    .map((offset, at) => Math.abs(offset - (offsets[at] ?? 0)))
    .filter((step) => step > 0);
  const [first = 0] = steps;
  // The very last step may be cut short by an end.
  const isEven =
    steps.length >= 6 && first > BLEMISH && steps.slice(-3, -1).every((step) => step >= first);
  return verdict === true
    ? holds(!isEven, () =>
        said('fling-does-not-slow', { first: round(first), last: round(steps.at(-2) ?? 0) }),
      )
    : verdict;
}

/** Only a steady, quick pan that is lifted at once is a fling for every toolkit. */
function coasts(moment: Moment, finger: Finger): Verdict {
  const { action, memory, axis, now, was } = moment;
  const key = `quick strokes ${axis}`;
  const [strokes, hasWaited] = [memory.get(key) ?? 0, memory.delete(`${key}, and a frame`)];
  const stroke = -coordinate(finger.stroke, axis);
  const way = Math.sign(stroke);
  if (action.op === 'tick' && action.frames === 1 && !hasWaited) {
    memory.set(`${key}, and a frame`, 1);
    return undefined;
  }
  const isQuick =
    action.op === 'touch' && action.phase === 'move' && hasWaited && Math.abs(stroke) >= QUICK;
  memory.set(key, !isQuick ? 0 : strokes * way > 0 ? strokes + way : way);
  if (!moment.has('fling') || !isLift(moment) || hasWaited || 'wait' in action) return undefined;
  const isFling =
    Math.abs(strokes) >= STROKES_TO_FLING &&
    moment.isAlone &&
    travelOf(moment, finger) !== undefined &&
    // A pan that was not followed has a law of its own.
    was.offset !== startOf(moment, finger).own &&
    roomOf(was, way) >= QUICK;
  return isFling && !isOutOfRange(moment, was) && gridOf(moment) === 0
    ? holds(now.offset !== was.offset, () => said('no-fling'))
    : undefined;
}

/** A pan that began on the inner view, and has gone well beyond the slop. */
function nestedPan(
  moment: Moment,
  finger: Finger,
):
  | { travel: number; own: number; inner: number; innerRoom: number; innerRange: number }
  | undefined {
  const { inner, now, axis } = moment;
  const start = startOf(moment, finger);
  const travel = travelOf(moment, finger) ?? 0;
  if (
    !inner ||
    !start.isOnInner ||
    isLift(moment) ||
    Math.abs(travel) < Math.max(finger.reach, 2 * length(moment, SLOP))
  )
    return undefined;
  const way = Math.sign(travel);
  const reading = readAxis(inner.state, axis);
  if (roomOf({ ...now, offset: start.own }, way) < Math.abs(travel)) return undefined;
  return {
    travel: travel * way,
    own: (now.offset - start.own) * way,
    inner: (clamp(reading.offset, 0, reading.maxOffset) - start.inner) * way,
    innerRoom: roomOf({ ...reading, offset: start.inner }, way),
    innerRange: reading.maxOffset,
  };
}

export const motionLaws: ViewLaw[] = [
  axisLaw('idle', ({ action, axis, now, was, memory }) => {
    const key = `bar changes ${axis}`;
    const [thickness, before] = [now, was].map(({ track }) =>
      track ? extent(track, otherAxis(axis)) : 0,
    );
    const way = Math.sign((thickness ?? 0) - (before ?? 0));
    if (action.op !== 'tick') memory.set(key, 0);
    // The count's sign is the way in which the bar last changed.
    const turns = memory.get(key) ?? 0;
    if (action.op !== 'tick' || way === 0 || way === Math.sign(turns)) return undefined;
    memory.set(key, way * (Math.abs(turns) + 1));
    return holds(Math.abs(turns) <= MOST_TURNS + 1, () => said('bar-pulses'));
  }),

  axisLaw('no-jitter', (moment) => {
    const turns = turnsIn([moment.was.offset, ...offsetsOf(moment)]);
    if (moment.isRestless || offsetsOf(moment).every((offset) => offset === moment.was.offset))
      return undefined;
    return holds(turns <= MOST_TURNS, () => said('offset-jitters', { turns }));
  }),

  touchLaw('pan-follows', follows),
  touchLaw('fling-rests', comesToRest),
  touchLaw('fling-rests', coasts),

  touchLaw('nested-touch', (moment, finger) => {
    const pan = nestedPan(moment, finger);
    if (!pan) return undefined;
    const { travel, own, inner, innerRoom, innerRange } = pan;
    const slop = length(moment, SLOP);
    const say = (): Breach =>
      said('pan-shared-wrongly', { travel: round(travel), inner: round(inner), outer: round(own) });
    const isShared =
      own <= Math.max(0, travel - innerRoom) + tolerance(moment) + 1 &&
      own + inner <= travel + tolerance(moment) + 1;
    const isUsed =
      inner >= Math.min(innerRoom, travel - slop) - 1 &&
      (innerRange > 0 || own >= travel - slop - 1);
    return holds(isShared && isUsed, say);
  }),
];

export const touchPolicies: ViewLaw[] = [
  touchLaw('policy-fling', (moment, { stillFrames, stroke }) => {
    if (!isLift(moment) || stillFrames > 0 || coordinate(stroke, moment.axis) === 0)
      return undefined;
    return moment.now.offset === moment.was.offset ? 'stops' : 'coasts';
  }),
  touchLaw('policy-touch-chaining', (moment, finger) => {
    const pan = nestedPan(moment, finger);
    if (!pan || pan.innerRange <= 0 || pan.innerRoom > 0) return undefined;
    return pan.own > 0 ? 'chains' : 'stops';
  }),
];
