import { crc32 } from 'node:zlib';
import { join } from 'node:path';
import { InputError } from '../../harness/base/errors/InputError.js';
import { plainLine } from '../../harness/base/escape.js';
import { buildReport, describeWith, exitStatusOf } from '../../harness/play/results/Report.js';
import { parseShard } from '../../harness/play/results/shards.js';
import type { Scenario } from '../../harness/scenario/Scenario.js';
import type { AreaSubject } from '../../harness/subjects/web/AreaSubject.js';
import { OwnBrowser } from '../../harness/subjects/web/OwnBrowser.js';
import { urlOf } from '../../harness/subjects/web/pageAddress.js';
import { rules } from '../../specs/suite.js';
import { checkPages } from '../check/checkPages.js';
import { holdToList, readList } from '../check/holdToList.js';
import { PAGE_KEYS, pageChoiceOf, pageOptions, wordsForReplay } from '../check/pageOptions.js';
import { defineCommand } from '../Command.js';
import {
  configOption,
  deadlineOptions,
  deadlinesOf,
  DEFAULT_OUTPUT,
  filterOptions,
  reporterOption,
  strictOption,
} from '../options.js';
import { Reporters } from '../run/Reporters.js';
import { runOptions } from '../run/runOptions.js';
import { configFor } from '../run/withConfig.js';
import { isFiltered, passesFilters } from '../select.js';
import { progressLine } from '../terminal.js';

const options = {
  ...pageOptions,
  ...strictOption,
  ...filterOptions,
  ...reporterOption,
  verbose: runOptions.verbose,
  out: {
    ...runOptions.out,
    describe: `Where the pictures of findings go (default: ./${DEFAULT_OUTPUT})`,
  },
  expectedFailures: runOptions.expectedFailures,
  updateExpectedFailures: runOptions.updateExpectedFailures,
  shard: runOptions.shard,
  startupTimeout: {
    ...deadlineOptions.startupTimeout,
    describe: 'Seconds that the browser may take to start (default 60)',
  },
  stepTimeout: {
    ...deadlineOptions.stepTimeout,
    describe: 'Seconds that a page may take to answer; three times that to load (default 10)',
  },
  ...configOption,
} as const;

export default defineCommand({
  options,
  examples: [
    ['check http://localhost:5173', 'Every scrolling area of a page'],
    ['check index.html --select .sidebar --browser firefox', 'One area of a file, in Firefox'],
    [
      'check http://localhost:3000/a http://localhost:3000/b --reporter junit=out.xml',
      'Two pages, with a report for CI',
    ],
  ],
  async run(words, given) {
    const config = configFor(given);
    const inherited = [
      ...PAGE_KEYS,
      'strict',
      'reporter',
      'verbose',
      'out',
      'expectedFailures',
      'startupTimeout',
      'stepTimeout',
    ] as const;
    const flags: typeof given = {
      ...Object.fromEntries(inherited.map((key) => [key, config[key]])),
      ...given,
    };
    const pages = [...new Set(words.length > 0 ? words : config.pages)];
    if (pages.length === 0)
      throw new InputError(
        'name a page, as in "scrollproof check http://localhost:5173", or list "pages" in the config.',
      );
    pages.forEach(urlOf);
    const choice = pageChoiceOf(flags);
    const shard = flags.shard === undefined ? undefined : parseShard(flags.shard);
    const list = readList(flags);
    const reporters = new Reporters(flags.reporter, 0, flags.out, { verbose: flags.verbose });

    const ids: string[] = [];
    const takes = (id: string, scenario?: Scenario): boolean => {
      if (scenario ? !passesFilters(scenario, flags) : isFiltered(flags)) return false;
      return (ids.push(id) - 1) % (shard?.count ?? 1) === (shard?.index ?? 1) - 1;
    };
    const browser = await OwnBrowser.start(pages, choice, deadlinesOf(flags));
    const { results, found, unjudged } = await checkPages(
      pages.map((page) => () => browser.open(page)),
      {
        ...choice,
        takes,
        strict: flags.strict,
        folder: join(flags.out ?? DEFAULT_OUTPUT, 'check'),
        replayWords: wordsForReplay(flags),
        onProgress,
      },
    ).finally(() => browser.close().finally(() => progressLine.end()));
    if (unjudged.length === pages.length && found.length === 0)
      throw new InputError(unjudged.join('\n'));
    if (ids.length === 0 && unjudged.length === 0)
      throw new InputError(
        'the filter matches none of the scenarios; --verbose without it lists them.',
      );

    const isWhole = !isFiltered(flags) && !flags.select && unjudged.length === 0;
    const held = await holdToList(list, results, flags, isWhole ? { pages, ids } : undefined);
    const report = buildReport(
      {
        subject: {
          name: pages.length > 1 ? `${pages.length} pages` : pages.join(),
          version: `in ${browser.name} ${browser.version}`,
        },
        unusedGoldens: [],
        found,
        ...held.facts,
        ...(unjudged.length > 0 && { unjudged }),
        ...(shard && {
          shard: {
            ...shard,
            total: ids.length,
            selection: crc32(ids.join()).toString(16).padStart(8, '0'),
          },
        }),
      },
      held.results,
      describeWith(rules.catalogue),
    );
    if (flags.verbose) for (const result of report.results) reporters.result(result);
    await reporters.end({ report });
    return exitStatusOf(report);
  },
});

function onProgress({ label }: AreaSubject, done: number, total: number): void {
  progressLine.show(plainLine(`Checking ${label}`), done, total);
}
