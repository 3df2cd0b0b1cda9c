import { collectTimelines } from '../../harness/report/html/collectTimelines.js';
import { ImagePool } from '../../harness/report/html/ImagePool.js';
import type { Timeline } from '../../harness/report/html/ReportData.js';
import { goldenViews, toHtml } from '../../harness/report/html/toHtml.js';
import type { Diff } from '../../harness/play/results/diff/Diff.js';
import type { Report } from '../../harness/play/results/Report.js';
import type { Result } from '../../harness/play/Result.js';
import type { Scenario } from '../../harness/scenario/Scenario.js';
import { withSubject } from '../../specs/openSubject.js';
import { rules } from '../../specs/suite.js';
import { deadlinesOf } from '../options.js';
import type { RunSettings } from './runOptions.js';

export interface ReportedRun {
  readonly report: Report;
  /** Absent for a report read from a file, whose subject cannot be asked for a timeline. */
  readonly settings?: RunSettings;
}

export async function htmlReport(
  runs: readonly ReportedRun[],
  scenarios: readonly Scenario[],
  diff?: Diff,
): Promise<string> {
  const reports = runs.map(({ report }) => report);
  const pool = new ImagePool();
  const goldens = goldenViews(reports, pool);
  const timelines = new Map<Result, Timeline>();
  for (const { report, settings } of runs) {
    if (!settings) continue;
    // Results are in the scenarios' order, but --bail may have left some out.
    let next = 0;
    const played = report.results.flatMap((result) => {
      while (next < scenarios.length && scenarios[next]?.id !== result.id) next++;
      const scenario = scenarios[next++];
      return scenario ? [{ scenario, result }] : [];
    });
    const collected = await withSubject(settings, deadlinesOf(settings), (subject) =>
      collectTimelines(played, subject, rules, pool),
    );
    for (const [result, timeline] of collected) timelines.set(result, timeline);
  }
  return toHtml(reports, goldens, timelines, pool, diff);
}
