import { KindTable } from '../harness/scenario/kinds/KindTable.js';
import { REFERENCE_KINDS } from '../harness/scenario/kinds/referenceKinds.js';
import type { Profile } from './Profile.js';
import { viewProfile } from './view/viewProfile.js';

/** The table of profiles. */
export const PROFILES: readonly Profile[] = [viewProfile];

export const KINDS = new KindTable([...PROFILES.flatMap(({ kinds }) => kinds), ...REFERENCE_KINDS]);
