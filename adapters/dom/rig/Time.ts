import { setTimeout as sleep } from 'node:timers/promises';
import { TICK_MS, USUAL } from '../../../harness/browser/Patience.js';
import type { Patience } from '../../../harness/browser/Patience.js';
import { stopBrowserTime } from '../../../harness/browser/stopBrowserTime.js';
import type { Reading } from '../page/types.js';
import type { Stage } from './Stage.js';

/**
 * What stands still between requests: the page's timers, all of the browser's time, or nothing, for
 * a page that may need the network, workers or the date.
 */
export type Stopped = 'nothing' | 'timers' | 'browser';

/** A held track is checked against the pointer once a frame, so it gets the frames of 60 Hz. */
export const FRAMES_OF_TICK = [17, 16, 17];
/** By the real clock, the browser's own bars scroll on for as long as they are held. */
const FRAMES_WHILE_REPEATING = 6;

/** The protocol's ticks, on the stage. */
export class Time {
  private latest: Readonly<Record<string, Reading>> = {};

  private constructor(
    private readonly stage: Stage,
    /** Whether the page can change between requests. */
    readonly runsByItself: boolean,
    private readonly advance: (ms: number) => Promise<unknown>,
    private readonly mayRepeat: () => boolean,
  ) {}

  /** For once the page is loaded. */
  static async of(stage: Stage, stopped: Stopped, mayRepeat = () => false): Promise<Time> {
    const { cdp } = stage.driver;
    if (stopped === 'browser' && cdp) {
      await stage.run(() => void (window.scrollproof.frames.hasVirtualTime = true));
      return new Time(stage, false, await stopBrowserTime(cdp), mayRepeat);
    }
    if (stopped !== 'timers') return new Time(stage, true, sleep, mayRepeat);
    await stage.run(() => window.scrollproof.clock.stop());
    const advance = (ms: number): Promise<number> =>
      stage.run((by) => window.scrollproof.clock.advance(by), ms);
    return new Time(stage, false, advance, mayRepeat);
  }

  /** Lets that many ticks pass, and settles. */
  async tick(frames: number): Promise<void> {
    const steps =
      this.mayRepeat() && !this.runsByItself
        ? Array.from({ length: frames }, () => FRAMES_OF_TICK).flat()
        : [frames * TICK_MS];
    for (const ms of steps) {
      if (ms > 0) await this.advance(ms);
      await this.settle({ quiet: 1 });
    }
  }

  /** A view as it was when the page last settled, where it cannot have changed by itself. */
  atRest(name: string): Reading | undefined {
    return this.runsByItself ? undefined : this.latest[name];
  }

  /** Waits until the page has done what a request has set off. */
  async settle(patience: Partial<Patience> = {}): Promise<void> {
    const limit = this.runsByItself && this.mayRepeat() && { mostFrames: FRAMES_WHILE_REPEATING };
    this.latest = await this.stage.run((all) => window.scrollproof.settle(all), {
      ...USUAL,
      ...limit,
      ...patience,
    });
  }
}
