import { clamp, lengthOf, part, X, Y, type Axis, type Rectangle } from './geometry.js';

export interface Bar {
  readonly track: Rectangle;
  readonly thumb: Rectangle | null;
}

export const MIN_THUMB = 16;
export const THICKNESS = 12;
const CORNER = 20;

/** The first layer of the correct list: a viewport and its two bars. */
export abstract class Pane {
  protected width = 0;
  protected height = 0;
  protected x = 0;
  protected y = 0;

  protected abstract contentLength(axis: Axis): number;

  protected offset(axis: Axis): number {
    return axis === X ? this.x : this.y;
  }

  protected bounds(): Rectangle {
    return [CORNER, CORNER, this.width, this.height];
  }

  /** What a bar takes from the viewport. */
  protected barRoom(): number {
    return THICKNESS;
  }

  protected overflows(axis: Axis, room: number): boolean {
    return this.contentLength(axis) > Math.max(0, room) + 1e-6;
  }

  protected hasBar(axis: Axis): boolean {
    const other = axis === X ? Y : X;
    const bounds = this.bounds();
    const taken = this.overflows(other, lengthOf(bounds, other)) ? this.barRoom() : 0;
    return this.overflows(axis, lengthOf(bounds, axis) - taken);
  }

  protected viewport(): Rectangle {
    const [x, y, width, height] = this.bounds();
    const left = (length: number, bar: Axis): number =>
      Math.max(0, length - (this.hasBar(bar) ? this.barRoom() : 0));
    return [x, y, left(width, Y), left(height, X)];
  }

  protected room(axis: Axis): number {
    return lengthOf(this.viewport(), axis);
  }

  protected maxOffset(axis: Axis): number {
    const excess = this.contentLength(axis) - this.room(axis);
    return excess > 1e-6 ? excess : 0;
  }

  /** What a bar leaves free for the other one. */
  protected corner(axis: Axis): number {
    return this.hasBar(axis === X ? Y : X) ? THICKNESS : 0;
  }

  /** The whole bar, with its arrows. */
  protected strip(axis: Axis): Rectangle {
    const other = axis === X ? Y : X;
    const bounds = this.bounds();
    const across = lengthOf(bounds, other);
    const edge = part(bounds, other, Math.max(0, across - THICKNESS), Math.min(across, THICKNESS));
    return part(edge, axis, 0, Math.max(0, lengthOf(bounds, axis) - this.corner(axis)));
  }

  protected arrowLength(stripLength: number): number {
    return stripLength >= 5 * THICKNESS ? THICKNESS : 0;
  }

  protected thumbLength(axis: Axis, track: number): number {
    const room = this.room(axis);
    return Math.max(MIN_THUMB, (track * room) / (room + this.maxOffset(axis) || 1));
  }

  protected thumbStart(axis: Axis, travel: number): number {
    return travel * clamp(this.offset(axis) / (this.maxOffset(axis) || 1), 0, 1);
  }

  protected bar(axis: Axis): Bar | null {
    if (!this.hasBar(axis)) return null;
    const strip = this.strip(axis);
    const arrow = this.arrowLength(lengthOf(strip, axis));
    const length = lengthOf(strip, axis) - 2 * arrow;
    const track = part(strip, axis, arrow, length);
    if (length <= MIN_THUMB) return { track, thumb: null };
    const thumb = this.thumbLength(axis, length);
    return { track, thumb: part(track, axis, this.thumbStart(axis, length - thumb), thumb) };
  }
}
