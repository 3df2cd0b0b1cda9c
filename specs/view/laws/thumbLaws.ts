import { clamp } from '../../../core/numbers.js';
import { coordinate, extent, otherAxis } from '../../../core/shapes.js';
import type { Moment } from '../watch/Moment.js';
import { isRelayout } from '../watch/WatchedView.js';
import { gripOn } from './grip.js';
import {
  axisLaw,
  BLEMISH,
  EPSILON,
  fineTolerance,
  GENEROUS_MIN_THUMB,
  gridOf,
  holds,
  isCells,
  isOverrun,
  isStretched,
  round,
  smallestThumb,
  tolerance,
  underOneUnit,
  within,
} from './law.js';
import type { Verdict, ViewLaw } from './law.js';

/** Pixels. A text field of two lines is this high, so such a view is not degenerate. */
const ONE_FIELD = 40;

/** A held thumb need not keep up with a resize, a stretch, or an offset that waits for the release. */
function isExcused(moment: Moment): boolean {
  const defers = moment.habits.thumb === 'defers' && moment.isAnyButtonDown;
  return moment.isDisturbed || defers || isStretched(moment);
}

/** A law about a thumb that is there and has somewhere to go. */
function thumbLaw(name: string, check: (moment: Moment) => Verdict): ViewLaw {
  return axisLaw(name, 1, (moment) =>
    moment.now.thumbLength > 0 && moment.now.maxOffset > 0 && !isExcused(moment)
      ? check(moment)
      : undefined,
  );
}

/** Nothing has laid the bar out anew since the last reading. */
function isComparable(moment: Moment): boolean {
  const { action, method, wasDisturbed, habits, was } = moment;
  const catchesUp = action.op === 'release' && (wasDisturbed || habits.thumb === 'defers');
  const hasGrown = moment.has('as-found') && moment.now.maxOffset !== was.maxOffset;
  return !isRelayout(method) && !hasGrown && !catchesUp && was.thumbLength > 0;
}

function touches(moment: Moment, gap: number, say: string, gapBefore: number): Verdict {
  const counts = isCells(moment) || moment.habit.alwaysMisses[gapBefore > 0 ? 'end' : 'start'];
  return within(gap, { tolerance: counts ? underOneUnit(moment) : tolerance(moment) }, () => ({
    message: say.replace('#', `${round(gap)}`),
    due: { gapBefore },
    minor: (!counts && gap <= BLEMISH) || undefined,
    since: gap > tolerance(moment) + EPSILON ? 1 : 2,
  }));
}

