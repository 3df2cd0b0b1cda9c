import { jestGlobals } from './jestGlobals.js';
import { toMatchGolden } from './toMatchGolden.js';
import type { GoldenOptions } from './toMatchGolden.js';

export { describeScenarios } from './describeScenarios.js';
export type { ScenarioOptions } from './describeScenarios.js';
export { toMatchGolden };
export type { GoldenOptions };

/** For a project on `@jest/globals`: `declare module 'expect' { interface Matchers<R> extends GoldenMatchers<R> {} }`. */
export interface GoldenMatchers<R> {
  toMatchGolden(options?: GoldenOptions | string): R;
}

declare global {
  namespace jest {
    interface Matchers<R> extends GoldenMatchers<R> {}
  }
}

jestGlobals.expect?.extend({ toMatchGolden });
