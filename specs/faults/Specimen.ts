import type { Constructor } from '../../harness/scenario/kinds/Kind.js';
import type { KindTable } from '../../harness/scenario/kinds/KindTable.js';
import type { Handler } from '../../harness/subjects/protocol/messages.js';
import { createReference } from '../../harness/subjects/reference/createReference.js';

/** A subject whose right verdict is known: one with a seeded fault, or a correct design. */
export interface Specimen {
  readonly name: string;
  readonly kind: string;
  create(kinds: KindTable): Handler;
}

/** What a profile's laws are measured by. */
export interface Specimens {
  readonly faults: readonly Specimen[];
  readonly designs: readonly Specimen[];
  /** Every two designs that go together. */
  pairs(): Specimen[];
  /** Every fault, in every other design in which it can show. */
  transplants(): Specimen[];
}

/** A subclass of a reference class with one bug put in. It is held only to what a stranger's library would be. */
export function referenceFault(name: string, kind: string, construct: Constructor): Specimen {
  const variant = {
    info: { name, heldTo: 'required' as const },
    constructors: { [kind]: construct },
  };
  return { name, kind, create: (kinds) => createReference(kinds, variant) };
}
