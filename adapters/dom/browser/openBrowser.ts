import { FirefoxMouse } from '../firefox/FirefoxMouse.js';
import { FirefoxTab } from '../firefox/FirefoxTab.js';
import { launchFirefox } from '../firefox/launchFirefox.js';
import type { Subject } from '../subjects/Subject.js';
import { stopBrowserTime, stopPageTimers } from '../time/stopTime.js';
import type { StoppedTime } from '../time/stopTime.js';
import type { BrowserTab } from './BrowserTab.js';
import { Finger } from './Finger.js';
import { launchBrowser } from './launchBrowser.js';
import { Mouse } from './Mouse.js';
import type { Pointer } from './Pointer.js';
import { Tab } from './Tab.js';

export interface OpenBrowser {
  readonly version: string;
  readonly tab: BrowserTab;
  readonly mouse: Pointer;
  readonly finger?: Finger;
  /** For once the page is loaded. Absent where time stays real. */
  readonly stopTime?: () => Promise<StoppedTime>;
}

export async function openChromium(
  program: string,
  libraries: string,
  subject: Subject,
): Promise<OpenBrowser> {
  const browser = await launchBrowser(program, libraries, subject);
  const tab = await Tab.open(browser, subject.stops !== 'browser');
  const stop = subject.stops === 'browser' ? stopBrowserTime : stopPageTimers;
  return {
    version: browser.version(),
    tab,
    mouse: new Mouse(tab.cdp),
    finger: new Finger(tab.cdp),
    ...(subject.stops !== 'nothing' && { stopTime: () => stop(tab) }),
  };
}

export async function openFirefox(program: string): Promise<OpenBrowser> {
  const browser = await launchFirefox(program);
  const tab = await FirefoxTab.open(browser);
  const version = (await browser.version()).replace(/^.*\//, '');
  return { version, tab, mouse: new FirefoxMouse(tab) };
}
