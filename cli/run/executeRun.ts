import { findUnusedGoldens, removeGoldens } from '../../harness/images/goldens/unusedGoldens.js';
import { ExpectedFailures } from '../../harness/play/results/ExpectedFailures.js';
import { buildReport, describeWith, isUnexpected } from '../../harness/play/results/Report.js';
import type { Report } from '../../harness/play/results/Report.js';
import type { Result } from '../../harness/play/Result.js';
import { isBundled, rules } from '../../specs/suite.js';
import { wholeFlag } from '../options.js';
import { isFiltered } from '../select.js';
import { goldenFolder, openGoldens } from './openGoldens.js';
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
    if (settings.updateExpectedFailures) listed?.update(played);
    const result = listed?.judge(played) ?? played;
    byIndex.set(index, result);
    onResult(result);
    return !(settings.bail && isUnexpected(result));
  };
  const subject =
    workers > 1
      ? await (await import('./playInWorkers.js')).playInWorkers(workers, settings, collect)
      : await playAll(scenarios, settings, collect);
  const results = scenarios.flatMap((_, index) => byIndex.get(index) ?? []);

  const notices = plan.loaded.flatMap((scenario) => scenario.notice ?? []);
  if (settings.updateExpectedFailures && settings.expectedFailures)
    listed?.write(settings.expectedFailures);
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
  return updateExpectedFailures ? ExpectedFailures.readIfThere(file) : ExpectedFailures.read(file);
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
