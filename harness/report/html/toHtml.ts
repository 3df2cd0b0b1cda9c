import { buildPage } from '../../base/buildPage.js';
import { buildMatrix } from '../../play/results/buildMatrix.js';
import type { Diff } from '../../play/results/diff/Diff.js';
import type { Report } from '../../play/results/Report.js';
import type { Result } from '../../play/Result.js';
import { explain, subjectTitle, summaryLine } from '../explain.js';
import { resultsWithUnjudged } from '../resultsWithUnjudged.js';
import { diffHeadline, diffSections } from '../tellDiff.js';
import type { ImagePool } from './ImagePool.js';
import type { Entry, GoldenView, ReportData, Timeline } from './ReportData.js';

const NOTES = { 'as-expected': 'an expected failure', unexpected: 'not as listed' };

/** The pictures of mismatches go into the pool first, so that timelines cannot crowd them out. */
export function goldenViews(
  reports: readonly Report[],
  pool: ImagePool,
): Map<Result, GoldenView[]> {
  const viewsOf = ({ failures }: Result): GoldenView[] =>
    failures.flatMap(({ golden, message }) => {
      if (!golden) return [];
      const [expected, actual, diff] = [golden.expected, golden.actual, golden.diff].map((file) =>
        pool.addFile(file),
      );
      return [{ message, accept: golden.accept, expected, actual, diff }];
    });
  return new Map(
    reports.flatMap(({ results }) =>
      results
        .filter(({ failures }) => failures.length > 0)
        .map((result) => [result, viewsOf(result)] as const),
    ),
  );
}

export function toHtml(
  reports: readonly Report[],
  goldens: ReadonlyMap<Result, GoldenView[]>,
  timelines: ReadonlyMap<Result, Timeline>,
  pool: ImagePool,
  diff?: Diff,
): string {
  const entries = reports.flatMap((report, subject) =>
    resultsWithUnjudged(report).map((result): Entry => {
      const { id, name, file, status, covers, failures, listed, policies = {} } = result;
      const explanation = [
        ...explain(result, report.clauses),
        ...Object.entries(policies).map((entry) => entry.join(': ')),
      ];
      return {
        subject,
        id,
        name,
        file,
        status,
        note: listed && NOTES[listed],
        clauses: [...new Set([...covers, ...failures.flatMap(({ clauses }) => clauses)])],
        ...(explanation.length > 0 && { explanation }),
        ...(failures.length > 0 && {
          failedSteps: failures.map(({ step }) => step),
          picture: pool.addFile(result.area?.picture),
          goldens: goldens.get(result),
        }),
        timeline: timelines.get(result),
      };
    }),
  );
  const subjects = reports.map((report) => ({
    title: subjectTitle(report.subject),
    summary: summaryLine(report),
    ok: report.ok,
  }));
  const clauses = reports.flatMap((report) => Object.entries(report.clauses));
  const data: ReportData = {
    ...(diff && { diff: { headline: diffHeadline(diff), sections: diffSections(diff) } }),
    subjects,
    entries,
    sentences: Object.fromEntries(clauses.map(([id, { sentence }]) => [id, sentence])),
    matrix: buildMatrix(reports),
    images: pool.images,
  };
  return buildPage('report', `scrollproof: ${subjects.map(({ title }) => title).join(', ')}`, data);
}
