import { isUnexpected } from '../play/results/Report.js';
import type { Report } from '../play/results/Report.js';
import type { Result } from '../play/Result.js';
import { escapeXml } from '../base/escape.js';
import { explain, headline, subjectTitle } from './explain.js';
import { resultsWithUnjudged } from './resultsWithUnjudged.js';

type Outcome = 'pass' | 'failure' | 'error' | 'skipped';

/** A suite for each file. What is neither a pass nor a reason to fail the run is "skipped". */
export function toJunit(report: Report): string {
  const all = resultsWithUnjudged(report);
  const byFile = new Map<string, Result[]>();
  for (const result of all) {
    if (!byFile.has(result.file)) byFile.set(result.file, []);
    byFile.get(result.file)?.push(result);
  }
  const names = distinctNames(all);
  const suites = [...byFile].flatMap(([file, results]) => [
    `  <testsuite name="${escapeXml(file)}" ${counts(results)}>`,
    ...results.map((result) => `    ${testCase(result, names.get(result) ?? '', report)}`),
    '  </testsuite>',
  ]);
  const name = escapeXml(subjectTitle(report.subject));
  return [
    '<?xml version="1.0" encoding="UTF-8"?>',
    `<testsuites name="${name}" ${counts(all)}>`,
    ...suites,
    '</testsuites>',
    '',
  ].join('\n');
}

/**
 * Escaped. Viewers keep one case of each name, which could hide a failure behind a pass. So a name
 * that repeats gets the scenario's id, and a number if that repeats too.
 */
function distinctNames(results: readonly Result[]): Map<Result, string> {
  const uses = new Map<string, number>();
  const use = (name: string): number => {
    const number = (uses.get(name) ?? 0) + 1;
    uses.set(name, number);
    return number;
  };
  const names = new Map(results.map((result) => [result, escapeXml(result.name)]));
  for (const name of names.values()) use(name);
  for (const [result, name] of [...names].filter(([, each]) => uses.get(each) !== 1)) {
    let distinct = `${name} [${escapeXml(result.id)}]`;
    for (let number = use(distinct); number > 1; number = use(distinct)) distinct += ` (${number})`;
    names.set(result, distinct);
  }
  return names;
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

function testCase(result: Result, name: string, report: Report): string {
  const outcome = outcomeOf(result);
  const file = escapeXml(result.file);
  const opening = `<testcase name="${name}" classname="${file}" file="${file}"`;
  if (outcome === 'pass') return `${opening}/>`;
  const details = explain(result, report.clauses).map(escapeXml).join('\n');
  return `${opening}><${outcome} message="${result.status}: ${escapeXml(headline(result))}">${details}</${outcome}></testcase>`;
}
