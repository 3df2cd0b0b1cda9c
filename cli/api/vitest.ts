import { expect } from 'vitest';
import type { GoldenMatchers, GoldenOptions } from './matchGolden.js';
import { traceCallers } from './vitest/caller.js';
import { toMatchGolden } from './vitest/toMatchGolden.js';

export type { ScenarioOptions } from './registerScenarios.js';
export { describeScenarios } from './vitest/describeScenarios.js';
export type { GoldenOptions };

declare module 'vitest' {
  interface Assertion extends GoldenMatchers<void> {}
}

expect.extend({ toMatchGolden });
traceCallers();
