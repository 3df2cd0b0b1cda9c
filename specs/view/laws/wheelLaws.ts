import { coordinate, extent, otherAxis } from '../../../core/shapes.js';
import type { Axis } from '../../../core/shapes.js';
import { readAxis } from '../AxisReading.js';
import type { AxisReading } from '../AxisReading.js';
import { PAGES } from '../habits/Habits.js';
import type { Moment } from '../watch/Moment.js';
import { across } from '../watch/WatchedView.js';
import {
  axisLaw,
  goesToward,
  gridOf,
  holds,
  length,
  roomOf,
  round,
  snapping,
  staysStill,
} from './law.js';
import type { Verdict, ViewLaw } from './law.js';
import { said } from './sentences.js';

/** Pixels. With less than this left, a view may count as being at its end. */
export const LEAST_ROOM = 4;

/** The axis that this turn is for. */
export function wheelAxis({ action, habits, has }: Moment): Axis | null {
  if (action.op !== 'wheel') return null;
  if (action.shift) return habits.wheel?.withShift ?? null;
  return has('vertical') ? 'Y' : null;
}

/** In RTL, toolkits differ on which way is on. */
function hasKnownWay({ axis, habit }: Moment): boolean {
  return axis === 'Y' || !(habit.mirrored || habit.startsAtEnd);
}

export function hasRoom(moment: Moment, reading: AxisReading, way: number, least = 1): boolean {
  return (
    (hasKnownWay(moment) ? [way] : [-1, 1]).every((each) => roomOf(reading, each) >= least) &&
    reading.viewportLength >= 1
  );
}

export function wheelLaw(
  name: string,

  check: (moment: Moment, notches: number) => Verdict,
): ViewLaw {
  return axisLaw(name, (moment) => {
    const { action, isBusy } = moment;
    return action.op === 'wheel' && action.notches !== 0 && !isBusy
      ? check(moment, action.notches)
      : undefined;
  });
}

/** The inner view has come so near its end that it may hand the rest of a turn on. */
export function hasInnerReachedEnd(moment: Moment, notches: number): boolean {
  const { inner, axis } = moment;
  const least = Math.max(1, length(moment, LEAST_ROOM));
  return inner !== null && !hasRoom(moment, readAxis(inner.state, axis), Math.sign(notches), least);
}

export const wheelLaws: ViewLaw[] = [
  wheelLaw('wheel-direction', (moment, notches) =>
    hasKnownWay(moment)
      ? goesToward(moment, Math.sign(notches), said('wheel-goes-backward', { notches }))
      : undefined,
  ),

  wheelLaw('wheel-direction', (moment, notches) => {
    const { place, now, was, axis, habits, wheelRun, habit, state, before } = moment;
    // What is left over from a fraction may use up one notch, and a pager may fall back from one.
    const least =
      Math.max(habit.grid, habit.inputGrid) === PAGES ? Infinity : wheelRun?.isClean ? 1 : 2;
    const isOver =
      place.region === 'content'
        ? !habits.bareBars || habits.wheel?.notch !== 0
        : // A bar that leaves no viewport may be thicker than its view, and cut off.
          place.axis !== undefined && extent(state.viewport, otherAxis(place.axis)) > 0;
    if (
      !isOver ||
      !moment.hasWheel ||
      wheelAxis(moment) !== axis ||
      !Number.isInteger(notches) ||
      Math.abs(notches) < least
    )
      return undefined;
    if (!hasRoom(moment, was, Math.sign(notches)) || moment.barPolicy[axis] === 'never')
      return undefined;
    // A bar that lies over the content may let the wheel through to a view there.
    if (place.axis && moment.inner && habits.axes[place.axis].overlay) return undefined;
    // Over a bar the wheel may work that bar, whatever its axis.
    const isForBar = place.axis !== undefined && place.axis !== axis;
    if (isForBar && !hasRoom(across(moment), readAxis(before, place.axis), Math.sign(notches)))
      return undefined;
    const barMoved =
      isForBar && coordinate(state.offset, place.axis) !== coordinate(before.offset, place.axis);
    return holds(now.offset !== was.offset || barMoved, () =>
      said('dead-wheel', {
        notches,
        over: place.axis ? `${place.axis === 'X' ? 'horizontal' : 'vertical'}-bar` : place.region,
        offset: round(now.offset),
        range: round(now.maxOffset),
      }),
    );
  }),

  wheelLaw('axes-independent', (moment) => {
    const own = wheelAxis(moment);
    // A view with nothing to scroll on the wheel's own axis may turn it to the other.
    if (
      !own ||
      own === moment.axis ||
      moment.place.region !== 'content' ||
      coordinate(moment.before.maxOffset, own) < 1
    )
      return undefined;
    if (moment.barPolicy[own] === 'never') return undefined;
    return staysStill(moment, said('wheel-moves-other-axis'), snapping(moment));
  }),

  wheelLaw('wheel-outside', (moment) =>
    moment.place.region === 'outside' && !moment.habits.wheel?.anywhere
      ? staysStill(moment, said('wheel-outside-scrolls'))
      : undefined,
  ),

  wheelLaw('wheel-fractions', (moment, notches) => {
    const { wheelRun: run, now, axis, habit } = moment;
    if (
      !run ||
      Number.isInteger(notches) ||
      Math.abs(run.notches) < 1.5 ||
      wheelAxis(moment) !== axis
    )
      return undefined;
    const start = readAxis(run.state, axis);
    const isPaged = Math.max(habit.grid, habit.inputGrid) === PAGES;
    if (
      moment.place.region !== 'content' ||
      !moment.hasWheel ||
      isPaged ||
      // A wheel that is dead, or turns the wrong way, has a law of its own.
      (moment.habits.wheel?.notch ?? 1) <= 0 ||
      !hasRoom(moment, start, Math.sign(notches)) ||
      moment.barPolicy[axis] === 'never'
    )
      return undefined;
    return holds(now.offset !== start.offset, () =>
      said('fractions-lost', {
        turns: run.turns,
        notches: round(run.notches),
        offset: round(now.offset),
      }),
    );
  }),

  wheelLaw('nested-wheel', (moment, notches) => {
    const { inner, now, was, axis, habits } = moment;
    if (inner?.place.region !== 'content' && inner?.place.axis === undefined) return undefined;
    const [from, to] = [readAxis(inner.before, axis), readAxis(inner.state, axis)];
    const used = Math.abs(to.offset - from.offset);
    if (used === 0) return undefined;
    const moved = Math.abs(now.offset - was.offset);
    // What the inner view could not use of a turn may be handed on.
    const whole = (habits.wheel?.notch ?? Infinity) * Math.abs(notches);
    const isRest =
      hasInnerReachedEnd(moment, notches) &&
      (moved < whole ||
        used <= Math.max(gridOf(moment), length(moment, LEAST_ROOM)) ||
        habits.wheel?.accelerates);
    return holds(moved === 0 || isRest === true, () => ({
      ...said('wheel-scrolls-both-views', { inner: round(used), outer: round(moved) }),
      due: { offset: was.offset },
    }));
  }),
];
