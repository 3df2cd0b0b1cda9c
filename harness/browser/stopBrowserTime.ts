import type { CDPSession } from 'puppeteer-core';

/** Other processes set deadlines by the real clock. One in the page's future would never come. */
const HEAD_START_MS = 3_600_000;

/**
 * Chromium's virtual time, which also holds the repeat of its own bars. There is no way back, and
 * the tab can load no further page. Gives the way to move it on.
 */
export async function stopBrowserTime(cdp: CDPSession): Promise<(ms: number) => Promise<void>> {
  const advance = async (budget: number): Promise<void> => {
    await Promise.all([
      new Promise((spent) => cdp.once('Emulation.virtualTimeBudgetExpired', spent)),
      cdp.send('Emulation.setVirtualTimePolicy', { policy: 'advance', budget }),
    ]);
  };
  await cdp.send('Emulation.setVirtualTimePolicy', { policy: 'pause' });
  await advance(HEAD_START_MS);
  return advance;
}
