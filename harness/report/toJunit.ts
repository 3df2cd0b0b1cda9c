import { isUnexpected } from '../play/results/Report.js';
import type { Report } from '../play/results/Report.js';
import type { Result } from '../play/Result.js';
import { escapeXml } from '../base/escape.js';
import { explain, headline, subjectTitle } from './explain.js';

type Outcome = 'pass' | 'failure' | 'error' | 'skipped';

/** A suite for each file. What is neither a pass nor a reason to fail the run is "skipped". */
export function toJunit(report: Report): string {
  const byFile = new Map<string, Result[]>();
  for (const result of report.results) {
    if (!byFile.has(result.file)) byFile.set(result.file, []);
    byFile.get(result.file)?.push(result);
  }
  const suites = [...byFile].flatMap(([file, results]) => [
    `  <testsuite name="${escapeXml(file)}" ${counts(results)}>`,
    ...results.map((result) => `    ${testCase(result, report)}`),
    '  </testsuite>',
  ]);
  const name = escapeXml(subjectTitle(report.subject));
  return [
    '<?xml version="1.0" encoding="UTF-8"?>',
    `<testsuites name="${name}" ${counts(report.results)}>`,
    ...suites,
    '</testsuites>',
    '',
  ].join('\n');
}

function outcomeOf(result: Result): Outcome {
  if (isUnexpected(result)) return result.status === 'errored' ? 'error' : 'failure';
  return result.status === 'passed' ? 'pass' : 'skipped';
}

function counts(results: readonly Result[]): string {
  const count = (outcome: Outcome): number =>
    results.filter((result) => outcomeOf(result) === outcome).length;
  return `tests="${results.length}" failures="${count('failure')}" errors="${count('error')}" skipped="${count('skipped')}"`;
}

function testCase(result: Result, report: Report): string {
  const outcome = outcomeOf(result);
  const file = escapeXml(result.file);
  const opening = `<testcase name="${escapeXml(result.name)}" classname="${file}" file="${file}"`;
  if (outcome === 'pass') return `${opening}/>`;
  const details = explain(result, report.clauses).map(escapeXml).join('\n');
  return `${opening}><${outcome} message="${result.status}: ${escapeXml(headline(result))}">${details}</${outcome}></testcase>`;
}
