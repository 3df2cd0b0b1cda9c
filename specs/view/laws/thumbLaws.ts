import { clamp } from '../../../core/numbers.js';
import type { ViewLaw } from '../ViewLaw.js';
import { axisLaw, EPSILON, isResize, round, tolerance, underOneUnit } from './law.js';
import type { AxisMoment } from './law.js';

/** Assumed of a subject that declares no smallest thumb. */
const GENEROUS_MIN_THUMB = 64;

function smallestThumb({ metrics }: AxisMoment): number {
  return metrics.minThumb ?? GENEROUS_MIN_THUMB;
}

/** A law about a thumb that is there and has somewhere to go. */
function thumbLaw(clause: string, check: (moment: AxisMoment) => string | false): ViewLaw {
  return axisLaw(
    clause,
    (moment) => moment.now.thumbLength > 0 && moment.now.maxOffset > 0 && check(moment),
  );
}

export const thumbLaws: ViewLaw[] = [
  axisLaw('view.thumb-in-track', (moment) => {
    const { gapBefore, gapAfter, thumbLength, trackLength } = moment.now;
    const excess = -Math.min(gapBefore, gapAfter);
    const where = `a thumb of ${round(thumbLength)} at ${round(gapBefore)} in a track of ${round(trackLength)}`;
    return (
      thumbLength > 0 && excess > underOneUnit(moment) && `${where} sticks out by ${round(excess)}`
    );
  }),

  axisLaw('view.thumb-visible', (moment) => {
    const { maxOffset, thumbLength, trackLength } = moment.now;
    const hasRoom = trackLength > Math.max(smallestThumb(moment), 1) + tolerance(moment);
    const isGone = hasRoom && maxOffset > tolerance(moment) && thumbLength < 1 - EPSILON;
    return (
      isGone &&
      `the thumb is ${round(thumbLength)} long, with ${round(maxOffset)} to scroll through`
    );
  }),

  thumbLaw('view.thumb-start', (moment) => {
    const { offset, gapBefore } = moment.now;
    return (
      offset <= 0 &&
      gapBefore > tolerance(moment) &&
      `at the offset 0, ${round(gapBefore)} of track is left before the thumb`
    );
  }),

  thumbLaw('view.thumb-end', (moment) => {
    const { offset, maxOffset, gapAfter } = moment.now;
    const isShort = offset >= maxOffset - EPSILON && gapAfter > tolerance(moment);
    return isShort && `at the largest offset, ${round(gapAfter)} of track is left after the thumb`;
  }),

  thumbLaw('view.thumb-keeps-length', (moment) => {
    const { now, was } = moment;
    const changed =
      !isResize(moment) && Math.abs(now.thumbLength - was.thumbLength) > tolerance(moment);
    return (
      changed &&
      `the thumb went from ${round(was.thumbLength)} to ${round(now.thumbLength)} long, and no size changed`
    );
  }),

  thumbLaw('view.thumb-direction', (moment) => {
    const { now, was } = moment;
    // A thumb too long for its track has a law of its own.
    if (now.gapBefore + now.gapAfter < 0) return false;
    const moved = now.gapBefore - was.gapBefore;
    const against =
      !isResize(moment) &&
      was.thumbLength > 0 &&
      moved * Math.sign(now.offset - was.offset) < -underOneUnit(moment);
    return (
      against &&
      `the offset went from ${round(was.offset)} to ${round(now.offset)}, and the thumb moved by ${round(moved)}`
    );
  }),

  thumbLaw('view.thumb-proportional', (moment) => {
    const { thumbLength, trackLength, viewportLength, maxOffset } = moment.now;
    if (!moment.has('proportional') || viewportLength < 1) return false;
    const share = (trackLength * viewportLength) / (viewportLength + maxOffset);
    // One more for the rounding of the share itself.
    const slack = tolerance(moment) + 1;
    const isOff =
      thumbLength < share - slack || thumbLength > Math.max(share, smallestThumb(moment)) + slack;
    return (
      isOff &&
      `the thumb is ${round(thumbLength)} long, but the viewport's share of the track is ${round(share)}`
    );
  }),

  thumbLaw('view.thumb-position', (moment) => {
    const { offset, maxOffset, gapBefore, gapAfter } = moment.now;
    const free = gapBefore + gapAfter;
    // The ends, and a thumb too long for its track, have laws of their own.
    if (offset <= 0 || offset >= maxOffset || free < 0) return false;
    const due = clamp(offset / maxOffset, 0, 1) * free;
    const isOff = Math.abs(gapBefore - due) > tolerance(moment) + 1;
    return (
      isOff &&
      `at the offset ${round(offset)} of ${round(maxOffset)} the thumb starts at ${round(gapBefore)}, not near ${round(due)}`
    );
  }),
];
