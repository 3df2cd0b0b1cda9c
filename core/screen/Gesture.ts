import type { DisplayList } from '../paint/DisplayList.js';
import type { Point } from '../shapes.js';
import type { Screen } from './Screen.js';

export type Button = 'left' | 'middle' | 'right';

/** A held button. It gets the pointer, wherever that goes, until the release. */
export interface Gesture {
  move?(pointer: Point): void;
  tick?(): void;
  release?(): void;
}

/** What a `Screen` shows and sends input to. All points are in screen coordinates. */
export interface Widget {
  paint(list: DisplayList): void;
  covers(pointer: Point): boolean;
  attach?(screen: Screen): void;
  press?(pointer: Point, button: Button): Gesture | null;
  /** Positive notches move toward the end. Returns whether the widget used them. */
  wheel?(pointer: Point, notches: number, shift: boolean): boolean;
  acceptsKeys?(): boolean;
  /** `key` is a DOM key name. */
  key?(key: string): void;
  /** Forget whatever was cached for the last frame. */
  beginFrame?(): void;
  tick?(): void;
}
