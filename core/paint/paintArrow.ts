import { extent, otherAxis, slice } from '../shapes.js';
import type { Axis, Rectangle } from '../shapes.js';
import type { Color, DisplayList } from './DisplayList.js';

export interface Arrow {
  readonly axis: Axis;
  readonly direction: -1 | 1;
  /** Rows of pixels from tip to base. */
  readonly depth: number;
  readonly color: Color;
}

/** A stepped triangle in the middle of the area; no pixel is blended. */
export function paintArrow(list: DisplayList, area: Rectangle, arrow: Arrow): void {
  const { axis, depth } = arrow;
  const across = otherAxis(axis);
  const breadth = extent(area, across);
  const tip = breadth % 2 === 0 ? 2 : 1;
  const margin = Math.floor((extent(area, axis) - depth) / 2);
  for (let row = 0; row < depth; row++) {
    const along = arrow.direction < 0 ? margin + row : extent(area, axis) - 1 - margin - row;
    const span = Math.min(breadth, tip + 2 * row);
    list.fill(slice(slice(area, axis, along, 1), across, (breadth - span) / 2, span), arrow.color);
  }
}
