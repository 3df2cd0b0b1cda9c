/** How long to wait for a page to come to rest. */
export interface Patience {
  /** Frames in a row in which nothing may change. */
  readonly quiet: number;
  /** Timers up to this long are put-off work, such as a throttle's. Longer ones wait for ticks. */
  readonly timerMs: number;
  /** Real time to wait first, for what follows by a clock that cannot be seen. */
  readonly realMs?: number;
  /** Real time in which nothing may change either. */
  readonly stillMs?: number;
  /** A button is down, so only a tick may make it repeat. */
  readonly isHeld?: boolean;
  readonly mostFrames?: number;
}

export const TICK_MS = 50;
export const USUAL: Patience = { quiet: 2, timerMs: 100 };
/** The browser answers a turn of the wheel or a key first, and scrolls for it some frames later. */
export const AFTER_GESTURE = { quiet: 4 };
