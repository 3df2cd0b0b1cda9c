import type { Point } from '../browser/Pointer.js';
import type { Reading } from '../page/types.js';
import type { Axis, Rectangle } from '../protocol.js';

export function lengthOf(area: Rectangle, axis: Axis): number {
  return axis === 'vertical' ? area[3] : area[2];
}

export function thicknessOf(area: Rectangle, axis: Axis): number {
  return axis === 'vertical' ? area[2] : area[3];
}

/** A stretch of a bar, at its full thickness. */
export function slice(bar: Rectangle, axis: Axis, from: number, to: number): Rectangle {
  const [x, y, width, height] = bar;
  return axis === 'vertical' ? [x, y + from, width, to - from] : [x + from, y, to - from, height];
}

export function isOnBar({ gutters }: Reading, { x, y }: Point): boolean {
  return Object.values(gutters).some(
    ({ area: [left, top, width, height] }) =>
      x >= left && x < left + width && y >= top && y < top + height,
  );
}
