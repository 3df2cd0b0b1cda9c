import { describePlace } from '../base/errors/InputError.js';
import { plainLine, shellWord } from '../base/escape.js';
import type { Result } from '../play/Result.js';
import { findCauses } from '../play/results/findCauses.js';
import type { Cause } from '../play/results/findCauses.js';
import { isUnexpected } from '../play/results/Report.js';
import type { Report } from '../play/results/Report.js';
import { withoutObject } from '../play/results/withoutObject.js';
import { explain, explainFailure, headline } from './explain.js';

/** So that the symptoms of one fault fit on a screen, also where they are taken for several. */
const IN_FULL = 2;
const MOST_STEPS = 9;
const MOST_CLAUSES = 4;

/** One cause, as lines that are safe to print. */
export interface Told {
  readonly label: 'failed' | 'errored' | 'minor' | 'differed' | 'newer' | 'not as listed';
  readonly title: string;
  readonly lines: readonly string[];
}

export interface TellOptions {
  /** With these, each finding ends with the command that replays it. */
  readonly subjectFlags?: readonly string[] | undefined;
  readonly verbose?: boolean | undefined;
}

/** What a reader should look at, a cause at a time and worst first. */
export function tellFindings(report: Report, options: TellOptions = {}): Told[] {
  const causes = findCauses(report.results.filter(({ status }) => status !== 'errored')).filter(
    ({ listed }) => listed !== 'as-expected',
  );
  const ranked = [
    ...causes.filter(({ result }) => isUnexpected(result)),
    ...causes.filter(({ result }) => !isUnexpected(result)),
  ];
  let inFull = 0;
  const told = ranked.map((cause) => {
    const standsAlone = cause.failure.kind === 'golden' || cause.clauses.length === 0;
    return tellCause(
      cause,
      report,
      options,
      standsAlone || options.verbose === true || inFull++ < IN_FULL,
    );
  });
  return [...tellTroubles(report, options), ...told];
}

/** What is no failure of the library: an adapter's error, or a list that is out of date. */
function tellTroubles({ results, clauses }: Report, options: TellOptions): Told[] {
  const groups = new Map<string, Result[]>();
  for (const result of results) {
    if (
      result.status !== 'errored' &&
      !(result.listed === 'unexpected' && result.failures.length === 0)
    )
      continue;
    const group = groups.get(headline(result)) ?? [];
    groups.set(headline(result), group);
    group.push(result);
  }
  return [...groups.values()].flatMap(([first, ...others]): Told[] => {
    if (!first) return [];
    const lines = [
      ...explain(first, clauses),
      ...(first.stoppedAt && first.status === 'errored' ? replayLine(first, options) : []),
      ...(others.length > 0 ? [`  the same in ${count(others.length, 'more scenario')}`] : []),
    ];
    return [
      {
        label: first.status === 'errored' ? 'errored' : 'not as listed',
        title: plainLine(first.name),
        lines,
      },
    ];
  });
}

function tellCause(
  cause: Cause,
  { clauses: notes }: Report,
  options: TellOptions,
  inFull: boolean,
): Told {
  const { result, failure, clauses, spoils, minor, listed } = cause;
  const label = listed
    ? 'newer'
    : minor
      ? 'minor'
      : result.status === 'differed'
        ? 'differed'
        : 'failed';
  const place = `${describePlace({ file: result.file, line: failure.line })}, step ${failure.step}`;
  const others =
    clauses.slice(1, MOST_CLAUSES + 1).join(', ') +
    (clauses.length > MOST_CLAUSES + 1 ? ` and ${clauses.length - MOST_CLAUSES - 1} more` : '');
  const reach = `${count(spoils, 'scenario')}${failure.kind === 'law' && others ? `, where it also breaks ${others}` : ''}`;
  const tail = [
    ...replayLine(result, options),
    ...(result.departure ? [`  ${headline(result)}`] : []),
  ];
  const told = (title: string, lines: readonly string[]): Told => ({
    label,
    title: plainLine(title),
    lines: lines.map(plainLine),
  });
  if (failure.kind !== 'law' && failure.threw === undefined) {
    const lines = inFull
      ? explain({ ...result, failures: [failure], listed: undefined }, notes)
      : [`${place}: ${failure.message}`];
    return told(result.name, [...lines, ...(spoils > 1 ? [field('spoils', reach)] : []), ...tail]);
  }
  const message = result.area
    ? `${result.area.selector}: ${withoutObject(failure)}`
    : failure.message;
  const title = `${failure.kind === 'law' ? `${clauses[0]}: ` : ''}${message}`;
  if (!inFull)
    return told(`${title} (${count(spoils, 'scenario')})`, tail.length > 0 ? tail : [place]);
  const steps = failure.witness
    ? shorten(failure.witness)
    : result.steps && result.steps.length >= failure.step
      ? shorten(result.steps)
      : [failure.stepText];
  return told(title, [
    `${place}: ${result.name}`,
    ...steps.map((step, at) => field(at === 0 ? 'steps' : '', step)),
    ...explainFailure(
      { ...failure, witness: undefined, clauses: failure.kind === 'law' ? failure.clauses : [] },
      result.file,
      notes,
    ).slice(2),
    ...explain(
      { ...result, failures: [], listed: undefined, reason: undefined, stoppedAt: undefined },
      notes,
    ),
    field('spoils', reach),
    ...tail,
  ]);
}

function shorten(steps: readonly string[]): readonly string[] {
  if (steps.length <= MOST_STEPS) return steps;
  return [
    ...steps.slice(0, 2),
    `… ${count(steps.length - MOST_STEPS + 1, 'step')} …`,
    ...steps.slice(3 - MOST_STEPS),
  ];
}

function replayLine({ file, id, area }: Result, { subjectFlags }: TellOptions): string[] {
  const words = area?.replay ?? (subjectFlags && ['replay', file, '--id', id, ...subjectFlags]);
  return [
    ...(area?.picture ? [field('picture', area.picture)] : []),
    ...(words?.length
      ? [field('replay', ['npx', 'scrollproof', ...words].map(shellWord).join(' '))]
      : []),
  ];
}

function field(label: string, value: string): string {
  return `  ${(label && `${label}:`).padEnd(10)}${value}`;
}

function count(number: number, noun: string): string {
  return `${number} ${noun}${number === 1 ? '' : 's'}`;
}
