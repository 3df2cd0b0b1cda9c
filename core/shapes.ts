export interface Point {
  readonly x: number;
  readonly y: number;
}

export interface Dimension {
  readonly width: number;
  readonly height: number;
}

export interface Rectangle extends Point, Dimension {}

export interface Insets {
  readonly top: number;
  readonly left: number;
  readonly bottom: number;
  readonly right: number;
}

export type Axis = 'X' | 'Y';

export const AXES: readonly Axis[] = ['X', 'Y'];

export function rectangle(x: number, y: number, width: number, height: number): Rectangle {
  return { x, y, width, height };
}

/** The near edges are inside, the far edges outside. */
export function contains(area: Rectangle, { x, y }: Point): boolean {
  return x >= area.x && x < area.x + area.width && y >= area.y && y < area.y + area.height;
}

export function intersection(a: Rectangle, b: Rectangle): Rectangle {
  const x = Math.max(a.x, b.x);
  const y = Math.max(a.y, b.y);
  const right = Math.min(a.x + a.width, b.x + b.width);
  const bottom = Math.min(a.y + a.height, b.y + b.height);
  return rectangle(x, y, Math.max(0, right - x), Math.max(0, bottom - y));
}

export function isEmpty(area: Dimension): boolean {
  return !(area.width > 0 && area.height > 0);
}

export function inset(area: Rectangle, by: number): Rectangle {
  return rectangle(area.x + by, area.y + by, area.width - 2 * by, area.height - 2 * by);
}

/** Rounds the edges, not the size, so that neighbours still touch (gui.pixels.shared-edge). */
export function toPixels(area: Rectangle): Rectangle {
  const x = Math.round(area.x);
  const y = Math.round(area.y);
  return rectangle(x, y, Math.round(area.x + area.width) - x, Math.round(area.y + area.height) - y);
}

export function otherAxis(axis: Axis): Axis {
  return axis === 'X' ? 'Y' : 'X';
}

export function coordinate(point: Point, axis: Axis): number {
  return axis === 'X' ? point.x : point.y;
}

export function extent(size: Dimension, axis: Axis): number {
  return axis === 'X' ? size.width : size.height;
}

/** The stretch of `area` that starts `offset` along the axis. */
export function slice(area: Rectangle, axis: Axis, offset: number, length: number): Rectangle {
  return axis === 'X'
    ? rectangle(area.x + offset, area.y, length, area.height)
    : rectangle(area.x, area.y + offset, area.width, length);
}
