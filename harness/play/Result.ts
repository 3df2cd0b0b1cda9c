import type { Value } from '../base/values/Value.js';
import type { Saying } from '../base/wording.js';
import type { Evidence, Mismatch } from '../images/goldens/checkGolden.js';

export const STATUSES = ['passed', 'failed', 'errored', 'unsupported', 'differed'] as const;

/** `differed`: it broke only clauses that it is not held to, or only in a minor way. That is neither a pass nor a failure. */
export type Status = (typeof STATUSES)[number];

/** The reason of a result on a web page whose failures have no witness. */
export const UNDECIDED =
  'is undecided: real input on a fresh load did not show the suspected fault';

/** Something that a step showed to be wrong. */
export interface Finding extends Saying {
  readonly kind: 'expectation' | 'law' | 'golden';
  /** Made from the code and its values, for people to read. */
  readonly message: string;
  /** The law that was broken. Other findings are charged to the clauses that the scenario covers. */
  readonly clause?: string;
  /** True, but unimportant. It fails only under `--strict`. */
  readonly minor?: boolean;
  /** What the law allowed for, such as the subject's tolerance. */
  readonly allowed?: string;
  /** The edition of the suite that brought this check, if not the first. */
  readonly since?: number;
  /** The first edition checked this too, but only in the scenarios that cover its clause. */
  readonly wasExpected?: boolean;
  /** The library's error, where that is what went wrong. */
  readonly threw?: string;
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

/** A report of the first two releases has no codes. */
export interface Failure
  extends Omit<Finding, 'clause' | 'wasExpected' | keyof Saying>, Partial<Saying>, StepPlace {
  readonly clauses: readonly string[];
  /** On a web page: the acts of a person that showed it again on a fresh load, in words. */
  readonly witness?: readonly string[];
}

/** The part of a web page that a scenario was played on. */
export interface AreaNote {
  readonly page: string;
  readonly selector: string;
  /** The words after `scrollproof` that play it again. */
  readonly replay: readonly string[];
  /** The page at the first failure, with the fault marked. */
  readonly picture?: string;
  /** The file of the witness, as a scenario of the kind `page`. */
  readonly witness?: string;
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
  /** The kind or capability that the subject would have had to declare. */
  readonly lacks?: string;
  /** The steps up to the first broken law, where those are few. */
  readonly steps?: readonly string[];
  /** A habit or a policy of the subject excused what the first edition of the suite would have failed. */
  readonly excused?: boolean;
  readonly stoppedAt?: StepPlace;
  readonly area?: AreaNote;
  readonly stderr?: string;
  /** The case that held, by policy clause. */
  readonly policies?: Readonly<Record<string, string>>;
  readonly updatedGoldens?: readonly string[];
  /** Set when an expected-failures file has a say on the scenario. */
  readonly listed?: 'as-expected' | 'unexpected';
  /** It is as expected only because the file is older than the checks that it fails. */
  readonly newer?: boolean;
  /** How it departs from the file. */
  readonly departure?: string;
}
