import type { ScenarioData } from '../../../harness/scenario/Scenario.js';
import { buttonScenarios } from './buttonScenarios.js';
import { contentScenarios } from './contentScenarios.js';
import { holdScenarios } from './holdScenarios.js';
import { layoutScenarios } from './layoutScenarios.js';
import { meansScenarios } from './meansScenarios.js';
import { motionScenarios } from './motionScenarios.js';
import { nestingScenarios } from './nestingScenarios.js';
import { requestScenarios } from './requestScenarios.js';
import { revealScenarios } from './revealScenarios.js';
import { timingScenarios } from './timingScenarios.js';
import { touchScenarios } from './touchScenarios.js';

/** The product of inputs, places and circumstances, by the name of the file that `npm run generate` writes. */
export function composeScenarios(): Map<string, ScenarioData[]> {
  return new Map([
    ['buttons', buttonScenarios()],
    ['content', contentScenarios()],
    ['holds', holdScenarios()],
    ['layout', layoutScenarios()],
    ['means', meansScenarios()],
    ['motion', motionScenarios()],
    ['nesting', nestingScenarios()],
    ['requests', requestScenarios()],
    ['reveal', revealScenarios()],
    ['timing', timingScenarios()],
    ['touch', touchScenarios()],
  ]);
}
