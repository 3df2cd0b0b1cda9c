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
import type { ViewLaw } from './law.js';
import { said } from './sentences.js';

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

export const layoutLaws: ViewLaw[] = [
  axisLaw('viewport', (moment) => {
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
    return holds(isRight, () => said('wrong-viewport', { viewport: round(viewportLength), size }));
  }),

  ...barNeedLaws,

  axisLaw('same-layout', (moment) => {
    const { state, size, axis, barPolicy, now } = moment;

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
    const viewport = within(Math.abs(extent(taken, axis) - extent(fresh.taken, axis)), slack, () =>
      said('viewport-unlike-new-view', {
        viewport: round(now.viewportLength),
        due: round(extent(expected, axis)),
      }),
    );
    const [got, due] = [gaps[axis], fresh.gaps[axis]];
    if (viewport !== true || !got || !due) return viewport;
    return within(Math.max(Math.abs(got[0] - due[0]), Math.abs(got[1] - due[1])), slack, () =>
      said('track-unlike-new-view', {
        before: round(got[0]),
        after: round(got[1]),
        dueBefore: round(due[0]),
        dueAfter: round(due[1]),
      }),
    );
  }),

  axisLaw('bar-place', (moment) => {
    const { now, state, size, axis, habit, habits } = moment;
    const [before = 0, after = 0] = layoutOf(state, size).gaps[axis] ?? [];

    if (!now.track || !isRoomy(moment) || moment.isDisturbed || isCutOff(moment)) return undefined;
    if (isEmpty(now.track) && now.maxOffset > 0)
      return said('empty-track', {
        width: round(now.track.width),
        height: round(now.track.height),
      });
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
        ? said('bar-away-from-viewport', { distance: round(distance) })
        : said('bar-covers-viewport', { depth: round(-distance) }),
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
        said('track-beside-viewport', {
          from: round(before),
          to: round(now.viewportLength - after),
          viewport: round(now.viewportLength),
        }),
    );
  }),

  wholeLaw('bars-apart', (moment) => {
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
    return holds(width <= Y.thickness / 2 || height <= X.thickness / 2, () =>
      said('bars-overlap', { width: round(width), height: round(height) }),
    );
  }),

  axisLaw('moves-whole', (moment) => {
    const { action, method, state, before, outer, axis } = moment;
    const moved = coordinate(state.viewport, axis) - coordinate(before.viewport, axis);
    const slack = { tolerance: tolerance(moment) };
    if (action.op === 'call' && method === 'translate') {
      const due = Number(action.args[axis === 'X' ? 0 : 1]);
      return within(Math.abs(moved - due), slack, () =>
        said('viewport-left-behind', { due, moved: round(moved) }),
      );
    }
    if (!outer || isRelayout(method) || ('method' in action && isRelayout(action.method)))
      return undefined;
    const scrolled = coordinate(outer.state.offset, axis) - coordinate(outer.before.offset, axis);
    if (scrolled === 0) return undefined;
    return within(Math.abs(moved + scrolled), { ...slack, rounding: 1 }, () =>
      said('inner-view-left-behind', { scrolled: round(scrolled), moved: round(moved) }),
    );
  }),
];
