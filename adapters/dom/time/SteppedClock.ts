import type { BrowserTab } from '../browser/BrowserTab.js';
import { settle } from '../page/settle.js';
import { MOST_FRAMES, TICK_MS, USUAL } from './Clock.js';
import type { Clock, Patience } from './Clock.js';
import type { StoppedTime } from './stopTime.js';

/** A held track is checked against the pointer once a frame, so it gets the frames of 60 Hz. */
const FRAMES_OF_TICK = [17, 16, 17];
/** Timers that set timers are followed this far. */
const MOST_ROUNDS = 6;

/** Time stands still until it is moved on, however long a request takes. */
export class SteppedClock implements Clock {
  readonly runsByItself = false;

  constructor(
    private readonly tab: BrowserTab,
    private readonly time: StoppedTime,
    private readonly mayRepeat: () => boolean,
  ) {}

  async tick(frames: number): Promise<void> {
    if (!this.mayRepeat()) {
      if (frames > 0) await this.time.advance(frames * TICK_MS);
      return this.settle({ quiet: 1 });
    }
    for (let frame = 0; frame < frames; frame++) {
      for (const step of FRAMES_OF_TICK) {
        await this.time.advance(step);
        await this.settle({ quiet: 1 });
      }
    }
  }

  async settle(patience: Partial<Patience> = {}): Promise<void> {
    const options = { ...USUAL, ...patience, atMost: MOST_FRAMES, stopped: this.time.stopped };
    let delay = await this.tab.run(settle, options);
    for (let round = 0; delay !== null && round < MOST_ROUNDS; round++) {
      await this.time.advance(Math.max(delay, 1));
      delay = await this.tab.run(settle, options);
    }
  }
}
