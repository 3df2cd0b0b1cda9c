import { messageOf } from '../base/errors/messageOf.js';
import type { OwnDriver } from './Driver.js';
import type { Pair } from './geometry.js';
import { urlOf } from './pageAddress.js';
import { agentScript, PageError, Tab } from './Tab.js';
import type { Navigation } from './Tab.js';

export interface PageDeadlines {
  readonly startupMs: number;
  readonly stepMs: number;
}

/** Loads a user's page in a new tab, with our script in it. */
export async function openPage(
  driver: OwnDriver,
  address: string,
  window: Pair,
  { startupMs, stepMs }: PageDeadlines,
): Promise<Tab> {
  const refuse = (cause: string): PageError =>
    new PageError(`the page did not load: ${cause}.`, { file: address });
  const [url, timeoutMs] = [urlOf(address), Math.min(startupMs, 3 * stepMs)];
  const go = async (how: Navigation): Promise<number | undefined | void> => {
    if (how !== 'afresh') return driver.navigate(how, timeoutMs);
    // To go to an address with a fragment from that same address loads nothing.
    if (url.includes('#')) await driver.load('about:blank', 'load', timeoutMs);
    return driver.load(url, 'domcontentloaded', timeoutMs);
  };
  const load = async (how: Navigation): Promise<void> => {
    const status = await go(how).catch((error: unknown) => {
      throw refuse(describeLoadError(messageOf(error)));
    });
    if (status && status >= 400) throw refuse(`its server answers with the status ${status}`);
    await tab.enter();
  };
  const tab = new Tab(driver, address, stepMs, load);
  await driver.resizeWindow(window);
  await driver.addScript(agentScript());
  await load('afresh');
  return tab;
}

function describeLoadError(message: string): string {
  if (/CONNECTION_REFUSED|connectionFailure/.test(message))
    return 'nothing answers there. Is its server running';
  if (/timeout/i.test(message)) return 'it hangs, or its server does not answer';
  return (message.split('\n')[0] ?? '').replace(/ at \w+:\/\/.*/, '');
}
