import type { Arbitrary } from 'fast-check';
import type { Failure } from '../play/Result.js';
import type { Step } from '../scenario/Step.js';
import type { SubjectInfo } from '../subjects/protocol/messages.js';

/** Steps that only mean something together, such as a resize and its layout. State is compared after each move. */
export type Move = readonly Step[];

/** How to fuzz one kind. */
export interface SequenceGenerator {
  readonly kind: string;
  /** Its turns in each round of runs. */
  readonly turns?: number;
  /** Whether the subject declares enough to be fuzzed. By default the kind is enough. */
  readonly suits?: (subject: SubjectInfo) => boolean;
  /** Sequences that use only what all the subjects declare. */
  sequences(subjects: readonly SubjectInfo[]): Arbitrary<Move[]>;
  /** Present where the rules fix one answer: the paths to compare with the other subject's. */
  readonly compared?: (names: readonly string[]) => string[];
  /** The clause to charge a failure to that is not a broken law. `steps` end with the failing one. */
  clauseFor(steps: readonly Step[], failure: Pick<Failure, 'path' | 'actual'>): string;
}
