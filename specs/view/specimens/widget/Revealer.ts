import { AXES, coordinate, extent, type Axis, type Rectangle } from '../../../../core/shapes.js';
import type { Alignment } from '../../../../core/view/View.js';
import type { Host } from './Host.js';
import type { Scroller } from './Scroller.js';

const SHARE_BEFORE = { start: 0, center: 0.5, end: 1 };

/** Brings a rectangle of the content into sight. */
export class Revealer {
  private readonly view: Host & { readonly scroller: Scroller };

  constructor(view: Revealer['view']) {
    this.view = view;
  }

  /** Gives where the rectangle will come to rest, from the view's corner. */
  show(area: Rectangle, align: Alignment): Rectangle {
    const { layout, scroller } = this.view;
    const [x = 0, y = 0] = AXES.map((axis) => {
      const { header, footer } = layout.pinnedOn(axis);
      const start = coordinate(area, axis) + layout.padding;
      const spare = extent(layout.viewport, axis) - header - footer - extent(area, axis);
      const position = this.positionFor(axis, start, spare, align);
      if (position !== scroller.goal[axis]) scroller.request(axis, scroller.mirror(axis, position));
      return coordinate(layout.viewport, axis) + header + start - scroller.goal[axis];
    });
    return { ...area, x, y };
  }

  /** `spare` is the room that the rectangle leaves, and is negative if it does not fit. */
  private positionFor(axis: Axis, start: number, spare: number, align: Alignment): number {
    if (align !== 'nearest') return start - SHARE_BEFORE[align] * spare;
    const now = this.view.scroller.goal[axis];
    const [least, most] = [start - Math.max(0, spare), start - Math.min(0, spare)];
    const grain = this.view.layout.grain(axis);
    if (now < least) return grain ? Math.ceil(least / grain) * grain : least;
    if (now > most) return grain ? Math.floor(most / grain) * grain : most;
    return now;
  }
}
