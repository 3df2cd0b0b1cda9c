import { randomUUID } from 'node:crypto';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { InputError } from '../../harness/base/errors/InputError.js';
import { buildReport, describeWith } from '../../harness/play/results/Report.js';
import { summaryLine } from '../../harness/report/explain.js';
import { tellFindings } from '../../harness/report/tellFindings.js';
import { DEFAULT_DEADLINES } from '../../harness/subjects/Subject.js';
import { playwrightDriver } from '../../harness/browser/playwrightDriver.js';
import type { PlaywrightPage } from '../../harness/browser/playwrightDriver.js';
import { Tab } from '../../harness/browser/Tab.js';
import { rules } from '../../specs/suite.js';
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
}

/** The little of Playwright's `Locator` that we use. */
interface Locator {
  page(): PlaywrightPage;
  evaluate(action: (element: never, name: string) => void, name: string): Promise<void>;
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

/** For `expect.extend`. It judges the areas at a locator, or all of a page, and then puts everything back. */
export async function toScrollCorrectly(
  this: { readonly isNot: boolean },
  target: unknown,
  options: ScrollOptions = {},
): Promise<{ pass: boolean; name: string; message: () => string }> {
  if (this.isNot) throw new InputError('toScrollCorrectly cannot be used with .not.');
  checkOptionNames(options, ['strict', 'ignore', 'thumb', 'without']);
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
  const toggleMark = async (): Promise<void> =>
    locator?.evaluate((element: Marked, name) => element.toggleAttribute(name), mark);
  const open = async (): Promise<Tab> => {
    const tab = new Tab(playwrightDriver(page), page.url(), DEFAULT_DEADLINES.stepMs);
    await tab.enter();
    return tab;
  };

  allowTime();
  await toggleMark();
  const { results, found, unjudged } = await checkPage(open, {
    ...pageChoiceOf(options),
    ...(locator && { select: [`[${mark}]`] }),
    isSparing: true,
    strict: options.strict,
    folder: info?.outputPath('scrollproof') ?? join(DEFAULT_OUTPUT, 'check'),
    replayWords: null,
    onProgress: (_area, done) => (done === 0 ? allowTime() : undefined),
  });
  if (unjudged.length === 0) await toggleMark();
  const facts = {
    subject: { name: page.url() },
    unusedGoldens: [],
    notices: [],
    ...(unjudged.length > 0 && { unjudged }),
  };
  const report = buildReport(facts, results, describeWith(rules.catalogue));
  for (const { area, name } of results)
    if (area?.picture) await info?.attach(name, { path: area.picture, contentType: 'image/png' });
  const lines = [
    ...unjudged.map((line) => line.replace(`[${mark}]`, 'the locator')),
    ...found,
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

/** Playwright Test is the user's, and the matcher works without it too. */
function currentTest(): TestInfo | undefined {
  try {
    const load = createRequire(join(process.cwd(), 'package.json'));
    return (load('@playwright/test') as { test: { info(): TestInfo } }).test.info();
  } catch {
    return undefined;
  }
}
