import type { ValueType } from '../harness/base/values/ValueType.js';
import type { SequenceGenerator } from '../harness/fuzz/SequenceGenerator.js';
import type { KindChecks } from '../harness/play/checkAdapter.js';
import type { StartWatcher } from '../harness/play/Watcher.js';
import type { Kind } from '../harness/scenario/kinds/Kind.js';
import type { Variant } from '../harness/subjects/reference/createReference.js';
import type { Fault } from './faults/Fault.js';

/** A kind that any toolkit can offer, and that laws judge. */
export interface Profile {
  /** Of its kind, and of its folder in `specs/`, which has `clauses/` and `scenarios/`. */
  readonly name: string;
  /** Its own kind, and those that are reached through it. */
  readonly kinds: readonly Kind[];
  /** What an adapter answers to `get state`. */
  readonly state: ValueType;
  readonly watcher: StartWatcher;
  /** The clauses that its watcher checks. */
  readonly laws: readonly string[];
  /** More subjects that are made of the reference's parts, by name. */
  readonly subjects: ReadonlyMap<string, Variant>;
  /** These are loaded only by the commands that use them. */
  loadAdapterChecks(): Promise<KindChecks>;
  loadGenerator(): Promise<SequenceGenerator>;
  loadFaults(): Promise<readonly Fault[]>;
}
