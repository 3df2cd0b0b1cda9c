import { clamp } from '../numbers.js';
import { extent, otherAxis, slice } from '../shapes.js';
import type { Axis, Rectangle } from '../shapes.js';

export const MIN_THUMB = 12;

export const BAR_PARTS = [
  'decrementArrow',
  'incrementArrow',
  'thumb',
  'trackBefore',
  'trackAfter',
  'track',
] as const;

export type BarPart = (typeof BAR_PARTS)[number];

export type BarLayout = Readonly<Record<BarPart, Rectangle>>;

/** A value between `lowest` and `highest` that shows `visible` units at a time. */
export interface BarRange {
  readonly value: number;
  readonly lowest: number;
  readonly highest: number;
  readonly visible: number;
}

/** Pixels along a bar. */
export interface BarLengths {
  readonly arrow: number;
  /** Of track, between the first arrow and the thumb. */
  readonly before: number;
  readonly thumb: number;
  readonly after: number;
}

/** Square arrows at both ends and a proportional thumb between them, on whole pixels. */
export function measureBar(bounds: Rectangle, axis: Axis, range: BarRange): BarLengths {
  const length = Math.max(0, Math.floor(extent(bounds, axis)));
  const arrow = clamp(Math.floor(extent(bounds, otherAxis(axis))), 0, Math.floor(length / 2));
  const track = length - 2 * arrow;
  const travel = range.highest - range.lowest;
  const thumb = thumbLength(track, travel, range.visible);
  const before =
    travel > 0 ? Math.round(((track - thumb) * (range.value - range.lowest)) / travel) : 0;
  return { arrow, before, thumb, after: track - before - thumb };
}

export function layoutBar(bounds: Rectangle, axis: Axis, lengths: BarLengths): BarLayout {
  const { arrow, before, thumb, after } = lengths;
  const track = before + thumb + after;
  return {
    decrementArrow: slice(bounds, axis, 0, arrow),
    incrementArrow: slice(bounds, axis, arrow + track, arrow),
    thumb: slice(bounds, axis, arrow + before, thumb),
    trackBefore: slice(bounds, axis, arrow, before),
    trackAfter: slice(bounds, axis, arrow + before + thumb, after),
    track: slice(bounds, axis, arrow, track),
  };
}

function thumbLength(track: number, travel: number, visible: number): number {
  if (travel <= 0 || track <= 1) return track;
  const proportional = Math.round((track * visible) / (travel + visible));
  // One pixel is kept free, so that a bar with anywhere to go can be dragged there.
  return Math.min(track - 1, Math.max(MIN_THUMB, proportional));
}
