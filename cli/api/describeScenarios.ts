import { InputError } from '../../harness/base/errors/InputError.js';
import { jestGlobals, ruleOf } from './jestGlobals.js';
import type { MatcherState } from './jestGlobals.js';
import { registerScenarios } from './registerScenarios.js';
import type { RunningScenario, ScenarioOptions } from './registerScenarios.js';

/** Registers a Jest test for each scenario. */
export function describeScenarios(given: string | ScenarioOptions = {}): void {
  const { describe, test, expect } = jestGlobals;
  if (!describe || !test || !expect)
    throw new InputError("describeScenarios needs Jest's globals; call it in a test file.");
  registerScenarios(
    {
      describe,
      test: (name, body) => test(name, () => body(running(expect.getState()))),
      skip: (name) => test.skip(name, () => {}),
    },
    given,
  );
}

function running(state: MatcherState): RunningScenario {
  return {
    ...ruleOf(state),
    countUpdated(goldens) {
      if (state.snapshotState) state.snapshotState.updated += goldens;
    },
  };
}
