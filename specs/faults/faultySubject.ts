import { ModuleSubject } from '../../harness/subjects/ModuleSubject.js';
import { createReference } from '../../harness/subjects/reference/createReference.js';
import type { Subject } from '../../harness/subjects/Subject.js';
import { KINDS } from '../profiles.js';
import type { Fault } from './Fault.js';

/** It is held to the required clauses only, as a stranger's library would be. */
export function faultySubject({ name, kind, construct }: Fault): Subject {
  return new ModuleSubject(
    name,
    createReference(KINDS, {
      info: { name, heldTo: 'required' },
      constructors: { [kind]: construct },
    }),
    KINDS,
  );
}
