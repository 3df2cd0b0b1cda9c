import type { Catalogue, Strength } from '../../scenario/Catalogue.js';
import type { SubjectInfo } from '../../subjects/protocol/messages.js';
import type { Result, Status } from '../Result.js';
import { findCauses } from './findCauses.js';
import type { Cause } from './findCauses.js';
import type { PartNote } from './parts.js';

/** Counts of scenarios. `differed` is there only when some did. */
export interface Summary {
  readonly passed: number;
  readonly failed: number;
  readonly errored: number;
  readonly unsupported: number;
  readonly differed?: number;
}

export interface Shard {
  /** From 1. */
  readonly index: number;
  readonly count: number;
  /** The scenarios, or the jobs, of all shards together, and a digest of them. */
  readonly total: number;
  readonly selection: string;
  /** `check` deals out whole jobs. */
  readonly jobs?: readonly PartNote[];
}

export interface ClauseNote {
  readonly sentence: string;
  readonly strength: Strength;
}

/** What a run is, apart from its results. */
export interface RunFacts {
  /** Only the name, if the subject never answered the handshake. */
  readonly subject: Pick<SubjectInfo, 'name'> & Partial<SubjectInfo>;
  readonly unusedGoldens: readonly string[];
  readonly notices: readonly string[];
  readonly shard?: Shard;
  /** Scenarios that `--bail` left out. */
  readonly notPlayed?: number;
  /** What the expected-failures file lists and is gone: a scenario's id, or a capability. These fail the run. */
  readonly staleEntries?: readonly string[];
  /** A few lines on each scrolling area of the pages. */
  readonly found?: readonly string[];
  /** Each page that could not be judged, with the cause. These fail the run. */
  readonly unjudged?: readonly string[];
  /** What was suspected on a page, and no person's acts showed again. These fail nothing. */
  readonly undecided?: readonly string[];
}

/** One cause of failures, and where among the results it shows best. */
export interface CauseNote extends Pick<Cause, 'clauses' | 'minor' | 'listed' | 'spoils'> {
  /** A report of the first two releases has none. */
  readonly code?: string;
  /** For a cause on a web page. */
  readonly page?: string;
  readonly selector?: string;
  readonly message: string;
  readonly scenario: string;
  readonly step: number;
}

/** It holds no times, so that equal runs give equal reports. */
export interface Report extends RunFacts {
  readonly scrollproofReport: 1;
  readonly ok: boolean;
  readonly summary: Summary;
  /** Worst first. A report of the first release has none. */
  readonly causes?: readonly CauseNote[];
  readonly results: readonly Result[];
  /** Each clause that a result names. */
  readonly clauses: Readonly<Record<string, ClauseNote>>;
}

export function buildReport(
  facts: RunFacts,
  results: readonly Result[],
  describe: (id: string) => ClauseNote | undefined,
): Report {
  const named = results.flatMap((result) => [
    ...result.covers,
    ...result.failures.flatMap((failure) => failure.clauses),
    ...Object.keys(result.policies ?? {}),
  ]);
  const clauses = [...new Set(named)].toSorted().flatMap((id) => {
    const clause = describe(id);
    return clause ? [[id, { sentence: clause.sentence, strength: clause.strength }] as const] : [];
  });
  const ok =
    !results.some(isUnexpected) &&
    !facts.staleEntries &&
    !facts.unjudged &&
    (facts.shard !== undefined || !nothingWasChecked(results));
  return {
    scrollproofReport: 1,
    ok,
    summary: summarise(results),
    ...facts,
    causes: findCauses(results).map(({ result, failure: { code, message, step }, ...cause }) => ({
      ...(code && { code }),
      ...(result.area && { page: result.area.page, selector: result.area.selector }),
      message,
      ...cause,
      scenario: result.id,
      step,
    })),
    results,
    clauses: Object.fromEntries(clauses),
  };
}

export function describeWith(catalogue: Catalogue): (id: string) => ClauseNote | undefined {
  return (id) => catalogue.find(id);
}

/** Whether this result makes the run fail. */
export function isUnexpected({ status, listed }: Result): boolean {
  if (listed) return listed === 'unexpected';
  return status === 'failed' || status === 'errored';
}

export function nothingWasChecked(results: readonly Result[]): boolean {
  return results.every(({ status }) => status === 'unsupported');
}

export function exitStatusOf(report: Report): 0 | 1 | 2 {
  if (report.ok) return 0;
  return report.results.some(isUnexpected) || report.staleEntries ? 1 : 2;
}

function summarise(results: readonly Result[]): Summary {
  const count = (status: Status): number =>
    results.filter((result) => result.status === status).length;
  const differed = count('differed');
  return {
    passed: count('passed'),
    failed: count('failed'),
    errored: count('errored'),
    unsupported: count('unsupported'),
    ...(differed > 0 && { differed }),
  };
}
