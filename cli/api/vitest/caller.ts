import { chai } from 'vitest';
import type { RunnerTestCase } from 'vitest';

export interface Caller {
  /** From the shared `expect` it is the test that began last, which among concurrent tests is another. */
  readonly test: RunnerTestCase | undefined;
  /** The assertion came from the `expect` in the test's context, so `test` is certain. */
  readonly isOwnExpect: boolean;
}

interface Methods {
  withTest: (this: object, test: RunnerTestCase) => unknown;
  toMatchGolden: (this: object, ...args: unknown[]) => unknown;
}

const OWN_EXPECT = 'scrollproof-own-expect';
const callsSeen = new WeakMap<RunnerTestCase, number>();
let caller: Caller | undefined;

/** Who is calling `toMatchGolden` at this moment. */
export function currentCaller(): Caller | undefined {
  return caller;
}

/** No Vitest tells a matcher which `expect` it came from, and Vitest 3 does not tell it the test. */
export function traceCallers(): void {
  const methods = chai.Assertion.prototype as unknown as Methods;
  const { withTest, toMatchGolden } = methods;
  // Every `expect(value)` counts itself and then calls this.
  methods.withTest = function (test) {
    if (hasCalledOwnExpect(test)) chai.util.flag(this, OWN_EXPECT, true);
    return withTest.call(this, test);
  };
  methods.toMatchGolden = function (...args) {
    caller = {
      test: chai.util.flag(this, 'vitest-test') as RunnerTestCase | undefined,
      isOwnExpect: chai.util.flag(this, OWN_EXPECT) === true,
    };
    try {
      return toMatchGolden.apply(this, args);
    } finally {
      caller = undefined;
    }
  };
}

/** Since the last time that this was asked. */
function hasCalledOwnExpect(test: RunnerTestCase): boolean {
  // Reading `context.expect` would create it, and Vitest would then count only its assertions.
  if (!Reflect.get(test.context, '_local')) return false;
  const { assertionCalls } = test.context.expect.getState();
  const before = callsSeen.get(test) ?? 0;
  callsSeen.set(test, assertionCalls);
  return assertionCalls > before;
}
