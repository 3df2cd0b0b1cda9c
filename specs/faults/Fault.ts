import type { Constructor } from '../../harness/scenario/kinds/Kind.js';
import { ModuleSubject } from '../../harness/subjects/ModuleSubject.js';
import { createReference } from '../../harness/subjects/reference/createReference.js';
import type { Subject } from '../../harness/subjects/Subject.js';

/** A subclass of a reference class with one bug put in, of a kind that real projects have shipped. */
export interface Fault {
  readonly name: string;
  readonly kind: string;
  readonly construct: Constructor;
}

/** It is held to the required clauses only, as a stranger's library would be. */
export function faultySubject({ name, kind, construct }: Fault): Subject {
  return new ModuleSubject(
    name,
    createReference({ info: { name, heldTo: 'required' }, constructors: { [kind]: construct } }),
  );
}
