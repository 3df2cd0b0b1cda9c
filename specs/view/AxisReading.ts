import { coordinate, extent, otherAxis, slice } from '../../core/shapes.js';
import type { Axis, Rectangle } from '../../core/shapes.js';
import type { ViewState } from '../../core/view/View.js';

/** One axis of a view's state. Without a bar, or a thumb, its lengths are 0. */
export interface AxisReading {
  readonly axis: Axis;
  readonly offset: number;
  readonly maxOffset: number;
  readonly viewportLength: number;
  readonly track: Rectangle | null;
  readonly thumb: Rectangle | null;
  readonly trackLength: number;
  readonly thumbLength: number;
  /** The track that is left before the thumb, and after it. */
  readonly gapBefore: number;
  readonly gapAfter: number;
}

export const AXIS_NAMES = { X: 'horizontal', Y: 'vertical' } as const;

export function readAxis(state: ViewState, axis: Axis): AxisReading {
  const bar = axis === 'X' ? state.horizontal : state.vertical;
  const track = bar?.track ?? null;
  const thumb = bar?.thumb ?? null;
  const trackLength = track ? extent(track, axis) : 0;
  const thumbLength = thumb ? extent(thumb, axis) : 0;
  const gapBefore = track && thumb ? coordinate(thumb, axis) - coordinate(track, axis) : 0;
  return {
    axis,
    offset: coordinate(state.offset, axis),
    maxOffset: coordinate(state.maxOffset, axis),
    viewportLength: extent(state.viewport, axis),
    track,
    thumb,
    trackLength,
    thumbLength,
    gapBefore,
    gapAfter: thumb ? trackLength - gapBefore - thumbLength : 0,
  };
}

export function trackBefore({ track, axis, gapBefore }: AxisReading): Rectangle | null {
  return track && slice(track, axis, 0, gapBefore);
}

export function trackAfter({ track, axis, trackLength, gapAfter }: AxisReading): Rectangle | null {
  return track && slice(track, axis, trackLength - gapAfter, gapAfter);
}

/** Where an arrow would be: the first or second square before the track (-1, -2) or after it. */
export function arrowSlot(
  { track, axis, trackLength }: AxisReading,
  slot: number,
): Rectangle | null {
  if (!track) return null;
  const thickness = extent(track, otherAxis(axis));
  // A terminal's bar may be two cells wide, and its arrow is still one long.
  const length = thickness <= 2 ? 1 : thickness;
  return slice(track, axis, slot < 0 ? slot * length : trackLength + (slot - 1) * length, length);
}

/** Where the two bars would cross. */
export function cornerOf({ horizontal, vertical }: ViewState): Rectangle | null {
  return (
    horizontal &&
    vertical && { ...vertical.track, y: horizontal.track.y, height: horizontal.track.height }
  );
}
