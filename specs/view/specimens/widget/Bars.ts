import { clamp } from '../../../../core/numbers.js';
import {
  AXES,
  contains,
  coordinate,
  extent,
  otherAxis,
  slice,
  type Axis,
  type Point,
  type Rectangle,
} from '../../../../core/shapes.js';
import { inUnits } from '../Traits.js';
import type { Direction } from './PerAxis.js';
import type { Host } from './Host.js';
import type { Scroller } from './Scroller.js';

type View = Host & {
  readonly scroller: Scroller;
  readonly drag: {
    readonly grip: { readonly axis: Axis; readonly thumbLength: number } | undefined;
  };
};

export interface Hit {
  readonly axis: Axis;
  readonly part: 'arrow' | 'track' | 'thumb';
  readonly direction: Direction;
}

/** Where the parts of the bars lie on the screen. */
export class Bars {
  private readonly view: View;

  constructor(view: View) {
    this.view = view;
  }

  area(axis: Axis): Rectangle {
    return this.view.toScreen(this.view.layout.barArea(axis));
  }

  arrowLength(axis: Axis): number {
    const { traits, layout } = this.view;
    if (traits.arrows === 'none') return 0;
    return Math.min(layout.thickness, Math.floor(extent(layout.barArea(axis), axis) / 2));
  }

  track(axis: Axis): Rectangle {
    const area = this.area(axis);
    const arrow = this.arrowLength(axis);
    const start = this.view.traits.arrows === 'atEnd' ? 0 : arrow;
    return slice(area, axis, start, extent(area, axis) - 2 * arrow);
  }

  trackLength(axis: Axis): number {
    return extent(this.track(axis), axis);
  }

  minThumb(): number {
    return inUnits(this.view.traits, this.view.traits.minThumb);
  }

  hasThumb(axis: Axis): boolean {
    const { traits, layout } = this.view;
    const isUseful = layout.max[axis] > 0 || traits.idleThumbFills;
    return isUseful && this.trackLength(axis) >= this.minThumb();
  }

  /** The share of the content that shows. */
  share(axis: Axis): number {
    const { viewport, max } = this.view.layout;
    return max[axis] > 0 ? extent(viewport, axis) / (extent(viewport, axis) + max[axis]) : 1;
  }

  thumbLength(axis: Axis): number {
    const { traits, drag, layout } = this.view;
    const track = this.trackLength(axis);
    if (traits.fixedThumb) return this.minThumb();
    if (layout.max[axis] <= 0) return track;
    const { grip } = drag;
    const isKept = traits.heldThumbKeepsLength && grip && grip.axis === axis;
    const length = isKept ? grip.thumbLength : this.round(track * this.share(axis));
    // Leaves some travel, or a drag could not reach the last of the content.
    return clamp(length, this.minThumb(), track - 1);
  }

  travel(axis: Axis): number {
    return this.trackLength(axis) - this.thumbLength(axis);
  }

  fraction(axis: Axis, position: number): number {
    const max = this.view.layout.max[axis];
    return max > 0 ? clamp(position / max, 0, 1) : 0;
  }

  /** From the start of the track. */
  thumbStart(axis: Axis, position: number): number {
    const travel = this.travel(axis);
    const fraction = this.fraction(axis, position);
    return fraction === 1 ? travel : Math.min(travel, this.round(fraction * travel));
  }

  thumb(axis: Axis): Rectangle | null {
    if (!this.hasThumb(axis)) return null;
    const start = this.thumbStart(axis, this.view.scroller.position[axis]);
    const thumb = slice(this.track(axis), axis, start, this.thumbLength(axis));
    const breadth = extent(thumb, otherAxis(axis));
    const inset = Math.min(this.view.traits.thumbInset, Math.floor(breadth / 4));
    return slice(thumb, otherAxis(axis), inset, breadth - 2 * inset);
  }

  /** The pointer's distance from the start of the track. */
  pointerAlong(axis: Axis): number {
    return coordinate(this.view.screen.pointer, axis) - coordinate(this.track(axis), axis);
  }

  /** The position that puts the middle of the thumb under the pointer. */
  centredOnPointer(axis: Axis): number {
    const travel = this.travel(axis);
    if (travel <= 0) return this.view.scroller.position[axis];
    const half = this.thumbLength(axis) / 2;
    const start =
      this.pointerAlong(axis) - (this.view.traits.wholeNumbers ? Math.floor(half) : half);
    return clamp(start / travel, 0, 1) * this.view.layout.max[axis];
  }

  hit(point: Point): Hit | undefined {
    const axis = AXES.find((each) => this.covers(each, point));
    return axis && this.partAt(axis, point);
  }

  covers(axis: Axis, point: Point): boolean {
    return this.view.layout.shown[axis] && contains(this.area(axis), point);
  }

  partAt(axis: Axis, point: Point): Hit {
    const at = coordinate(point, axis);
    const track = this.track(axis);
    const pastTrack = at - (coordinate(track, axis) + extent(track, axis));
    if (at < coordinate(track, axis)) return { axis, part: 'arrow', direction: -1 };
    if (pastTrack >= 0) {
      const isBackward = this.view.traits.arrows === 'atEnd' && pastTrack < this.arrowLength(axis);
      return { axis, part: 'arrow', direction: isBackward ? -1 : 1 };
    }
    const thumb = this.thumb(axis);
    if (!thumb || at < coordinate(thumb, axis)) return { axis, part: 'track', direction: -1 };
    const isOnThumb = at < coordinate(thumb, axis) + extent(thumb, axis);
    return { axis, part: isOnThumb ? 'thumb' : 'track', direction: 1 };
  }

  private round(length: number): number {
    return this.view.traits.subpixelThumb ? length : Math.round(length);
  }
}
