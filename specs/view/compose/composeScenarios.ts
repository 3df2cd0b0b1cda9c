import type { ScenarioData } from '../../../harness/scenario/Scenario.js';
import { buttonScenarios } from './buttonScenarios.js';
import { contentScenarios } from './contentScenarios.js';
import { layoutScenarios } from './layoutScenarios.js';
import { motionScenarios } from './motionScenarios.js';

/** The product of inputs, places and circumstances, by the name of the file that `npm run generate` writes. */
export function composeScenarios(): Map<string, ScenarioData[]> {
  return new Map([
    ['buttons', buttonScenarios()],
    ['content', contentScenarios()],
    ['layout', layoutScenarios()],
    ['motion', motionScenarios()],
  ]);
}
