import {
  coordinate,
  extent,
  intersection,
  isEmpty,
  otherAxis,
  slice,
} from '../../../core/shapes.js';
import type { Axis, Rectangle } from '../../../core/shapes.js';
import { readAxis } from '../AxisReading.js';
import { layoutKey, layoutOf } from '../habits/layoutOf.js';
import type { Moment } from '../watch/Moment.js';
import { OVERLAY_REACH } from '../watch/placeOf.js';
import { isRelayout } from '../watch/WatchedView.js';
import { barNeedLaws } from './barNeedLaws.js';
import {
  axisLaw,
  EPSILON,
  fineTolerance,
  holds,
  isCells,
  isCutOff,
  isRoomy,
  length,
  round,
  tolerance,
  wholeLaw,
  within,
} from './law.js';
import type { Verdict, ViewLaw } from './law.js';

/** The most that borders and a bar may take from one side of a view that shows no habit of more. */
const MAX_CHROME = 48;
/** Pixels. A track may keep this far from an end of the viewport, for a header or a round corner. */
const MOST_TRACK_GAP = 64;

/** A bar with its arrows. */
function extentOfBar(moment: Moment, axis: Axis): Rectangle | null {
  const { track, trackLength } = readAxis(moment.state, axis);
  const { arrows, thickness } = moment.habits.axes[axis];
  const slots = [0, ...arrows.keys()].map((slot) => slot * (isCells(moment) ? 1 : thickness));
  const [first, last] = [Math.min(...slots), Math.max(...slots)];
  return track && slice(track, axis, first, trackLength + last - first);
}

/** A page may put its bar where it likes, but the bar must not scroll away. */
function staysInPlace(moment: Moment): Verdict {
  const { now, was, state, before, axis, method } = moment;
  if (!now.track || !was.track || isRelayout(method) || now.offset === was.offset) return undefined;
  const moved =
    coordinate(now.track, axis) -
    coordinate(state.viewport, axis) -
    coordinate(was.track, axis) +
    coordinate(before.viewport, axis);
  return within(
    Math.abs(moved),
    { tolerance: tolerance(moment), rounding: 1 },
    () => `scrolling moved the track by ${round(moved)}`,
  );
}

/** A page has no new view to compare with, but it may come back to sizes that it has had. */
function isAsBefore(moment: Moment): Verdict {
  const { state, size, axis, memory, now, action, method, content } = moment;
  const [before, after] = layoutOf(state, size).gaps[axis] ?? [];
  if (before === undefined || after === undefined || moment.isBusy || now.maxOffset < 1)
    return undefined;
  const sizes = [state.viewport.width, state.viewport.height, content.width, content.height];
  const key = `gaps ${axis} ${sizes.map((each) => Math.round(each)).join()}`;
  const earlier = memory.get(key);
  if (earlier === undefined) memory.set(key, before + after);
  if (earlier === undefined || action.op !== 'call' || method !== 'setContentSize')
    return undefined;
  // The state leaves out an axis that the page was found without, and so may not show that it overflows.
  const [width = 0, height = 0] = action.args.map(Number);
  if (width > content.width + 1 || height > content.height + 1) return undefined;
  return within(
    Math.abs(before + after - earlier),
    { tolerance: tolerance(moment), rounding: 1 },
    () => ({
      message: `the track is ${round(before + after)} shorter than the viewport, and was ${round(earlier)} shorter before, with the same content`,
      // The page may never overflow that way by itself, and nothing is out of reach.
      minor: true,
    }),
  );
}

