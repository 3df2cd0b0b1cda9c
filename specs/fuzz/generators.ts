import type { Profile } from '../../harness/fuzz/Profile.js';
import { geometryProfile } from './geometryProfile.js';
import { lanternaProfile } from './lanternaProfile.js';
import { scrollbarProfile } from './scrollbarProfile.js';
import { scrollPaneProfile } from './scrollPaneProfile.js';
import { viewProfile } from './viewProfile.js';

export const PROFILES: readonly Profile[] = [
  viewProfile,
  scrollbarProfile,
  scrollPaneProfile,
  lanternaProfile,
  geometryProfile,
];
