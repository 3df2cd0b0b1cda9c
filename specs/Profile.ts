import type { ValueType } from '../harness/base/values/ValueType.js';
import type { SequenceGenerator } from '../harness/fuzz/SequenceGenerator.js';
import type { KindChecks } from '../harness/play/checkAdapter.js';
import type { Study } from '../harness/play/Watcher.js';
import type { Kind } from '../harness/scenario/kinds/Kind.js';
import type { ScenarioData } from '../harness/scenario/Scenario.js';
import type { Variant } from '../harness/subjects/reference/createReference.js';
import type { Specimens } from './faults/Specimen.js';

/** A kind that any toolkit can offer, and that laws judge. */
export interface Profile {
  /** Of its kind, and of its folder in `specs/`, which has `clauses/` and `scenarios/`. */
  readonly name: string;
  /** Its own kind, and those that are reached through it. */
  readonly kinds: readonly Kind[];
  /** What an adapter answers to `get state`. */
  readonly state: ValueType;
  /** Probes a subject's habits, and then watches it. */
  readonly study: () => Study;
  /** The clauses that its watcher checks. */
  readonly laws: readonly string[];
  /** More subjects that are made of the reference's parts, by name. */
  readonly subjects: ReadonlyMap<string, Variant>;
  /** These are loaded only by the commands that use them. */
  loadAdapterChecks(): Promise<KindChecks>;
  /** By the name of their file in `scenarios/composed/`. */
  composeScenarios(): Promise<ReadonlyMap<string, readonly ScenarioData[]>>;
  /** Those that `check` makes for a web page. They are in no file. */
  pageScenarios(): Promise<readonly ScenarioData[]>;
  loadGenerator(): Promise<SequenceGenerator>;
  loadSpecimens(): Promise<Specimens>;
}
