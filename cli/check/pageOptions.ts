import { InputError } from '../../harness/base/errors/InputError.js';
import { suggest } from '../../harness/base/errors/suggest.js';
import { MEANS } from '../../harness/browser/Agent.js';
import type { BrowserName } from '../../harness/browser/findBrowser.js';
import { BROWSERS } from '../../harness/browser/findBrowser.js';
import type { PageChoice } from '../../harness/subjects/web/openAreas.js';
import { flagName } from '../Command.js';
import type { Flags } from '../Command.js';

/** For a subject that is a web page. */
export const pageOptions = {
  select: { type: 'strings', describe: 'On a page: only the areas at this CSS selector' },
  ignore: {
    type: 'strings',
    describe: 'On a page: leave out the areas at or in this CSS selector',
  },
  thumb: { type: 'strings', describe: 'On a page: the CSS selector of a thumb that is not found' },
  without: { type: 'strings', describe: `On a page: do not try ${MEANS.join(', ')}` },
  waitFor: { type: 'strings', describe: 'On a page: wait for this CSS selector after each load' },
  allowRequest: {
    type: 'strings',
    describe: 'On a page: let requests that match this pass, though they could write',
  },
  insecure: { type: 'boolean', describe: 'For a page: accept a self-signed certificate' },
  browser: {
    type: 'string',
    choices: BROWSERS,
    describe: 'For a page (default: the first that is installed)',
  },
  window: { type: 'string', describe: "The browser's window (default 1280x800)" },
  deviceScale: { type: 'number', describe: 'Device pixels to a CSS pixel (default 1)' },
  headed: { type: 'boolean', describe: 'Show the browser, at a pace that can be followed' },
} as const;

export type PageFlags = Flags<typeof pageOptions>;

export const PAGE_KEYS = Object.keys(pageOptions) as (keyof PageFlags)[];

export function pageChoiceOf({
  select,
  ignore,
  thumb,
  without,
  waitFor,
  allowRequest,
  insecure,
  browser,
  window,
  deviceScale,
  headed,
}: PageFlags): PageChoice {
  const unknown = without?.find((each) => !MEANS.some((means) => means === each));
  if (unknown !== undefined)
    throw new InputError(
      `--without takes ${MEANS.join(', ')}, not "${unknown}".${suggest(unknown, MEANS)}`,
    );
  const [width = 0, height = 0] =
    /^(\d{3,4})[x×](\d{3,4})$/
      .exec(window ?? '')
      ?.slice(1)
      .map(Number) ?? [];
  if (window !== undefined && width === 0)
    throw new InputError(
      `--window takes a width and a height from 100 to 9999, as in 390x844, not "${window}".`,
    );
  if (deviceScale !== undefined && !(deviceScale >= 1 && deviceScale <= 4))
    throw new InputError(`--device-scale takes a number from 1 to 4, not ${deviceScale}.`);
  return {
    select,
    ignore,
    thumb,
    without,
    waitFor,
    allowRequest,
    insecure,
    deviceScale,
    headed,
    browser: browser as BrowserName | undefined,
    ...(width > 0 && { window: [width, height] as const }),
  };
}

/** What a command that replays something must repeat, apart from the selector. */
export function wordsForReplay(flags: PageFlags): string[] {
  const words = (
    ['thumb', 'waitFor', 'allowRequest', 'browser', 'window', 'deviceScale'] as const
  ).flatMap((key) =>
    [flags[key] ?? []].flat().flatMap((value) => [`--${flagName(key)}`, String(value)]),
  );
  return flags.insecure ? [...words, '--insecure'] : words;
}
