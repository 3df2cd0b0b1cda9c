import type { Tab } from '../browser/Tab.js';
import { stopTimers } from '../page/stopTimers.js';
import type { Stopped } from './Clock.js';

export interface StoppedTime {
  readonly stopped: Stopped;
  advance(ms: number): Promise<void>;
}

/** Other processes set deadlines by the real clock. One in the page's future would never come. */
const HEAD_START_MS = 3_600_000;

/** Enough for a bar that a script works. It lasts until the tab loads another page. */
export async function stopPageTimers(tab: Tab): Promise<StoppedTime> {
  await tab.run(stopTimers);
  return {
    stopped: 'timers',
    advance: (ms) => tab.run((by) => window.scrollproof.advanceTimers?.(by), ms),
  };
}

/**
 * Chromium's virtual time, which also holds the repeat of its own bars. There is no way back, and
 * the tab can load no further page.
 */
export async function stopBrowserTime({ cdp }: Tab): Promise<StoppedTime> {
  const advance = async (budget: number): Promise<void> => {
    await Promise.all([
      new Promise((spent) => cdp.once('Emulation.virtualTimeBudgetExpired', spent)),
      cdp.send('Emulation.setVirtualTimePolicy', { policy: 'advance', budget }),
    ]);
  };
  await cdp.send('Emulation.setVirtualTimePolicy', { policy: 'pause' });
  await advance(HEAD_START_MS);
  return { stopped: 'browser', advance };
}
