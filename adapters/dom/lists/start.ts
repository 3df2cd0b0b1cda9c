import { readFileSync } from 'node:fs';
import { launchBrowser } from '../browser/launchBrowser.js';
import { Mouse } from '../browser/Mouse.js';
import { makeScratchFolder, removeAtExit } from '../browser/scratchFolder.js';
import { Tab } from '../browser/Tab.js';
import { measureTheme } from '../native/measureTheme.js';
import { NativeBars } from '../native/NativeBars.js';
import type { Pair } from '../protocol.js';
import { BROWSER_METRICS } from '../subjects/Subject.js';
import { SteppedClock } from '../time/SteppedClock.js';
import { stopPageTimers } from '../time/stopTime.js';
import { ListAdapter } from './ListAdapter.js';
import { ListReader } from './ListReader.js';
import { holdFrames } from './page/holdFrames.js';
import { ROW_CLASS } from './page/readRows.js';

interface Options {
  readonly browser: string;
  readonly libraries: string;
  readonly subject: string;
  /** The file that has the subject's page script, with its library. */
  readonly bundle: string;
  /** Without one, the browser's. */
  readonly version: string | undefined;
}

export interface Started {
  readonly adapter: ListAdapter;
  readonly handshake: object;
}

const FIRST_SCREEN: Pair = [320, 240];
const STYLES = `* { outline: none; user-select: none }
  .${ROW_CLASS} { overflow: clip; font: 10px/1 sans-serif; background: #f3f7fb }`;
const COMMON = [
  'vertical',
  'clamping',
  'proportional',
  'auto-hide',
  'pointer',
  'wheel',
  'wheel-fractions',
  'keys',
  'touch',
  'hiding',
  'fractional-sizes',
  'scroll-to-end',
  'reveal',
  'reveal-aligned',
  'focus',
];
/** With an element for each row, more takes too long to lay out and read. */
const MOST_PLAIN_CONTENT = 400_000;

/** Starts the browser, measures its bars, and loads the subject. */
export async function start(options: Options): Promise<Started> {
  const scratch = makeScratchFolder();
  removeAtExit(scratch);
  const browser = await launchBrowser(options.browser, options.libraries, {
    hosts: [],
    stops: 'timers',
  });
  // Once more, after Playwright's own handler has ended the browser that writes there.
  removeAtExit(scratch);
  const tab = await Tab.open(browser, true);
  const mouse = new Mouse(tab.cdp);
  await tab.load('data:text/html,<!doctype html>', FIRST_SCREEN);
  const clock = new SteppedClock(tab, await stopPageTimers(tab), () => false);
  const theme = await measureTheme(tab, mouse, clock);
  await tab.renew(STYLES, '', FIRST_SCREEN);
  await tab.run(holdFrames);
  await tab.page.addScriptTag({ content: readFileSync(options.bundle, 'utf8') });
  tab.throwUncaught();

  const own = await tab.run(() => window.application.capabilities);
  const handshake = {
    protocol: 1,
    name: options.subject,
    version: options.version ?? browser.version(),
    kinds: ['list'],
    capabilities: [...COMMON, ...own],
    metrics: {
      unit: 'pixel',
      minThumb: theme.minThumb,
      ...BROWSER_METRICS,
      ...(!own.includes('virtual') && { maxContent: MOST_PLAIN_CONTENT }),
    },
  };
  const reader = new ListReader(tab, new NativeBars(tab, clock, theme));
  return { adapter: new ListAdapter(tab, mouse, reader), handshake };
}
