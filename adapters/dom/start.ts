import { Adapter } from './Adapter.js';
import { launchBrowser } from './browser/launchBrowser.js';
import { Mouse } from './browser/Mouse.js';
import { makeScratchFolder, removeAtExit } from './browser/scratchFolder.js';
import { Tab } from './browser/Tab.js';
import { measureTheme } from './native/measureTheme.js';
import { NativeBars } from './native/NativeBars.js';
import type { Pair } from './protocol.js';
import { librarySubject } from './subjects/librarySubject.js';
import { ownPageSubject } from './subjects/ownPageSubject.js';
import type { Subject } from './subjects/Subject.js';
import type { Clock } from './time/Clock.js';
import { RealClock } from './time/RealClock.js';
import { SteppedClock } from './time/SteppedClock.js';
import { stopBrowserTime, stopPageTimers } from './time/stopTime.js';

interface Options {
  readonly browser: string;
  readonly libraries: string;
  readonly subject: string;
  readonly config: string | undefined;
}

export interface Started {
  readonly adapter: Adapter;
  readonly handshake: object;
}

const FIRST_SCREEN: Pair = [320, 240];

/** Starts the browser, and measures what the handshake tells. */
export async function start({ libraries, config, ...options }: Options): Promise<Started> {
  const scratch = makeScratchFolder();
  removeAtExit(scratch);
  const subject = config ? ownPageSubject(config) : librarySubject(options.subject, libraries);
  const browser = await launchBrowser(options.browser, libraries, subject);
  // Once more, after Playwright's own handler has ended the browser that writes there.
  removeAtExit(scratch);
  const tab = await Tab.open(browser, subject.stops !== 'browser');
  const mouse = new Mouse(tab.cdp);
  await subject.check?.(tab);
  await tab.load('data:text/html,<!doctype html>', FIRST_SCREEN);
  const clock = await clockFor(subject, tab, mouse);
  const theme = subject.hasNativeBars ? await measureTheme(tab, mouse, clock) : null;
  const adapter = new Adapter(
    subject,
    tab,
    mouse,
    clock,
    theme && new NativeBars(tab, clock, theme),
  );
  const minThumb = subject.isBundled ? await measureMinThumb(adapter) : theme?.minThumb;
  const handshake = {
    protocol: 1,
    name: subject.name,
    version: subject.version ?? browser.version(),
    kinds: ['view'],
    capabilities: subject.capabilities,
    metrics: { unit: 'pixel', minThumb, ...subject.metrics },
  };
  return { adapter, handshake };
}

async function clockFor(subject: Subject, tab: Tab, mouse: Mouse): Promise<Clock> {
  const mayRepeat = (): boolean => subject.hasNativeBars && mouse.isHeld();
  if (subject.stops === 'nothing') return new RealClock(tab, mayRepeat);
  const stop = subject.stops === 'browser' ? stopBrowserTime : stopPageTimers;
  return new SteppedClock(tab, await stop(tab), mayRepeat);
}

/** The browser documents no smallest thumb, so every bundled subject's is found in the same way. */
async function measureMinThumb(adapter: Adapter): Promise<number> {
  await adapter.handle({ op: 'reset', screen: FIRST_SCREEN });
  await adapter.handle({ op: 'new', kind: 'view', as: 'probe', args: [200, 200, 100, 100_000] });
  return Math.round((await adapter.stateOf('probe')).vertical?.thumb?.[3] ?? 0);
}
