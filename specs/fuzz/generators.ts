import type { SequenceGenerator } from '../../harness/fuzz/SequenceGenerator.js';
import { PROFILES } from '../profiles.js';
import { geometryGenerator } from './geometryGenerator.js';
import { lanternaGenerator } from './lanternaGenerator.js';
import { scrollbarGenerator } from './scrollbarGenerator.js';
import { scrollPaneGenerator } from './scrollPaneGenerator.js';

export async function loadGenerators(): Promise<SequenceGenerator[]> {
  const ofProfiles: SequenceGenerator[] = [];
  // One at a time, since Jest cannot link two imports of one package at once.
  for (const profile of PROFILES) ofProfiles.push(await profile.loadGenerator());
  return [
    ...ofProfiles,
    scrollbarGenerator,
    scrollPaneGenerator,
    lanternaGenerator,
    geometryGenerator,
  ];
}
