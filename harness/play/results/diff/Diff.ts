import type { Report } from '../Report.js';

/** One cause, where it shows best. */
export interface DiffFinding {
  /** `errored` stands for a crash or a time-out of the adapter. */
  readonly clauses: readonly string[];
  readonly code?: string;
  readonly message: string;
  readonly minor: boolean;
  readonly scenario: string;
  readonly file: string;
  readonly step: number;
  readonly steps?: readonly string[];
  /** The scenarios in which it shows; for what is new or mended, those that changed. */
  readonly spoils: number;
  /** The library's error, where that is what went wrong. */
  readonly threw?: string;
  readonly area?: string;
  /** Set on a new finding that the old run had no check for. */
  readonly wasUnchecked?: boolean;
}

export interface HabitChange {
  readonly clause: string;
  readonly area?: string;
  readonly from: string;
  readonly to: string;
}

export interface Diff {
  readonly scrollproofDiff: 1;
  /** Nothing is new. */
  readonly ok: boolean;
  readonly subjects: readonly [older: Report['subject'], newer: Report['subject']];
  readonly new: readonly DiffFinding[];
  readonly mended: readonly DiffFinding[];
  readonly unchanged: readonly DiffFinding[];
  /** Of the old run, where the new one did not get as far as to tell. */
  readonly unchecked: readonly DiffFinding[];
  /** What the new run could not judge, with the cause. */
  readonly unjudged: readonly string[];
  /** Those of a page that only the old run judged. */
  readonly lostAreas: readonly { readonly area: string; readonly reason: string }[];
  readonly habits: readonly HabitChange[];
  /** Kinds among them. */
  readonly capabilities: { readonly gained: readonly string[]; readonly lost: readonly string[] };
}
