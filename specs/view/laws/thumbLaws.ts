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
import { said } from './sentences.js';

/** Pixels. A text field of two lines is this high, so such a view is not degenerate. */
const ONE_FIELD = 40;

/** A held thumb need not keep up with a resize, a stretch, or an offset that waits for the release. */
function isExcused(moment: Moment): boolean {
  const defers = moment.habits.thumb === 'defers' && moment.isAnyButtonDown;
  return moment.isDisturbed || defers || isStretched(moment);
}

/** A law about a thumb that is there and has somewhere to go. */
function thumbLaw(name: string, check: (moment: Moment) => Verdict): ViewLaw {
  return axisLaw(name, (moment) =>
    moment.now.thumbLength > 0 && moment.now.maxOffset > 0 && !isExcused(moment)
      ? check(moment)
      : undefined,
  );
}

/** Nothing has laid the bar out anew since the last reading. */
function isComparable(moment: Moment): boolean {
  const { action, method, wasDisturbed, habits, was } = moment;
  const catchesUp = action.op === 'release' && (wasDisturbed || habits.thumb === 'defers');

  return !isRelayout(method) && !catchesUp && was.thumbLength > 0;
}

function touches(
  moment: Moment,
  gap: number,
  code: 'thumb-short-of-start' | 'thumb-short-of-end',
  gapBefore: number,
): Verdict {
  const counts = isCells(moment) || moment.habit.alwaysMisses[gapBefore > 0 ? 'end' : 'start'];
  return within(gap, { tolerance: counts ? underOneUnit(moment) : tolerance(moment) }, () => ({
    ...said(code, { gap: round(gap) }),
    due: { gapBefore },
    minor: (!counts && gap <= BLEMISH) || undefined,
  }));
}

export function hasRoomForThumb(moment: Moment, smallest: number): boolean {
  const needed = Math.max(smallest * (isCells(moment) ? 1 : 1.5), 1);
  return moment.now.trackLength > needed + tolerance(moment);
}

function shareOfTrack({ now: { trackLength, viewportLength, maxOffset } }: Moment): number {
  return (trackLength * viewportLength) / (viewportLength + Math.max(0, maxOffset));
}

/** How far the thumb is from its share of the track. It must have `least`, and may have `smallest`. */
export function missOfLength(moment: Moment, least: number, smallest: number): number {
  const { thumbLength, trackLength, viewportLength } = moment.now;
  // Padding, overscroll and a line that is cut off may each be counted or not.
  const unseen = moment.habit.padding + gridOf(moment, 'call');
  const others =
    unseen > 0 || moment.has('overscroll')
      ? [viewportLength - unseen, viewportLength].map(
          (seen) =>
            trackLength * clamp(seen / Math.max(1, extent(moment.content, moment.axis)), 0, 1),
        )
      : [];
  const shares = [shareOfTrack(moment), ...others];
  return Math.max(
    Math.max(Math.min(...shares), least) - thumbLength,
    thumbLength - Math.max(...shares, smallest),
  );
}

export const thumbLaws: ViewLaw[] = [
  axisLaw('thumb-in-track', (moment) => {
    const { gapBefore, gapAfter, thumbLength, trackLength, thumb, track } = moment.now;
    if (!thumb || !track || thumbLength <= 0 || isExcused(moment)) return undefined;
    const isRoomyAcross = extent(moment.state.viewport, otherAxis(moment.axis)) >= ONE_FIELD;
    const excess = -Math.min(gapBefore, gapAfter);
    const along = within(excess, { tolerance: underOneUnit(moment) }, () => ({
      ...said('thumb-sticks-out', {
        length: round(thumbLength),
        at: round(gapBefore),
        track: round(trackLength),
        excess: round(excess),
      }),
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
    return within(aside, { tolerance: fineTolerance(moment) }, () =>
      said('thumb-beside-track', { aside: round(aside) }),
    );
  }),

  axisLaw('thumb-visible', (moment) => {
    const { maxOffset, thumbLength } = moment.now;

    const smallest = isCells(moment)
      ? (moment.metrics.minThumb ?? moment.habit.smallestThumb ?? 1)
      : smallestThumb(moment);
    if (
      !hasRoomForThumb(moment, smallest) ||
      maxOffset <= fineTolerance(moment) + EPSILON ||
      isExcused(moment)
    )
      return undefined;
    return holds(thumbLength >= 1 - EPSILON, () => ({
      ...said('thumb-missing', { length: round(thumbLength), range: round(maxOffset) }),
      due: { thumbLength: Math.max(1, smallest) },
    }));
  }),

  axisLaw('thumb-visible', (moment) => {
    const { action, state, now } = moment;
    const grip = action.op === 'tick' ? gripOn(moment, 'thumb') : undefined;
    if (!grip || grip.state.faded || now.maxOffset <= 0) return undefined;
    return holds(!state.faded, () => ({
      ...said('held-thumb-fades'),
      minor: true,
    }));
  }),

  thumbLaw('thumb-start', (moment) => {
    const { offset, gapBefore } = moment.now;
    return offset > 0 ? undefined : touches(moment, gapBefore, 'thumb-short-of-start', 0);
  }),

  thumbLaw('thumb-end', (moment) => {
    const { offset, maxOffset, gapBefore, gapAfter } = moment.now;
    if (offset < maxOffset - EPSILON) return undefined;
    return touches(moment, gapAfter, 'thumb-short-of-end', gapBefore + gapAfter);
  }),

  thumbLaw('thumb-keeps-length', (moment) => {
    const { now, was } = moment;
    // An overlay bar may gain a border under the pointer, as GTK's does.
    if (!isComparable(moment) || (moment.habit.overlay && now.trackLength !== was.trackLength))
      return undefined;
    const change = Math.abs(now.thumbLength - was.thumbLength);
    // Its edges may each be rounded, but not so that it is seen to wobble.
    return within(change, { tolerance: underOneUnit(moment) }, () => ({
      ...said('thumb-changes-length', { from: round(was.thumbLength), to: round(now.thumbLength) }),
      due: { thumbLength: was.thumbLength },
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
        ...said('thumb-goes-backward', {
          from: round(was.offset),
          to: round(now.offset),
          moved: round(moved),
        }),
        due: { offset: now.offset },
      }),
    );
  }),

  axisLaw('thumb-proportional', (moment) => {
    const { thumbLength, trackLength, viewportLength } = moment.now;
    const { metrics } = moment;
    if (
      !moment.has('proportional') ||
      viewportLength < 1 ||
      thumbLength <= 0 ||
      isExcused(moment) ||
      isOverrun(moment)
    )
      return undefined;
    const share = shareOfTrack(moment);
    const slack = { tolerance: tolerance(moment), rounding: 1 };
    const least = trackLength > 2 * (metrics.minThumb ?? 0) ? (metrics.minThumb ?? 0) : 0;
    return within(missOfLength(moment, least, smallestThumb(moment)), slack, () => ({
      ...said('wrong-thumb-length', {
        length: round(thumbLength),
        share: round(share),
        least: share < least ? least : undefined,
      }),
      due: { thumbLength: Math.max(share, least) },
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
        ...said('wrong-thumb-position', {
          offset: round(offset),
          range: round(maxOffset),
          at: round(gapBefore),
          due: round(due),
        }),
        due: { gapBefore: due },
      }),
    );
  }),
];
