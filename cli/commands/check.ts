import { availableParallelism } from 'node:os';
import { join } from 'node:path';
import { SIGNALS } from '../../harness/base/beforeDying.js';
import { InputError } from '../../harness/base/errors/InputError.js';
import { plainLine } from '../../harness/base/escape.js';
import { maskSecrets } from '../../harness/browser/maskSecrets.js';
import { factsOf, joinParts, noteOn } from '../../harness/play/results/parts.js';
import { buildReport, describeWith, exitStatusOf } from '../../harness/play/results/Report.js';
import { parseShard } from '../../harness/play/results/shards.js';
import type { Scenario } from '../../harness/scenario/Scenario.js';
import type { AreaSubject } from '../../harness/subjects/web/AreaSubject.js';
import { USUAL_WINDOW } from '../../harness/browser/geometry.js';
import { urlOf } from '../../harness/browser/pageAddress.js';
import { rules } from '../../specs/suite.js';

import { holdToList, readList } from '../check/holdToList.js';
import { PAGE_KEYS, pageChoiceOf, pageOptions, wordsForReplay } from '../check/pageOptions.js';
import { digestOfJobs, jobsOfShard, planJobs } from '../check/planJobs.js';
import type { JobOutcome } from '../check/runJobs.js';
import { runJobs } from '../check/runJobs.js';
import { defineCommand } from '../Command.js';
import {
  configOption,
  deadlineOptions,
  deadlinesOf,
  DEFAULT_OUTPUT,
  filterOptions,
  jobsOption,
  reporterOption,
  strictOption,
  wholeFlag,
} from '../options.js';
import { Reporters } from '../run/Reporters.js';
import { runOptions } from '../run/runOptions.js';
import { configFor } from '../run/withConfig.js';
import { isFiltered, passesFilters } from '../select.js';
import { progressLine } from '../terminal.js';

const USUAL_MOST_JOBS = 8;
const MOST_JOBS = 64;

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
  shard: {
    ...runOptions.shard,
    describe: 'Check part i of n of the pages, as in 2/4; "merge" joins the JSON reports',
  },
  ...jobsOption,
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
      'jobs',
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

    const all = planJobs(pages, [choice.window ?? USUAL_WINDOW]);
    const jobs = shard ? jobsOfShard(all, shard) : all;
    const atOnce =
      wholeFlag('--jobs', flags.jobs, 1, MOST_JOBS) ?? (flags.headed ? 1 : usualJobs());
    const stop = new AbortController();
    // The first signal ends the jobs, and the report is still written.
    for (const signal of SIGNALS)
      process.on(signal, () => (stop.signal.aborted ? process.exit() : stop.abort(signal)));
    const outcomes = await runJobs(
      jobs,
      atOnce,
      {
        ...choice,
        takes: (scenario?: Scenario) =>
          scenario ? passesFilters(scenario, flags) : !isFiltered(flags),
        isSparing: !isFiltered(flags),
        namesPage: pages.length > 1,
        strict: flags.strict,
        folder: join(flags.out ?? DEFAULT_OUTPUT, 'check'),
        replayWords: wordsForReplay(flags),
        onProgress,
      },
      deadlinesOf(flags),
      stop.signal,
    ).finally(() => progressLine.end());
    if (!shard) refuseEmptyFilter(outcomes);

    const parts = await holdToList(list, outcomes, flags, !isFiltered(flags) && !flags.select);
    const whole = joinParts(parts);
    const { name, clause, id, select, ignore, without } = flags;
    const report = buildReport(
      {
        subject: {
          name: pages.length > 1 ? `${pages.length} pages` : maskSecrets(pages.join()),
          ...(outcomes[0]?.browser && { version: `in ${outcomes[0].browser}` }),
        },
        unusedGoldens: [],
        ...factsOf(whole),
        ...(shard && {
          shard: {
            ...shard,
            total: all.length,
            selection: digestOfJobs(all, { name, clause, id, select, ignore, without }),
            jobs: parts.map((part, index) => noteOn(part, jobs[index]?.at ?? 0)),
          },
        }),
      },
      whole.results,
      describeWith(rules.catalogue),
    );
    if (flags.verbose) for (const result of report.results) reporters.result(result);
    const isAllLost = outcomes.every(
      ({ found, unjudged }) => unjudged.length > 0 && found.length === 0,
    );
    if (isAllLost && !shard) {
      await reporters.writeDocuments({ report });
      throw new InputError(whole.unjudged.join('\n'));
    }
    await reporters.end({ report });
    return exitStatusOf(report);
  },
});

/** A browser keeps about one core busy, and takes a few hundred megabytes. */
function usualJobs(): number {
  return Math.min(availableParallelism(), USUAL_MOST_JOBS);
}

function refuseEmptyFilter(outcomes: readonly JobOutcome[]): void {
  if (outcomes.every(({ results, unjudged }) => results.length + unjudged.length === 0))
    throw new InputError(
      'the filter matches none of the scenarios; --verbose without it lists them.',
    );
}

function onProgress({ label }: AreaSubject, done: number, total: number): void {
  progressLine.show(plainLine(`Checking ${label}`), done, total);
}