export const thumbLaws: ViewLaw[] = [
  axisLaw('thumb-in-track', 1, (moment) => {
    const { gapBefore, gapAfter, thumbLength, trackLength, thumb, track } = moment.now;
    if (!thumb || !track || thumbLength <= 0 || isExcused(moment)) return undefined;
    const isRoomyAcross = extent(moment.state.viewport, otherAxis(moment.axis)) >= ONE_FIELD;
    const excess = -Math.min(gapBefore, gapAfter);
    const along = within(excess, { tolerance: underOneUnit(moment) }, () => ({
      message: `a thumb of ${round(thumbLength)} at ${round(gapBefore)} in a track of ${round(trackLength)} sticks out by ${round(excess)}`,
      due: {
        gapBefore: clamp(gapBefore, 0, Math.max(0, trackLength - thumbLength)),
        thumbLength: Math.min(thumbLength, trackLength),
      },
      minor:
        excess > BLEMISH && extent(moment.size, moment.axis) >= ONE_FIELD && isRoomyAcross
          ? false
          : undefined,
    }));
    if (along !== true) return along;
    const across = otherAxis(moment.axis);
    const start = coordinate(thumb, across) - coordinate(track, across);
    const spare = extent(track, across) - extent(thumb, across);
    // A knob may be broader than its rail, and then covers it.
    const aside = Math.max(Math.min(0, spare) - start, start - Math.max(0, spare));
    return within(aside, { tolerance: fineTolerance(moment) }, () => ({
      message: `the thumb lies ${round(aside)} to the side of its track`,
      since: 2,
    }));
  }),

  axisLaw('thumb-visible', 1, (moment) => {
    const { maxOffset, thumbLength, trackLength } = moment.now;
    const hasRoom = (smallest: number): boolean =>
      trackLength > Math.max(smallest * (isCells(moment) ? 1 : 1.5), 1) + tolerance(moment);
    const smallest = isCells(moment)
      ? (moment.metrics.minThumb ?? moment.habit.smallestThumb ?? 1)
      : smallestThumb(moment);
    if (!hasRoom(smallest) || maxOffset <= fineTolerance(moment) + EPSILON || isExcused(moment))
      return undefined;
    return holds(thumbLength >= 1 - EPSILON, () => ({
      message: `the thumb is ${round(thumbLength)} long, with ${round(maxOffset)} to scroll through`,
      due: { thumbLength: Math.max(1, smallest) },
      since:
        hasRoom(moment.metrics.minThumb ?? GENEROUS_MIN_THUMB) && maxOffset > tolerance(moment)
          ? 1
          : 2,
    }));
  }),

  axisLaw('thumb-visible', 2, (moment) => {
    const { action, state, now } = moment;
    const grip = action.op === 'tick' ? gripOn(moment, 'thumb') : undefined;
    if (!grip || grip.state.faded || now.maxOffset <= 0) return undefined;
    return holds(!state.faded, () => ({
      message: 'the thumb faded out while it was held',
      minor: true,
    }));
  }),

  thumbLaw('thumb-start', (moment) => {
    const { offset, gapBefore } = moment.now;
    return offset > 0
      ? undefined
      : touches(moment, gapBefore, 'at the start, # of track is left before the thumb', 0);
  }),

  thumbLaw('thumb-end', (moment) => {
    const { offset, maxOffset, gapBefore, gapAfter } = moment.now;
    if (offset < maxOffset - EPSILON) return undefined;
    return touches(
      moment,
      gapAfter,
      'at the largest offset, # of track is left after the thumb',
      gapBefore + gapAfter,
    );
  }),

  thumbLaw('thumb-keeps-length', (moment) => {
    const { now, was } = moment;
    // An overlay bar may gain a border under the pointer, as GTK's does.
    if (!isComparable(moment) || (moment.habit.overlay && now.trackLength !== was.trackLength))
      return undefined;
    const change = Math.abs(now.thumbLength - was.thumbLength);
    // Its edges may each be rounded, but not so that it is seen to wobble.
    return within(change, { tolerance: underOneUnit(moment) }, () => ({
      message: `the thumb went from ${round(was.thumbLength)} to ${round(now.thumbLength)} long, and no size changed`,
      due: { thumbLength: was.thumbLength },
      since: change > tolerance(moment) + EPSILON ? 1 : 2,
    }));
  }),

  thumbLaw('thumb-direction', (moment) => {
    const { now, was } = moment;
    // A thumb too long for its track has a law of its own.
    if (now.gapBefore + now.gapAfter < 0 || now.offset === was.offset || !isComparable(moment))
      return undefined;
    const moved = now.gapBefore - was.gapBefore;
    return within(
      -moved * Math.sign(now.offset - was.offset),
      { tolerance: underOneUnit(moment) },
      () => ({
        message: `the offset went from ${round(was.offset)} to ${round(now.offset)}, and the thumb moved by ${round(moved)}`,
        due: { offset: now.offset },
      }),
    );
  }),

  axisLaw('thumb-proportional', 1, (moment) => {
    const { thumbLength, trackLength, viewportLength, maxOffset } = moment.now;
    const { metrics, habit, axis, content } = moment;
    if (
      !moment.has('proportional') ||
      viewportLength < 1 ||
      thumbLength <= 0 ||
      isExcused(moment) ||
      isOverrun(moment)
    )
      return undefined;
    const share = (trackLength * viewportLength) / (viewportLength + Math.max(0, maxOffset));
    // Padding, overscroll and a line that is cut off may each be counted or not.
    const unseen = habit.padding + gridOf(moment, 'call');
    const others =
      unseen > 0 || moment.has('overscroll')
        ? [viewportLength - unseen, viewportLength].map(
            (seen) => trackLength * clamp(seen / Math.max(1, extent(content, axis)), 0, 1),
          )
        : [];
    const missBy = (least: number, smallest: number): number =>
      Math.max(
        Math.max(Math.min(share, ...others), least) - thumbLength,
        thumbLength - Math.max(share, ...others, smallest),
      );
    const slack = { tolerance: tolerance(moment), rounding: 1 };
    const least = trackLength > 2 * (metrics.minThumb ?? 0) ? (metrics.minThumb ?? 0) : 0;
    return within(missBy(least, smallestThumb(moment)), slack, () => ({
      message: `the thumb is ${round(thumbLength)} long, but the viewport's share of the track is ${round(share)}${share < least ? ` and the smallest thumb ${least}` : ''}`,
      due: { thumbLength: Math.max(share, least) },
      since:
        maxOffset > 0 &&
        missBy(0, metrics.minThumb ?? GENEROUS_MIN_THUMB) > tolerance(moment) + 1 + EPSILON
          ? 1
          : 2,
    }));
  }),

  thumbLaw('thumb-position', (moment) => {
    const { offset, maxOffset, gapBefore, gapAfter } = moment.now;
    const free = gapBefore + gapAfter;
    // The ends, and a thumb too long for its track, have laws of their own.
    if (offset <= 0 || offset >= maxOffset || free < 0) return undefined;
    const due = (offset / maxOffset) * free;
    // A held thumb may stay with the pointer between two offsets.
    const between = moment.isAnyButtonDown ? (Math.max(1, gridOf(moment)) * free) / maxOffset : 0;
    return within(
      Math.abs(gapBefore - due),
      { tolerance: tolerance(moment), rounding: 1, 'one step of the offset': between },
      () => ({
        message: `at the offset ${round(offset)} of ${round(maxOffset)} the thumb starts at ${round(gapBefore)}, not near ${round(due)}`,
        due: { gapBefore: due },
      }),
    );
  }),
];
