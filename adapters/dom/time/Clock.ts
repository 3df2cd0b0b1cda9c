export const TICK_MS = 50;

/** What stands still between requests: the page's timers, or all of the browser's time. */
export type Stopped = 'nothing' | 'timers' | 'browser';

export interface Patience {
  /** Frames in a row in which nothing may change. */
  readonly quiet: number;
  /** Timers up to this long are put-off work, such as a throttle's. Longer ones fade bars out. */
  readonly timerMs: number;
}

/** How time passes in the page. */
export interface Clock {
  /** Whether the page can change between requests. */
  readonly runsByItself: boolean;
  /** Lets that many ticks pass, and settles. */
  tick(frames: number): Promise<void>;
  /** Waits until the page has done what a request has set off. */
  settle(patience?: Partial<Patience>): Promise<void>;
}

export const USUAL: Patience = { quiet: 2, timerMs: 100 };
/** For what never rests, such as a bar that comes and goes. */
export const MOST_FRAMES = 240;
