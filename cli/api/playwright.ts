import { randomUUID } from 'node:crypto';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { InputError } from '../../harness/base/errors/InputError.js';
import { maskSecrets } from '../../harness/browser/maskSecrets.js';
import { WriteGate } from '../../harness/browser/writes/WriteGate.js';
import { buildReport, describeWith } from '../../harness/play/results/Report.js';
import { summaryLine } from '../../harness/report/explain.js';
import { tellFindings } from '../../harness/report/tellFindings.js';
import { DEFAULT_DEADLINES } from '../../harness/subjects/Subject.js';
import { playwrightDriver } from '../../harness/browser/playwrightDriver.js';
import type { PlaywrightPage } from '../../harness/browser/playwrightDriver.js';
import { Tab } from '../../harness/browser/Tab.js';
import { rules } from '../../specs/suite.js';
import { pagePrefix } from '../check/areaIds.js';
import { checkPage } from '../check/checkPage.js';
import { pageChoiceOf } from '../check/pageOptions.js';
import { DEFAULT_OUTPUT } from '../options.js';
import { checkOptionNames } from './checkOptionNames.js';

/** Each means what the flag of the same name does for `check`. */
export interface ScrollOptions {
  readonly strict?: boolean;
  readonly ignore?: string[];
  readonly thumb?: string[];
  readonly without?: string[];
  readonly allowRequest?: string[];
}

/** The little of Playwright's `Locator` that we use. */
interface Locator {
  page(): PlaywrightPage;
  elementHandle(options: { timeout?: number | undefined }): Promise<Handle>;
}

interface Handle {
  evaluate(action: (element: never, name: string) => void, name: string): Promise<void>;
  dispose(): Promise<void>;
}

interface TestInfo {
  readonly timeout: number;
  setTimeout(ms: number): void;
  outputPath(name: string): string;
  attach(name: string, options: { path: string; contentType: string }): Promise<void>;
}

interface Marked {
  toggleAttribute(name: string): void;
}

/** What the test's time-out grows by for each area. */
const MS_PER_AREA = 90_000;
/** Longer than the steps in which Playwright's running clock goes. */
const CLOCK_LOOK_MS = 150;

/** For `expect.extend`. It judges the areas at a locator, or all of a page, and then puts everything back. */
export async function toScrollCorrectly(
  this: { readonly isNot: boolean; readonly timeout?: number },
  target: unknown,
  options: ScrollOptions = {},
): Promise<{ pass: boolean; name: string; message: () => string }> {
  if (this.isNot) throw new InputError('toScrollCorrectly cannot be used with .not.');
  checkOptionNames(options, ['strict', 'ignore', 'thumb', 'without', 'allowRequest']);
  const has = (method: string): boolean =>
    typeof Reflect.get(Object(target) as object, method) === 'function';
  if (!has('evaluate'))
    throw new InputError("toScrollCorrectly takes Playwright's page, or a locator.");
  const locator = has('page') ? (target as Locator) : undefined;
  const page = locator?.page() ?? (target as PlaywrightPage);
  const info = currentTest();
  const allowTime = (): void =>
    info?.timeout ? info.setTimeout(info.timeout + MS_PER_AREA) : undefined;
  const mark = `data-scrollproof-${randomUUID().slice(0, 8)}`;
  const handle = await locator?.elementHandle({ timeout: this.timeout });
  const toggleMark = async (): Promise<void> =>
    handle?.evaluate((element: Marked, name) => element.toggleAttribute(name), mark);
  const driver = playwrightDriver(page);
  const gate = new WriteGate(driver.network, options.allowRequest);
  const address = maskSecrets(page.url());
  const open = async (): Promise<Tab> => {
    const tab = new Tab(driver, gate, address, DEFAULT_DEADLINES.stepMs);
    await gate.install();
    await tab.enter();
    return tab;
  };

  const putBack = async (): Promise<void> => {
    // The page may have gone.
    await Promise.allSettled([gate.remove(), toggleMark()]);
    await handle?.dispose();
  };

  await requireRunningClock(page);
  allowTime();
  await toggleMark();
  const { results, found, notices, ...checked } = await checkPage(open, {
    ...pageChoiceOf(options),
    ...(locator && { select: [`[${mark}]`] }),
    isSparing: true,
    prefix: pagePrefix(address),
    strict: options.strict,
    folder: info?.outputPath('scrollproof') ?? join(DEFAULT_OUTPUT, 'check'),
    replayWords: null,
    onProgress: (_area, done) => (done === 0 ? allowTime() : undefined),
  }).finally(putBack);
  const unjudged = [...checked.unjudged, ...checked.unjudgedAreas];
  const facts = {
    subject: { name: address },
    unusedGoldens: [],
    notices,
    ...(unjudged.length > 0 && { unjudged }),
  };
  const report = buildReport(facts, results, describeWith(rules.catalogue));
  for (const { area, name } of results)
    if (area?.picture) await info?.attach(name, { path: area.picture, contentType: 'image/png' });
  const lines = [
    ...unjudged.map((line) => line.replace(`[${mark}]`, 'the locator')),
    ...found,
    ...notices,
    ...tellFindings(report).flatMap(({ label, title, lines: details }) => [
      '',
      `${label} ${title}`,
      ...details.map((line) => `  ${line}`),
    ]),
    '',
    summaryLine(report),
  ];
  return { pass: report.ok, name: 'toScrollCorrectly', message: () => lines.join('\n') };
}

/** Under `page.clock.pauseAt` the page draws nothing that a scroll asks of it. */
async function requireRunningClock(page: PlaywrightPage): Promise<void> {
  const before = await page.evaluate('performance.now()');
  await sleep(CLOCK_LOOK_MS);
  if ((await page.evaluate('performance.now()')) === before)
    throw new InputError(
      "the page's clock is paused. Call page.clock.resume() before toScrollCorrectly.",
    );
}

/** Playwright Test is the user's, and the matcher works without it too. */
function currentTest(): TestInfo | undefined {
  try {
    const load = createRequire(join(process.cwd(), 'package.json'));
    return (load('@playwright/test') as { test: { info(): TestInfo } }).test.info();
  } catch {
    return undefined;
  }
}
