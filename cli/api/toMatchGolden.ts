import { rootDirOf, ruleOf } from './jestGlobals.js';
import type { MatcherState } from './jestGlobals.js';
import { JestLedger } from './JestLedger.js';
import { matchGolden } from './matchGolden.js';
import type { GoldenCall, GoldenOptions, Verdict } from './matchGolden.js';

/** Jest's matcher. `received` is a canvas, the bytes of a PNG, or `{ width, height, data }` in RGBA. */
export function toMatchGolden(
  this: MatcherState,
  received: unknown,
  given: GoldenOptions | string = {},
): Verdict {
  const call: GoldenCall = {
    ...ruleOf(this),
    runner: 'Jest',
    isNot: this.isNot ?? false,
    rootDir: rootDirOf(this),
    testPath: this.testPath ?? '',
    testName: this.currentConcurrentTestName?.() ?? this.currentTestName ?? '',
    begin: (label) => JestLedger.of(this).begin(label, this.currentTestIdentity?.()),
  };
  return matchGolden(call, received, given);
}
