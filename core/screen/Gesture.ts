import type { Point } from '../shapes.js';

export type Button = 'left' | 'middle' | 'right';

export type TouchPhase = 'down' | 'move' | 'up';

/** A held button or a finger. It gets the pointer, wherever that goes, until the release. */
export interface Gesture {
  move?(pointer: Point): void;
  tick?(): void;
  release?(): void;
}
