import { readFileSync } from 'node:fs';
import { Finger } from '../../../harness/browser/Finger.js';
import { Mouse } from '../rig/Mouse.js';
import type { Handle } from '../rig/serve.js';
import { FIRST_SCREEN, Stage } from '../rig/Stage.js';
import { measureTheme } from '../native/measureTheme.js';
import { NativeBars } from '../native/NativeBars.js';

import { BROWSER_METRICS } from '../subjects/Subject.js';
import { Time } from '../rig/Time.js';
import type { ListRequest } from './protocol.js';
import { ListAdapter } from './ListAdapter.js';
import { ListReader } from './ListReader.js';
import { holdFrames } from './page/holdFrames.js';
import { ROW_CLASS } from './page/readRows.js';

interface Options {
  readonly subject: string;
  /** The file that has the subject's page script, with its library. */
  readonly bundle: string;
  /** Without one, the browser's. */
  readonly version: string | undefined;
}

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
export async function start(options: Options): Promise<Handle<ListRequest>> {
  const stage = await Stage.open({ browser: 'chromium', hosts: [] });
  const { cdp } = stage.driver;
  if (!cdp) throw new Error('the adapter for lists needs Chromium');
  const mouse = new Mouse(stage);
  await stage.loadBlank();
  const time = await Time.of(stage, 'timers');
  const theme = await measureTheme(stage, mouse, time);
  await stage.renew(STYLES, '', FIRST_SCREEN);
  await stage.run(holdFrames);
  await stage.run(
    (textContent) =>
      document.head.append(Object.assign(document.createElement('script'), { textContent })),
    readFileSync(options.bundle, 'utf8'),
  );
  stage.throwUncaught();

  const own = await stage.run(() => window.application.capabilities);
  const handshake = {
    protocol: 1,
    name: options.subject,
    version: options.version ?? stage.version,
    kinds: ['list'],
    capabilities: [...COMMON, ...own],
    metrics: {
      unit: 'pixel',
      minThumb: theme.minThumb,
      ...BROWSER_METRICS,
      ...(!own.includes('virtual') && { maxContent: MOST_PLAIN_CONTENT }),
    },
  };
  const reader = new ListReader(stage, new NativeBars(stage, time, theme));
  const adapter = new ListAdapter(stage, mouse, reader, new Finger(cdp));
  return async (request) => (request.op === 'hello' ? handshake : adapter.handle(request));
}
