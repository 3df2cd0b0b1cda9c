import { messageOf } from '../base/errors/messageOf.js';
import type { OwnDriver } from './Driver.js';
import type { Pair } from './geometry.js';
import { maskSecrets } from './maskSecrets.js';
import { urlOf } from './pageAddress.js';
import { agentScript, HAS_LEFT, PageError, Tab } from './Tab.js';
import type { Navigation } from './Tab.js';
import { waitForContent, waitForElements } from './waitForContent.js';
import { WriteGate } from './writes/WriteGate.js';

export interface PageDeadlines {
  readonly startupMs: number;
  readonly stepMs: number;
}

export interface PageOptions {
  /** Patterns of the requests that pass though they could write. */
  readonly allowRequest?: readonly string[] | undefined;
  /** Selectors of what must be there after each load. */
  readonly waitFor?: readonly string[] | undefined;
}

const SIGN_IN = /\/(log[-_]?[io]n|sign[-_]?in|sso|oauth2?|authori[sz]e)(\.\w+)?(\/|$)/i;
/** Of those that a page's own script makes as it loads. */
const MOST_REDIRECTS = 3;

/** Loads a user's page in a new tab, with our script in it. */
export async function openPage(
  driver: OwnDriver,
  address: string,
  window: Pair,
  { startupMs, stepMs }: PageDeadlines,
  { allowRequest, waitFor = [] }: PageOptions,
): Promise<Tab> {
  const name = maskSecrets(address);
  const refuse = (cause: string): PageError =>
    new PageError(`the page did not load: ${cause}.`, { file: name });
  const [url, timeoutMs] = [urlOf(address), Math.min(startupMs, 3 * stepMs)];
  const gate = new WriteGate(driver.network, allowRequest);
  const go = async (how: Navigation | 'first'): Promise<number | undefined | void> => {
    if (how === 'reload' || how === 'back') return driver.navigate(how, timeoutMs);
    if (how === 'afresh') await gate.reopen(() => driver.load('about:blank', 'load', timeoutMs));
    return driver.load(url, 'domcontentloaded', timeoutMs);
  };
  const load = async (how: Navigation | 'first'): Promise<void> => {
    const status = await go(how).catch((error: unknown) => {
      throw refuse(describeLoadError(maskSecrets(messageOf(error))));
    });
    if (status && status >= 400) throw refuse(`its server answers with the status ${status}`);
    for (let redirects = 0; ; redirects++) {
      try {
        await tab.enter();
        if (how === 'first') await waitForContent(tab);
        return await waitForElements(tab, waitFor, timeoutMs);
      } catch (error) {
        if (redirects === MOST_REDIRECTS || !messageOf(error).endsWith(HAS_LEFT)) throw error;
      }
    }
  };
  const tab = new Tab(driver, gate, name, stepMs, load);
  await tab.guard(driver.resizeWindow(window));
  await tab.guard(driver.addScript(agentScript()));
  await tab.guard(gate.install());
  await load('first');
  await requirePageAskedFor(tab, url);
  return tab;
}

/** A sign-in form or a build error must not pass under the page's name. */
async function requirePageAskedFor(tab: Tab, url: string): Promise<void> {
  const { href, asksForPassword, errorOverlay } = await tab.ask('describeArrival');
  const refuse = (reason: string): PageError => new PageError(reason, { file: tab.address });
  if (errorOverlay !== null)
    throw refuse(`its development server shows an error in place of the page (${errorOverlay}).`);
  const [asked, reached] = [url, href].map(placeOf) as [string, string];
  if (asked === reached) return;
  const end = maskSecrets(href);
  if (!SIGN_IN.test(asked) && (asksForPassword || SIGN_IN.test(reached)))
    throw refuse(
      `it leads to a sign-in page, ${end}. The Playwright matcher checks a page behind a log-in.`,
    );
  tab.notes.add(`it leads to ${end}, which is the page that was checked.`);
}

/** A fragment that starts with a slash is a router's. */
function placeOf(url: string): string {
  const { host, pathname, hash } = new URL(url);
  return `${host}${pathname}${/^#!?\/[^?]*/.exec(hash)?.[0] ?? ''}`.replace(/\/?(#!?\/)?$/, '');
}

function describeLoadError(message: string): string {
  if (/CONNECTION_REFUSED|connectionFailure/.test(message))
    return 'nothing answers there. Is its server running';
  if (/CERT|SSL_ERROR|SEC_ERROR|PKIX/.test(message))
    return 'the browser does not trust its certificate. --insecure accepts one that is self-signed';
  if (/timeout/i.test(message)) return 'it hangs, or its server does not answer';
  return (message.split('\n')[0] ?? '').replace(/ at \w+:\/\/.*/, '');
}
