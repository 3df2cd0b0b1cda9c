import type { Report } from '../../harness/results/Report.js';
import type { Scenario } from '../../harness/scenario/Scenario.js';
import type { RunSettings } from './runOptions.js';

export interface ReportedRun {
  readonly report: Report;
  /** Absent for a report read from a file, whose subject cannot be asked for a timeline. */
  readonly settings?: RunSettings;
}

export async function htmlReport(
  _runs: readonly ReportedRun[],
  _scenarios: readonly Scenario[],
): Promise<string> {
  throw new Error('the HTML report is not built yet');
}
