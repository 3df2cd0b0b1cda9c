import type { Result, Status, StepPlace } from '../Result.js';
import type { ClauseNote, Report } from './Report.js';

export interface Cell {
  readonly status: Status;
  /** It broke the clause only in a minor way. */
  readonly minor?: boolean;
  /** The permitted behaviour that it chose. */
  readonly policy?: string;
  /** Scenarios of the clause that it could not play, beside others that it passed. */
  readonly unsupported?: number;
  /** The first step at which it leaves the clause. */
  readonly divergence?: Partial<StepPlace> & {
    readonly scenario: string;
    readonly file: string;
    readonly message: string;
  };
}

export interface MatrixRow extends ClauseNote {
  readonly clause: string;
  /** One for each subject, in order. */
  readonly cells: readonly Cell[];
}

export interface Matrix {
  readonly scrollproofComparison: 1;
  readonly subjects: readonly (Report['subject'] & Pick<Report, 'summary'>)[];
  readonly rows: readonly MatrixRow[];
}

/** Clauses against subjects. A scenario that covers no clause is a row of its own. */
export function buildMatrix(reports: readonly Report[]): Matrix {
  const notes = new Map(reports.flatMap((report) => Object.entries(report.clauses)));
  const columns = reports.map((report) => {
    const byClause = new Map<string, Result[]>();
    for (const result of report.results) {
      if (result.covers.length === 0)
        notes.set(result.id, { sentence: result.name, strength: 'required' });
      for (const clause of new Set([
        ...ownClauses(result),
        ...result.failures.flatMap((failure) => failure.clauses),
      ])) {
        const results = byClause.get(clause) ?? [];
        byClause.set(clause, results);
        results.push(result);
      }
    }
    return byClause;
  });
  const rows = [...notes]
    .map(([clause, note]) => ({
      clause,
      ...note,
      cells: columns.map((column) => cellFor(clause, column.get(clause) ?? [])),
    }))
    .filter(({ cells }) => cells.some(({ status }) => status !== 'unsupported'))
    .toSorted((a, b) => (a.clause < b.clause ? -1 : 1));
  return {
    scrollproofComparison: 1,
    subjects: reports.map(({ subject, summary }) => ({ ...subject, summary })),
    rows,
  };
}

function ownClauses(result: Result): readonly string[] {
  return result.covers.length > 0 ? result.covers : [result.id];
}

function cellFor(clause: string, results: readonly Result[]): Cell {
  const breaches = results.flatMap((result) =>
    result.failures
      // A golden that nobody has written yet says nothing about the library.
      .filter(({ golden }) => golden?.reason !== 'missing')
      .filter(({ clauses }) => (clauses.length > 0 ? clauses : ownClauses(result)).includes(clause))
      .map((failure) => ({ result, failure })),
  );
  // The clause's own scenario shows it best.
  const failing = breaches.filter(
    ({ result, failure }) => result.status !== 'differed' && !failure.minor,
  );
  const breach =
    failing.find(({ result }) => result.covers.includes(clause)) ?? failing[0] ?? breaches[0];
  if (breach) {
    const { result, failure } = breach;
    const { step, stepText, line, message } = failure;
    const divergence = { scenario: result.id, file: result.file, line, step, stepText, message };
    const { minor } = failure;
    return {
      status: minor || result.status === 'differed' ? 'differed' : 'failed',
      ...(minor && { minor }),
      divergence,
    };
  }
  const errored = results.find(({ status }) => status === 'errored');
  if (errored) {
    return {
      status: 'errored',
      divergence: {
        scenario: errored.id,
        file: errored.file,
        ...errored.stoppedAt,
        message: errored.reason ?? '',
      },
    };
  }
  // One that broke some other law has still kept this clause, if it was played to its end.
  const kept = results.filter(
    ({ reason, failures }) => reason === undefined && failures.every(({ kind }) => kind === 'law'),
  );
  if (kept.length === 0) return { status: 'unsupported' };
  const policies = [...new Set(kept.flatMap((result) => result.policies?.[clause] ?? []))];
  const unsupported = results.length - kept.length;
  return {
    status: 'passed',
    ...(policies.length > 0 && { policy: policies.join(', ') }),
    ...(unsupported > 0 && { unsupported }),
  };
}
