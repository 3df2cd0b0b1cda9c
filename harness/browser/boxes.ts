import type { Axis, Box, Pair, Span } from './geometry.js';

export function other(axis: Axis): Axis {
  return axis === 'vertical' ? 'horizontal' : 'vertical';
}

/** Of a pair's member on that axis. */
export function indexOf(axis: Axis): 0 | 1 {
  return axis === 'vertical' ? 1 : 0;
}

export function startOf(box: Box, axis: Axis): number {
  return box[indexOf(axis)];
}

export function lengthOf(box: Box, axis: Axis): number {
  return axis === 'vertical' ? box[3] : box[2];
}

export function endOf(box: Box, axis: Axis): number {
  return startOf(box, axis) + lengthOf(box, axis);
}

/** The box with other ends on one axis. */
export function span([x, y, width, height]: Box, axis: Axis, from: number, to: number): Box {
  return axis === 'vertical' ? [x, from, width, to - from] : [from, y, to - from, height];
}

export function overlap(a: Box, b: Box): Box {
  const [x, y] = [Math.max(a[0], b[0]), Math.max(a[1], b[1])];
  const [right, bottom] = [Math.min(a[0] + a[2], b[0] + b[2]), Math.min(a[1] + a[3], b[1] + b[3])];
  return [x, y, Math.max(0, right - x), Math.max(0, bottom - y)];
}

export function union(a: Box, b: Box): Box {
  const [x, y] = [Math.min(a[0], b[0]), Math.min(a[1], b[1])];
  return [x, y, Math.max(a[0] + a[2], b[0] + b[2]) - x, Math.max(a[1] + a[3], b[1] + b[3]) - y];
}

export function holds([x, y, width, height]: Box, [px, py]: Pair): boolean {
  return px >= x && px < x + width && py >= y && py < y + height;
}

export function isEmpty(box: Box): boolean {
  return !(box[2] > 0 && box[3] > 0);
}

/** A stretch of the box, counted from its start, at its full thickness. */
export function slice(box: Box, axis: Axis, { from, to }: Span): Box {
  return span(box, axis, startOf(box, axis) + from, startOf(box, axis) + to);
}

/** The whole pixels on which it is painted. */
export function onWholePixels([x, y, width, height]: Box): Box {
  const [left, top] = [Math.round(x), Math.round(y)];
  return [left, top, Math.round(x + width) - left, Math.round(y + height) - top];
}
