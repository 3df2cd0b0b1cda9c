import { shellWord } from '../../harness/base/escape.js';
import { abbreviate } from '../../harness/base/values/showValue.js';
import { findUnusedGoldens, removeGoldens } from '../../harness/images/goldens/unusedGoldens.js';
import type { Result } from '../../harness/play/Result.js';
import { ExpectedFailures } from '../../harness/play/results/ExpectedFailures.js';
import { buildReport, describeWith, isUnexpected } from '../../harness/play/results/Report.js';
import type { Report } from '../../harness/play/results/Report.js';
import { isBundled, loadSuite, rules } from '../../specs/suite.js';
import { wholeFlag } from '../options.js';
import { isFiltered } from '../select.js';
import { goldenFolder, openGoldens, subjectFlags } from './openGoldens.js';
import type { Plan } from './planRun.js';
import { playAll } from './playAll.js';
import type { RunSettings } from './runOptions.js';

const MAX_WORKERS = 64;

export async function executeRun(
  plan: Plan,
  settings: RunSettings,
  onResult: (result: Result) => void,
): Promise<Report> {
  const { scenarios, shard } = plan;
  const listed = readExpectedFailures(plan, settings);
  const workers = Math.min(
    wholeFlag('--workers', settings.workers, 1, MAX_WORKERS) ?? 1,
    scenarios.length,
  );
  const byIndex = new Map<number, Result>();
  const collect = (played: Result, index: number): boolean => {
    const scenario = scenarios[index];
    const isAdopted = settings.updateExpectedFailures && played.status === 'failed';
    const judged =
      listed && scenario && !settings.updateExpectedFailures
        ? listed.judge(played, scenario)
        : played;
    const result: Result = isAdopted ? { ...played, listed: 'as-expected' } : judged;
    byIndex.set(index, result);
    onResult(result);
    return !(settings.bail && isUnexpected(result));
  };
  // A file of the first version was written when answering "unsupported" broke no promise.
  const job = {
    ...settings,
    excusesRefusals: listed?.version === 1 && !settings.updateExpectedFailures,
  };
  const subject =
    workers > 1
      ? await (await import('./playInWorkers.js')).playInWorkers(workers, job, collect)
      : await playAll(scenarios, job, collect);
  const results = scenarios.flatMap((_, index) => byIndex.get(index) ?? []);

  const notices = plan.loaded.flatMap((scenario) => scenario.notice ?? []);
  const stale =
    listed?.staleIds(plan.loaded, () =>
      settings.paths.length > 0 || settings.clause ? loadSuite([]) : [],
    ) ?? [];
  const isPinned = listed !== null && listed.version > 1;
  const supports = subject.kinds && [...subject.kinds, ...(subject.capabilities ?? [])];
  const dropped = (supports && listed?.dropped(supports)) ?? [];
  const staleEntries = isPinned ? [...stale, ...dropped.map((each) => `supports: ${each}`)] : [];
  if (settings.updateExpectedFailures) {
    const bundled = new Set(scenarios.filter(isBundled).map(({ id }) => id));
    await listed?.update(results, {
      supports,
      isBundled: ({ id }) => bundled.has(id),
      // An entry of the first version does not say which folder its scenario is in.
      stale: isPinned ? stale : [],
    });
  } else if (listed) notices.push(...noticesOn(listed, stale, dropped, settings));
  if (settings.updateExpectedFailures && results.some(({ status }) => status === 'errored')) {
    notices.push(
      "Errored scenarios were not listed: an error is the adapter's, and cannot be expected.",
    );
  }
  const unusedGoldens =
    subject.version === undefined ? [] : unusedAfter(plan, settings, subject.name);
  if (settings.prune) {
    removeGoldens(unusedGoldens);
    notices.push(...unusedGoldens.splice(0).map((file) => `Removed the unused golden ${file}`));
  }
  const notPlayed = scenarios.length - results.length;
  const facts = {
    subject,
    unusedGoldens,
    notices,
    ...(staleEntries.length > 0 && !settings.updateExpectedFailures && { staleEntries }),
    ...(shard && { shard }),
    ...(notPlayed > 0 && { notPlayed }),
  };
  return buildReport(facts, results, describeWith(rules.catalogue));
}

function readExpectedFailures(
  { loaded }: Plan,
  { expectedFailures: file, updateExpectedFailures }: RunSettings,
): ExpectedFailures | null {
  if (file === undefined) return null;
  ExpectedFailures.requireDistinctIds(loaded);
  return updateExpectedFailures
    ? ExpectedFailures.readIfThere(file, rules)
    : ExpectedFailures.read(file, rules);
}

function noticesOn(
  { version, edition }: ExpectedFailures,
  stale: readonly string[],
  dropped: readonly string[],
  settings: RunSettings,
): string[] {
  const file = settings.expectedFailures ?? '';
  const flags = [
    ...settings.paths,
    ...subjectFlags(settings),
    ...(settings.clause ?? []).flatMap((clause) => ['--clause', clause]),
  ];
  const command = [
    'npx',
    'scrollproof',
    'run',
    ...flags,
    '--expected-failures',
    file,
    '--update-expected-failures',
  ]
    .map(shellWord)
    .join(' ');
  const notices = [
    ...(stale.length > 0
      ? [
          `${file} lists what no scenario ${version > 1 ? 'has as its id' : 'of this run is called'}: ${abbreviate(stale.join(', '))}`,
        ]
      : []),
    ...dropped.map((each) => `The subject no longer declares "${each}", which ${file} lists.`),
    ...(edition < rules.edition
      ? [
          `${file} is older than this suite: what newer checks find is shown, and does not fail the run.`,
        ]
      : []),
    ...(version === 1
      ? ['Its version 1 pins only clauses; later versions pin each failure, and what is supported.']
      : []),
  ];
  return notices.length > 0 ? [...notices, `To bring it up to date: ${command}`] : [];
}

function unusedAfter({ loaded }: Plan, settings: RunSettings, subjectName: string): string[] {
  if (isFiltered(settings)) return [];
  const store = openGoldens(settings);
  const oneOfEachFile = [
    ...new Map(loaded.map((scenario) => [scenario.source.file, scenario])).values(),
  ];
  const used = loaded.flatMap((scenario) =>
    scenario.frames.size > 0
      ? [...scenario.frames.keys()].map(store.filesOf(scenario, subjectName))
      : [],
  );
  // Part of the bundled suite says nothing about the goldens of the rest.
  const telling = oneOfEachFile.filter(
    (scenario) => settings.paths.length === 0 || !isBundled(scenario),
  );
  const folders = new Set(
    telling.map((scenario) => store.subjectFolder(goldenFolder(settings, scenario), subjectName)),
  );
  const files = oneOfEachFile.map(({ source }) => source.file);
  return [...folders].flatMap((folder) => findUnusedGoldens(folder, used, files));
}
