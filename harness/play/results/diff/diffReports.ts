import type { Wording } from '../../../base/wording.js';
import type { Failure, Result } from '../../Result.js';
import { findCauses } from '../findCauses.js';
import type { Cause } from '../findCauses.js';
import { releasedMessageOf, sortOf, withoutNumbers } from '../pins.js';
import type { Report } from '../Report.js';
import { withoutObject } from '../withoutObject.js';
import type { Diff, DiffFinding, HabitChange } from './Diff.js';
import { pairResults } from './pairResults.js';
import type { Pairing } from './pairResults.js';

const ERRORED = 'errored';

/** What the other run made of the same step: it failed alike, it got past it, or it cannot tell. */
type Standing = 'shared' | 'own' | 'unknown';

interface Sorted {
  /** Failures at steps that the other run got past. */
  readonly own: Cause[];
  readonly shared: Cause[];
  /** The other run has nothing like them, and never got that far. */
  readonly unknown: Cause[];
}

/** Failures are compared step by step, so that one fault cannot hide behind another in the same scenarios. */
export function diffReports(older: Report, newer: Report, released: Wording = {}): Diff {
  const pairing = pairResults(older, newer);
  const [was, now] = [
    sort(older, newer, pairing, false, released),
    sort(newer, older, pairing, true, released),
  ];
  const fresh = [
    ...now.own.map(toFinding),
    ...now.unknown.map((cause) => ({ ...toFinding(cause), wasUnchecked: true })),
  ];
  const [had, has] = [older, newer].map(({ subject: { kinds, capabilities } }) =>
    kinds && capabilities ? [...kinds, ...capabilities] : undefined,
  );
  const only = (these?: readonly string[], those?: readonly string[]): string[] =>
    (those && these?.filter((each) => !those.includes(each))) ?? [];
  return {
    scrollproofDiff: 1,
    ok: fresh.length === 0,
    subjects: [older.subject, newer.subject],
    new: fresh,
    mended: was.own.map(toFinding),
    unchanged: now.shared.map(toFinding),
    unchecked: was.unknown.map(toFinding),
    unjudged: newer.unjudged ?? [],
    lostAreas: lostAreas(older, newer, pairing),
    habits: changedHabits(newer, pairing),
    capabilities: { gained: only(has, had), lost: only(had, has) },
  };
}

function sort(
  report: Report,
  other: Report,
  pairing: Pairing,
  isNewer: boolean,
  released: Wording,
): Sorted {
  // The first release wrote no causes, and had other laws and words.
  const isAlike = !report.causes === !other.causes;
  const symptoms = (result: Result, failure: Failure): string[] =>
    symptomsOf(result, failure).map((each) => `${pairing.scopeOf(result)} ${each}`);
  const known = new Set(
    other.results.flatMap((result) =>
      failuresOf(result).flatMap((failure) => symptoms(result, failure)),
    ),
  );
  const judged = report.results.map((result) => {
    const partner = pairing.partnerOf(result);
    const failures = failuresOf(result);
    const standings = failures.map((failure) =>
      standingOf(result, failure, partner, { isAlike, isNewer, released }),
    );
    return { result, failures, standings };
  });
  const origins = new Map<Result, Result>();
  const causesWhere = (isTaken: (standing: Standing | undefined) => boolean): Cause[] =>
    findCauses(
      judged.map(({ result, failures, standings }) => {
        const { listed: _listed, ...unlisted } = result;
        const part = { ...unlisted, failures: failures.filter((_, at) => isTaken(standings[at])) };
        origins.set(part, result);
        return part;
      }),
    );
  const namesOf = ({ result, failure, clauses }: Cause): string[] =>
    symptoms(origins.get(result) ?? result, { ...failure, clauses });
  const own = causesWhere((standing) => standing === 'own');
  const told = new Set(own.flatMap(namesOf));
  const rest = causesWhere((standing) => standing !== 'own');
  const isKnown = (cause: Cause): boolean => namesOf(cause).some((name) => known.has(name));
  return {
    own,
    shared: rest.filter(isKnown),
    unknown: rest.filter(
      (cause) => !isKnown(cause) && !namesOf(cause).some((name) => told.has(name)),
    ),
  };
}

