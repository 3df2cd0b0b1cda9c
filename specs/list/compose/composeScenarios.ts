import type { ScenarioData } from '../../../harness/scenario/Scenario.js';
import { placeScenarios } from './placeScenarios.js';
import { pinnedScenarios, revealScenarios } from './revealScenarios.js';
import { rowScenarios } from './rowScenarios.js';
import { viewScenarios } from './viewScenarios.js';

/** By the name of the file that `npm run generate` writes. */
export function composeScenarios(): Map<string, ScenarioData[]> {
  return new Map([
    ['rows', rowScenarios()],
    ['places', [...placeScenarios(), ...revealScenarios(), ...pinnedScenarios()]],
    ['as-a-view', viewScenarios()],
  ]);
}
