import { contains, coordinate, extent, inset, otherAxis } from '../../../core/shapes.js';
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
import type { Since, Verdict, ViewLaw } from './law.js';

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
  since: Since,
  check: (moment: Moment, notches: number) => Verdict,
): ViewLaw {
  return axisLaw(name, since, (moment) => {
    const { action, isBusy } = moment;
    return action.op === 'wheel' && action.notches !== 0 && !isBusy
      ? check(moment, action.notches)
      : undefined;
  });
}

/** What the first edition asked of the wheel: well inside a lone, large view. */
function isPlainTurn({ pointer, before, isAlone, action }: Moment): boolean {
  const isShifted = action.op === 'wheel' && action.shift;
  return (
    isAlone &&
    !isShifted &&
    pointer !== null &&
    before.viewport.height >= 40 &&
    contains(inset(before.viewport, 16), pointer)
  );
}

export const wheelLaws: ViewLaw[] = [
  wheelLaw('wheel-direction', 1, (moment, notches) =>
    hasKnownWay(moment)
      ? goesToward(moment, Math.sign(notches), `a turn of ${notches}`)
      : undefined,
  ),

  wheelLaw('wheel-direction', 2, (moment, notches) => {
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
    return holds(now.offset !== was.offset || barMoved, () => ({
      message: `a turn of ${notches} over the ${place.axis ? `${place.axis === 'X' ? 'horizontal' : 'vertical'} bar` : place.region} left the offset at ${round(now.offset)} of ${round(now.maxOffset)}`,
      // On a page, the browser gives a turn over a box beside the content to what is around both.
      minor: (moment.has('as-found') && place.axis !== undefined) || undefined,
      since:
        !isPlainTurn(moment) || !hasRoom(moment, was, Math.sign(notches), LEAST_ROOM)
          ? 2
          : Math.abs(notches) >= 2
            ? 1
            : 'expected',
    }));
  }),

  wheelLaw('axes-independent', 2, (moment) => {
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
    return staysStill(moment, 'a turn of the wheel for the other axis', snapping(moment));
  }),

  wheelLaw('wheel-outside', 'expected', (moment) =>
    moment.place.region === 'outside' && !moment.habits.wheel?.anywhere
      ? staysStill(moment, 'a turn of the wheel outside the view')
      : undefined,
  ),

  wheelLaw('wheel-fractions', 1, (moment, notches) => {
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
    return holds(now.offset !== start.offset, () => ({
      message: `${run.turns} turns that add up to ${round(run.notches)} notches left the offset at ${round(now.offset)}`,
      since: isPlainTurn(moment) ? 1 : 2,
    }));
  }),

  wheelLaw('nested-wheel', 1, (moment, notches) => {
    const { inner, now, was, axis, habits } = moment;
    if (inner?.place.region !== 'content' && inner?.place.axis === undefined) return undefined;
    const [from, to] = [readAxis(inner.before, axis), readAxis(inner.state, axis)];
    const used = Math.abs(to.offset - from.offset);
    if (used === 0) return undefined;
    const moved = Math.abs(now.offset - was.offset);
    // What the inner view could not use of a turn may be handed on.
    const whole = (habits.wheel?.notch ?? Infinity) * Math.abs(notches);
    const hasLeft = !hasRoom(
      moment,
      to,
      Math.sign(notches),
      Math.max(1, length(moment, LEAST_ROOM)),
    );
    const isRest =
      hasLeft &&
      (moved < whole ||
        used <= Math.max(gridOf(moment), length(moment, LEAST_ROOM)) ||
        habits.wheel?.accelerates);
    return holds(moved === 0 || isRest === true, () => ({
      message: `one turn scrolled the view inside it by ${round(used)}, and this one by ${round(moved)} as well`,
      due: { offset: was.offset },
      since: hasLeft || axis === 'X' || inner.place.axis ? 2 : 1,
    }));
  }),
];
