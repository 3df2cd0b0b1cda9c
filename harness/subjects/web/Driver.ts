import type { Button } from '../../../core/screen/Gesture.js';
import type { Box, Pair } from './Agent.js';

/** A browser's tab. Points and boxes are in the window's pixels. */
export interface Driver {
  /** The browser, with its version. */
  readonly browser: string;
  /** Its frames can come faster than a screen's. */
  readonly hurries: boolean;
  /** The pointer can leave the window. */
  readonly reachesOutside: boolean;
  /** Our script came after the page's own, which may have kept timers that we cannot see. */
  readonly isLate: boolean;
  evaluate(expression: string): Promise<unknown>;
  move(to: Pair): Promise<void>;
  button(button: Button, isDown: boolean): Promise<void>;
  wheel(by: Pair): Promise<void>;
  key(key: string): Promise<void>;
  /** A PNG. `scrolled` is the page's own offset, which some drivers need. */
  screenshot(part?: { readonly box: Box; readonly scrolled: Pair }): Promise<Uint8Array>;
  /** `null` where the window cannot be resized. */
  windowSize(): Pair | null;
  resizeWindow(size: Pair): Promise<void>;
  /** Absent where the page is someone else's, and would lose its state. */
  readonly reload?: () => Promise<void>;
}
