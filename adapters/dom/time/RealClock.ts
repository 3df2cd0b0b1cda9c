import { setTimeout as sleep } from 'node:timers/promises';
import type { BrowserTab } from '../browser/BrowserTab.js';
import { settle } from '../page/settle.js';
import { MOST_FRAMES, TICK_MS, USUAL } from './Clock.js';
import type { Clock, Patience } from './Clock.js';

/** The browser's own bars scroll on for as long as they are held. */
const FRAMES_WHILE_REPEATING = 6;

/** For a page that may need the network, workers or the date, which a stopped clock would starve. */
export class RealClock implements Clock {
  readonly runsByItself = true;

  constructor(
    private readonly tab: BrowserTab,
    private readonly mayRepeat: () => boolean,
  ) {}

  async tick(frames: number): Promise<void> {
    await sleep(frames * TICK_MS);
    await this.settle({ quiet: 1 });
  }

  async settle(patience: Partial<Patience> = {}): Promise<void> {
    const atMost = this.mayRepeat() ? FRAMES_WHILE_REPEATING : MOST_FRAMES;
    await this.tab.run(settle, { ...USUAL, ...patience, atMost, stopped: 'nothing' as const });
  }
}
