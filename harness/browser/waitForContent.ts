import { setTimeout as sleep } from 'node:timers/promises';
import { PageError } from './Tab.js';
import type { Tab } from './Tab.js';

const BETWEEN_LOOKS_MS = 50;

/** Until the page waits for no server, nothing in it is `aria-busy`, and the time-outs of its load have fired. */
export async function waitForContent(tab: Tab): Promise<void> {
  const note = `it was still loading after ${tab.stepMs / 1000} s (--step-timeout), and was checked as it was then.`;
  // A page that polls without a pause would cost that time at each load.
  if (tab.notes.has(note)) return;
  const deadline = performance.now() + tab.stepMs;
  const isBusy = async (): Promise<boolean> =>
    tab.driver.network.isLoading() || (await tab.ask('isBusy'));
  while (await isBusy()) {
    if (performance.now() > deadline) return void tab.notes.add(note);
    await sleep(BETWEEN_LOOKS_MS);
    // An answer may lead to the next request.
    if (!(await isBusy())) await tab.ask('waitForCalm');
  }
}

/** Has the page mount what it keeps until that comes into sight. */
export async function stroll(tab: Tab): Promise<void> {
  await tab.gate.shut();
  if (!(await tab.ask('stroll'))) return;
  await tab.ask('waitForCalm');
  await waitForContent(tab);
}

export async function waitForElements(
  tab: Tab,
  selectors: readonly string[],
  timeoutMs: number,
): Promise<void> {
  const deadline = performance.now() + timeoutMs;
  for (const selector of selectors) {
    const refuse = (reason: string): PageError =>
      new PageError(`--wait-for "${selector}": ${reason}.`, { file: tab.address });
    for (;;) {
      const isThere = await tab.ask('isThere', selector);
      if (isThere) break;
      if (isThere === null) throw refuse('this is not a CSS selector');
      if (performance.now() > deadline)
        throw refuse(`no such element was shown within ${timeoutMs / 1000} s`);
      await sleep(BETWEEN_LOOKS_MS);
    }
  }
  if (selectors.length > 0) await tab.ask('waitForCalm');
}
