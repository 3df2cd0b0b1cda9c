import { describePlace } from '../base/errors/InputError.js';
import { plainLine } from '../base/escape.js';
import { abbreviate, showValue } from '../base/values/showValue.js';
import type { Value } from '../base/values/Value.js';
import type { Failure, Result } from '../play/Result.js';
import type { ClauseNote, Report } from '../play/results/Report.js';

const STDERR_LINES = 20;

export type ClauseNotes = Readonly<Record<string, ClauseNote | undefined>>;

/** What went wrong with a scenario, as lines that are safe to print. Every reporter tells the same story. */
export function explain(result: Result, clauses: ClauseNotes): string[] {
  const { file, stoppedAt, reason, stderr } = result;
  const lines = result.failures.flatMap((failure) => explainFailure(failure, file, clauses));
  if (stoppedAt)
    lines.push(
      `${describePlace({ file, line: stoppedAt.line })}, step ${stoppedAt.step}: ${stoppedAt.stepText}`,
    );
  if (reason !== undefined) lines.push(stoppedAt ? `  ${reason}` : `${file}: ${reason}`);
  if (result.listed === 'unexpected') lines.push(whyUnexpected(result));
  if (stderr) {
    const tail = stderr.trimEnd().split(/\r?\n/).slice(-STDERR_LINES);
    lines.push(
      "the adapter's standard error ended with:",
      ...tail.map((line) => `  | ${abbreviate(line)}`),
    );
  }
  return lines.map(plainLine);
}

/** The first thing to say about a result, in one line. */
export function headline(result: Result): string {
  const stale = result.listed === 'unexpected' && result.status !== 'errored';
  const cause =
    result.status === 'errored' ? result.reason : (result.failures[0]?.message ?? result.reason);
  return plainLine(stale ? whyUnexpected(result) : (cause ?? result.status));
}

export function summaryLine({ summary, results, notPlayed, unjudged }: Report): string {
  const expected = results.filter(({ listed }) => listed === 'as-expected').length;
  const stale = results.filter(({ listed }) => listed === 'unexpected').length;
  return [
    `${summary.passed} passed`,
    `${summary.failed} failed${expected > 0 ? ` (${expected} as expected)` : ''}`,
    `${summary.errored} errored`,
    `${summary.unsupported} unsupported`,
    ...(summary.differed ? [`${summary.differed} differed`] : []),
    ...(stale > 0 ? [`${stale} not as listed`] : []),
    ...(notPlayed ? [`${notPlayed} not played`] : []),
    ...(unjudged ? [`${unjudged.length} not judged`] : []),
  ].join(', ');
}

export function subjectTitle({ name, version }: Report['subject']): string {
  return plainLine(version ? `${name} ${version}` : name);
}

function whyUnexpected({ status, departure }: Result): string {
  // A report of the first release does not say how.
  const what =
    status === 'failed' ? 'it failed on other clauses than those listed' : `it is now ${status}`;
  return `${departure ?? `listed as an expected failure, but ${what}`}; --update-expected-failures rewrites the list`;
}

export function explainFailure(failure: Failure, file: string, clauses: ClauseNotes): string[] {
  const { golden, expected, actual } = failure;
  const field = (label: string, value: string | undefined): string[] =>
    value === undefined ? [] : [`  ${(label && `${label}:`).padEnd(10)}${value}`];
  return [
    `${describePlace({ file, line: failure.line })}, step ${failure.step}: ${failure.stepText}`,
    `  ${failure.message}${failure.minor ? ' (minor)' : ''}`,
    ...(failure.witness ?? []).flatMap((act, at) => field(at === 0 ? 'steps' : '', act)),
    ...field('expected', golden?.expected ?? show(expected)),
    ...field(failure.kind === 'law' ? 'state' : 'actual', golden?.actual ?? show(actual)),
    ...field('allowed', failure.allowed),
    ...field('diff', golden?.diff),
    ...field('accept', golden?.accept),
    ...failure.clauses.flatMap((id) =>
      field('clause', `${id} (${clauses[id]?.strength}): ${clauses[id]?.sentence}`),
    ),
  ];
}

function show(value: Value | undefined): string | undefined {
  return value === undefined ? undefined : abbreviate(showValue(value), 600);
}
