/* oxlint-disable jest/valid-title, jest/no-disabled-tests -- this registers the tests of a user */
import { describe, test } from 'vitest';
import { registerScenarios } from '../registerScenarios.js';
import type { Registry, ScenarioOptions } from '../registerScenarios.js';
import { count, currentSnapshots, ruleOf } from './snapshots.js';

const registry: Registry = {
  describe,
  test(name, body) {
    // Writing goldens plays the scenario again, which has time limits of its own.
    test(name, { timeout: 0 }, ({ task, expect }) => {
      const snapshots = currentSnapshots();
      // The verdict is an assertion, as far as `expect.requireAssertions` goes.
      expect.setState({ assertionCalls: expect.getState().assertionCalls + 1 });
      body({
        ...ruleOf(snapshots, task),
        countUpdated: (goldens) => count(snapshots, 'updated', goldens),
      });
    });
  },
  skip: (name) => test.skip(name, () => {}),
};

/** Registers a Vitest test for each scenario. */
export function describeScenarios(given: string | ScenarioOptions = {}): void {
  registerScenarios(registry, given);
}