export const layoutLaws: ViewLaw[] = [
  axisLaw('viewport', 1, (moment) => {
    // Nobody has asked for the size that it was found at.
    if (moment.has('as-found')) return undefined;
    const size = extent(moment.size, moment.axis);
    const { viewportLength } = moment.now;
    const chrome = Math.max(
      MAX_CHROME,
      extent(moment.habits.mostTaken, moment.axis) + tolerance(moment),
    );
    // A toolkit may refuse to make a view as small as was asked.
    const isRight =
      viewportLength <= Math.max(size, MAX_CHROME) + tolerance(moment) + EPSILON &&
      viewportLength >= size - chrome;
    return holds(
      isRight,
      () => `the viewport is ${round(viewportLength)} long in a view of ${size}`,
    );
  }),

  ...barNeedLaws,

  axisLaw('same-layout', 2, (moment) => {
    const { state, size, axis, barPolicy, now } = moment;
    if (moment.has('as-found')) return isAsBefore(moment);
    const fresh = moment.habits.layouts.get(layoutKey(state));
    if (!fresh || moment.isDisturbed || Object.values(barPolicy).includes('never'))
      return undefined;
    const { taken, gaps } = layoutOf(state, size);
    const expected = {
      width: size.width - fresh.taken.width,
      height: size.height - fresh.taken.height,
    };
    if (!isRoomy(moment, expected)) return undefined;
    const slack = {
      tolerance: fineTolerance(moment),
      rounding: Number(
        !Number.isInteger(size.width + size.height) || !Number.isInteger(size.width),
      ),
    };
    const viewport = within(
      Math.abs(extent(taken, axis) - extent(fresh.taken, axis)),
      slack,
      () =>
        `the viewport is ${round(now.viewportLength)} long, and ${round(extent(expected, axis))} in a new view of this size with these bars`,
    );
    const [got, due] = [gaps[axis], fresh.gaps[axis]];
    if (viewport !== true || !got || !due) return viewport;
    return within(
      Math.max(Math.abs(got[0] - due[0]), Math.abs(got[1] - due[1])),
      slack,
      () =>
        `the track keeps ${round(got[0])} and ${round(got[1])} from the viewport's ends, and ${round(due[0])} and ${round(due[1])} in a new view with these bars`,
    );
  }),

  axisLaw('bar-place', 2, (moment) => {
    const { now, state, size, axis, habit, habits } = moment;
    const [before = 0, after = 0] = layoutOf(state, size).gaps[axis] ?? [];
    if (moment.has('as-found')) return staysInPlace(moment);
    if (!now.track || !isRoomy(moment) || moment.isDisturbed || isCutOff(moment)) return undefined;
    if (isEmpty(now.track) && now.maxOffset > 0)
      return { message: `the track is ${round(now.track.width)}×${round(now.track.height)}` };
    if (isEmpty(now.track)) return undefined;
    const across = otherAxis(axis);
    const slack = { tolerance: tolerance(moment), rounding: Number(!isCells(moment)) };
    const thickness = extent(now.track, across);
    const start = coordinate(now.track, across) - coordinate(state.viewport, across);
    // From the nearer side of the viewport, outward; negative where the bar covers it.
    const distance = Math.max(-start - thickness, start - extent(state.viewport, across));
    const farthest = Math.max(
      extent(size, across) - extent(state.viewport, across) - thickness,
      habits.bareBars ? length(moment, 10) : 0,
    );
    const deepest = habit.overlay
      ? thickness + length(moment, OVERLAY_REACH) + habits.axes[across].padding
      : 0;
    const beside = within(Math.max(distance - farthest, -distance - deepest), slack, () =>
      distance > 0
        ? `the bar stands ${round(distance)} away from the viewport`
        : `the bar reaches ${round(-distance)} into the viewport, and hides what is there`,
    );
    if (beside !== true) return beside;
    const frame = Math.max(
      extent(size, axis) - now.viewportLength,
      habits.bareBars ? thickness : 0,
    );
    const widest = Math.max(length(moment, MOST_TRACK_GAP), 3 * thickness) + habit.padding;
    return within(
      Math.max(-before - frame, -after - frame, before - widest, after - widest),
      slack,
      () =>
        `the track runs from ${round(before)} to ${round(now.viewportLength - after)}, beside a viewport that is ${round(now.viewportLength)} long`,
    );
  }),

  wholeLaw('bars-apart', 2, (moment) => {
    const { X, Y } = moment.habits.axes;
    const [horizontal, vertical] = [extentOfBar(moment, 'X'), extentOfBar(moment, 'Y')];
    if (
      !horizontal ||
      !vertical ||
      X.overlay ||
      Y.overlay ||
      !isRoomy(moment) ||
      moment.isDisturbed
    )
      return undefined;
    const { width, height } = intersection(horizontal, vertical);
    return holds(
      width <= Y.thickness / 2 || height <= X.thickness / 2,
      () => `the two bars share ${round(width)}×${round(height)} of the corner`,
    );
  }),

  axisLaw('moves-whole', 2, (moment) => {
    const { action, method, state, before, outer, axis } = moment;
    const moved = coordinate(state.viewport, axis) - coordinate(before.viewport, axis);
    const slack = { tolerance: tolerance(moment) };
    if (action.op === 'call' && method === 'translate') {
      const due = Number(action.args[axis === 'X' ? 0 : 1]);
      return within(
        Math.abs(moved - due),
        slack,
        () => `moving the view by ${due} moved its viewport by ${round(moved)}`,
      );
    }
    if (!outer || isRelayout(method) || ('method' in action && isRelayout(action.method)))
      return undefined;
    const scrolled = coordinate(outer.state.offset, axis) - coordinate(outer.before.offset, axis);
    if (scrolled === 0) return undefined;
    return within(
      Math.abs(moved + scrolled),
      { ...slack, rounding: 1 },
      () =>
        `the view around it scrolled by ${round(scrolled)}, and this one moved by ${round(moved)}`,
    );
  }),
];
