import { Adapter } from './Adapter.js';
import { openChromium, openFirefox } from './browser/openBrowser.js';
import type { OpenBrowser } from './browser/openBrowser.js';
import { makeScratchFolder, removeAtExit } from './browser/scratchFolder.js';
import { measureTheme } from './native/measureTheme.js';
import { NativeBars } from './native/NativeBars.js';
import type { Pair } from './protocol.js';
import { librarySubject } from './subjects/librarySubject.js';
import { ownPageSubject } from './subjects/ownPageSubject.js';
import type { Subject } from './subjects/Subject.js';
import type { Clock } from './time/Clock.js';
import { RealClock } from './time/RealClock.js';
import { SteppedClock } from './time/SteppedClock.js';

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
  const browser =
    options.subject === 'firefox'
      ? await openFirefox(options.browser)
      : await openChromium(options.browser, libraries, subject);
  // Once more, after the driver's own handler has ended the browser that writes there.
  removeAtExit(scratch);
  const { tab, mouse } = browser;
  await subject.check?.(tab);
  await tab.load('data:text/html,<!doctype html>', FIRST_SCREEN);
  const clock = await clockFor(subject, browser);
  const theme = subject.hasNativeBars ? await measureTheme(tab, mouse, clock) : null;
  const adapter = new Adapter(
    subject,
    tab,
    mouse,
    clock,
    theme && new NativeBars(tab, clock, theme),
    browser.finger,
  );
  const minThumb = subject.isBundled ? await measureMinThumb(adapter) : theme?.minThumb;
  const handshake = {
    protocol: 1,
    name: subject.name,
    version: subject.version ?? browser.version,
    kinds: ['view'],
    capabilities: subject.capabilities,
    metrics: { unit: 'pixel', minThumb, ...subject.metrics },
  };
  return { adapter, handshake };
}

async function clockFor(subject: Subject, { tab, mouse, stopTime }: OpenBrowser): Promise<Clock> {
  const mayRepeat = (): boolean => subject.hasNativeBars && mouse.isHeld();
  return stopTime
    ? new SteppedClock(tab, await stopTime(), mayRepeat)
    : new RealClock(tab, mayRepeat);
}

/** The browser documents no smallest thumb, so every bundled subject's is found in the same way. */
async function measureMinThumb(adapter: Adapter): Promise<number> {
  await adapter.handle({ op: 'reset', screen: FIRST_SCREEN });
  await adapter.handle({ op: 'new', kind: 'view', as: 'probe', args: [200, 200, 100, 100_000] });
  return Math.round((await adapter.stateOf('probe')).vertical?.thumb?.[3] ?? 0);
}
