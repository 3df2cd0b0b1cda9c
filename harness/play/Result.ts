import type { Evidence, Mismatch } from '../images/goldens/checkGolden.js';
import type { Value } from '../base/values/Value.js';

export const STATUSES = ['passed', 'failed', 'errored', 'unsupported', 'differed'] as const;

/** `differed`: it broke only clauses that it is not held to. That is neither a pass nor a failure. */
export type Status = (typeof STATUSES)[number];

/** Something that a step showed to be wrong. */
export interface Finding {
  readonly kind: 'expectation' | 'law' | 'golden';
  readonly message: string;
  /** The law that was broken. Other findings are charged to the clauses that the scenario covers. */
  readonly clause?: string;
  readonly path?: string;
  readonly expected?: Value;
  readonly actual?: Value;
  readonly golden?: Evidence & {
    readonly file: string;
    readonly reason: Mismatch['reason'];
    readonly pixels?: number;
    readonly accept: string;
  };
}

/** Where in its scenario something happened. Steps count from 1. */
export interface StepPlace {
  readonly step: number;
  readonly stepText: string;
  readonly line?: number;
}

export interface Failure extends Omit<Finding, 'clause'>, StepPlace {
  readonly clauses: readonly string[];
}

export interface Result {
  readonly id: string;
  readonly name: string;
  readonly file: string;
  readonly covers: readonly string[];
  readonly status: Status;
  readonly failures: readonly Failure[];
  /** Why play ended early, or left something out, when that was not the library's fault. */
  readonly reason?: string;
  readonly stoppedAt?: StepPlace;
  readonly stderr?: string;
  /** The case that held, by policy clause. */
  readonly policies?: Readonly<Record<string, string>>;
  readonly updatedGoldens?: readonly string[];
  /** Set when an expected-failures file lists the scenario. */
  readonly listed?: 'as-expected' | 'unexpected';
}
