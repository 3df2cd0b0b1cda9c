import { jestGlobals } from './jestGlobals.js';
import type { GoldenMatchers, GoldenOptions } from './matchGolden.js';
import { toMatchGolden } from './toMatchGolden.js';

export { describeScenarios } from './describeScenarios.js';
export type { ScenarioOptions } from './registerScenarios.js';
export { toMatchGolden };
export type { GoldenMatchers, GoldenOptions };

declare global {
  namespace jest {
    interface Matchers<R> extends GoldenMatchers<R> {}
  }
}

jestGlobals.expect?.extend({ toMatchGolden });
