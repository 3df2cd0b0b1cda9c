import type { KindChecks } from '../harness/play/checkAdapter.js';
import { KindTable } from '../harness/scenario/kinds/KindTable.js';
import { REFERENCE_KINDS } from '../harness/scenario/kinds/referenceKinds.js';
import { layoutProfile } from './layout/layoutProfile.js';
import { listProfile } from './list/listProfile.js';
import { pageKind } from './page/pageKind.js';
import type { Profile } from './Profile.js';
import { viewProfile } from './view/viewProfile.js';

/** The table of profiles. */
export const PROFILES: readonly Profile[] = [viewProfile, listProfile, layoutProfile];

export const KINDS = new KindTable([
  ...PROFILES.flatMap(({ kinds }) => kinds),
  pageKind,
  ...REFERENCE_KINDS,
]);

export function loadAdapterChecks(): Promise<KindChecks[]> {
  return Promise.all(PROFILES.map((profile) => profile.loadAdapterChecks()));
}
