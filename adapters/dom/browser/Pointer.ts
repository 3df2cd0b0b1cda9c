import type { Button } from '../protocol.js';

export interface Point {
  readonly x: number;
  readonly y: number;
}

/** The pixels that Chromium on Linux gives a page for one notch. */
export const NOTCH = 120;

/** A browser's mouse. */
export interface Pointer {
  readonly at: Point;
  isHeld(): boolean;
  /** Releases every button, and goes where a new page has nothing to hover. */
  reset(): Promise<void>;
  move(to: Point): Promise<void>;
  press(button: Button): Promise<void>;
  release(button: Button): Promise<void>;
  /** The release does not wait for the press's answer, so no load can make a hold of it. */
  click(): Promise<void>;
  wheel(notches: number, shift: boolean): Promise<void>;
}
