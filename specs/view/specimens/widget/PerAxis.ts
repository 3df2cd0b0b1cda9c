import type { Axis } from '../../../../core/shapes.js';

export type PerAxis<T> = Record<Axis, T>;

/** 1 is down or right on the screen, whichever way the offset counts. */
export type Direction = -1 | 1;

export function perAxis<T>(valueOf: (axis: Axis) => T): PerAxis<T> {
  return { X: valueOf('X'), Y: valueOf('Y') };
}
