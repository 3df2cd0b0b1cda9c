export type Rectangle = readonly [x: number, y: number, width: number, height: number];
export type Point = readonly [x: number, y: number];
export type Axis = typeof X | typeof Y;

export const X = 0;
export const Y = 1;
export const AXES: readonly Axis[] = [X, Y];

export function clamp(value: number, least: number, most: number): number {
  return Math.max(least, Math.min(most, value));
}

export function lengthOf(rectangle: Rectangle, axis: Axis): number {
  return axis === X ? rectangle[2] : rectangle[3];
}

/** The part of a rectangle that begins `from` its start along the axis. */
export function part(rectangle: Rectangle, axis: Axis, from: number, length: number): Rectangle {
  const [x, y, width, height] = rectangle;
  return axis === X ? [x + from, y, length, height] : [x, y + from, width, length];
}

export function moved([x, y, width, height]: Rectangle, dx: number, dy: number): Rectangle {
  return [x + dx, y + dy, width, height];
}

export function contains([x, y, width, height]: Rectangle, point: Point): boolean {
  return point[X] >= x && point[X] < x + width && point[Y] >= y && point[Y] < y + height;
}
