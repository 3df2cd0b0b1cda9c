import type { Tab } from '../browser/Tab.js';
import { settle } from '../page/settle.js';
import { MOST_FRAMES, TICK_MS, USUAL } from './Clock.js';
import type { Clock, Patience } from './Clock.js';

/** A held track is checked against the pointer once a frame, so it gets the frames of 60 Hz. */
const FRAMES_OF_TICK = [17, 16, 17];
/** Timers that set timers are followed this far. */
const MOST_ROUNDS = 6;
/** Other processes set deadlines by the real clock. One in the page's future would never come. */
const HEAD_START_MS = 3_600_000;

/**
 * Chromium's virtual time: timers, animations and the repeat of a held bar all stand still until
 * they are moved on, however long a request takes.
 */
export class VirtualClock implements Clock {
  readonly runsByItself = false;

  private constructor(
    private readonly tab: Tab,
    private readonly isHeld: () => boolean,
  ) {}

  /** There is no way back, and the tab can load no further page. */
  static async start(tab: Tab, isHeld: () => boolean): Promise<VirtualClock> {
    const clock = new VirtualClock(tab, isHeld);
    await tab.cdp.send('Emulation.setVirtualTimePolicy', { policy: 'pause' });
    await clock.advance(HEAD_START_MS);
    return clock;
  }

  async tick(frames: number): Promise<void> {
    if (!this.isHeld()) {
      if (frames > 0) await this.advance(frames * TICK_MS);
      return this.settle({ quiet: 1 });
    }
    for (let frame = 0; frame < frames; frame++) {
      for (const step of FRAMES_OF_TICK) {
        await this.advance(step);
        await this.settle({ quiet: 1 });
      }
    }
  }

  async settle(patience: Partial<Patience> = {}): Promise<void> {
    const options = { ...USUAL, ...patience, atMost: MOST_FRAMES, timersRun: false };
    let delay = await this.tab.run(settle, options);
    for (let round = 0; delay !== null && round < MOST_ROUNDS; round++) {
      await this.advance(Math.max(delay, 1));
      delay = await this.tab.run(settle, options);
    }
  }

  private async advance(budget: number): Promise<void> {
    const { cdp } = this.tab;
    await Promise.all([
      new Promise((spent) => cdp.once('Emulation.virtualTimeBudgetExpired', spent)),
      cdp.send('Emulation.setVirtualTimePolicy', { policy: 'advance', budget }),
    ]);
  }
}
