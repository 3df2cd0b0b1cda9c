import type { Profile } from '../../harness/fuzz/Generator.js';
import { geometryProfile } from './geometryGenerator.js';
import { lanternaProfile } from './lanternaGenerator.js';
import { scrollbarProfile } from './scrollbarGenerator.js';
import { scrollPaneProfile } from './scrollPaneGenerator.js';
import { viewProfile } from '../view/viewGenerator.js';

export const PROFILES: readonly Profile[] = [
  viewProfile,
  scrollbarProfile,
  scrollPaneProfile,
  lanternaProfile,
  geometryProfile,
];