/** A golden that nobody has written yet says nothing about the library. A crash does. */
function failuresOf({ failures, status, reason = '', stoppedAt }: Result): Failure[] {
  const crash: Failure = {
    kind: 'expectation',
    message: reason,
    clauses: [ERRORED],
    step: 0,
    stepText: '',
    ...stoppedAt,
  };
  return [
    ...failures.filter(({ golden }) => golden?.reason !== 'missing'),
    ...(status === 'errored' ? [crash] : []),
  ];
}

function symptomsOf({ name }: Result, { kind, clauses, threw }: Failure): readonly string[] {
  if (threw !== undefined) return [`threw ${threw}`];
  return kind === 'golden' || clauses.length === 0 ? [`${kind} ${name}`] : clauses;
}

function standingOf(
  result: Result,
  failure: Failure,
  partner: Result | undefined,
  { isAlike, isNewer, released }: { isAlike: boolean; isNewer: boolean; released: Wording },
): Standing {
  if (!partner) return 'unknown';
  const names = symptomsOf(result, failure);
  const others = failuresOf(partner);
  const alike = others.filter(
    (other) =>
      (failure.minor || !other.minor) &&
      symptomsOf(partner, other).some((name) => names.includes(name)),
  );
  if (!isAlike) {
    if (alike.length > 0) return 'shared';
    return partner.status === 'passed' && (failure.since ?? 1) === 1 ? 'own' : 'unknown';
  }
  const here = alike.filter(({ step }) => step === failure.step);
  if (here.some((other) => isSameSort(other, failure, released))) return 'shared';
  // A law is reported once a scenario, so another breach of it may hide this one.
  if (here.length > 0) return isNewer ? 'own' : 'unknown';
  if (failure.kind === 'law' && alike.some(({ step }) => step < failure.step)) return 'unknown';
  return lastStepOf(partner, others) >= failure.step ? 'own' : 'unknown';
}

/** The words of a crash or an error are the library's, and name its files and lines. A report from before codes has only words. */
function isSameSort(a: Failure, b: Failure, released: Wording): boolean {
  const essenceOf = (failure: Failure): string => {
    if (failure.threw !== undefined) return failure.threw;
    if (failure.clauses[0] === ERRORED) return ERRORED;
    return a.code && b.code
      ? sortOf(failure)
      : withoutNumbers(releasedMessageOf(failure, released));
  };
  return essenceOf(a) === essenceOf(b);
}

/** The last step that was played to its end. */
function lastStepOf({ stoppedAt, lacks, status }: Result, failures: readonly Failure[]): number {
  if (lacks !== undefined && !stoppedAt) return -1;
  const end = failures.find(({ kind }) => kind === 'expectation')?.step ?? stoppedAt?.step;
  if (end !== undefined) return end - 1;
  return status === 'unsupported' ? -1 : Infinity;
}

function toFinding({ clauses, minor, result, failure, spoils }: Cause): DiffFinding {
  const { step, threw, code } = failure;
  return {
    clauses,
    ...(code && { code }),
    message: result.area ? withoutObject(failure) : failure.message,
    minor,
    scenario: result.id,
    file: result.file,
    step,
    ...(result.steps?.length === step && { steps: result.steps }),
    spoils,
    ...(threw !== undefined && { threw }),
    ...(result.area && { area: `${result.area.page} ${result.area.selector}` }),
  };
}

function lostAreas(older: Report, newer: Report, pairing: Pairing): Diff['lostAreas'] {
  const judgedIn = ({ results }: Report): Result[] =>
    results.filter(({ area, status }) => area && status !== 'unsupported');
  const kept = new Set(judgedIn(newer).map((result) => pairing.scopeOf(result)));
  const lost = new Map<string, string>();
  for (const result of judgedIn(older)) {
    const scope = pairing.scopeOf(result);
    if (kept.has(scope)) continue;
    const unread = newer.results.find((each) => pairing.scopeOf(each) === scope);
    lost.set(
      `${result.area?.page} ${result.area?.selector}`,
      unread?.reason ?? 'it no longer scrolls, or its page was not judged',
    );
  }
  return [...lost].map(([area, reason]) => ({ area, reason }));
}

function changedHabits({ results }: Report, pairing: Pairing): HabitChange[] {
  const changes = new Map<string, HabitChange>();
  for (const result of results) {
    for (const [clause, to] of Object.entries(result.policies ?? {})) {
      const from = pairing.partnerOf(result)?.policies?.[clause];
      if (from === undefined || from === to) continue;
      const change = { clause, ...(result.area && { area: result.area.selector }), from, to };
      changes.set(JSON.stringify(change), change);
    }
  }
  return [...changes.values()];
}
