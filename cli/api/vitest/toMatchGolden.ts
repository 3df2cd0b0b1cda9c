import { resolve } from 'node:path';
import type { RunnerTestCase } from 'vitest';
import { InputError } from '../../../harness/base/errors/InputError.js';
import { matchGolden } from '../matchGolden.js';
import type { GoldenCall, GoldenOptions, Verdict } from '../matchGolden.js';
import { currentCaller } from './caller.js';
import { refuse } from './refuse.js';
import { currentSnapshots, ruleOf } from './snapshots.js';
import { fullNameOf, rootDirOf, runsBesideOthers } from './tasks.js';
import { VitestLedger } from './VitestLedger.js';

interface MatcherState {
  readonly isNot: boolean;
  readonly soft?: boolean;
  readonly poll?: boolean;
}

/** Vitest's matcher. */
export function toMatchGolden(
  this: MatcherState,
  received: unknown,
  given?: GoldenOptions | string,
): Verdict {
  // Vitest refuses it for its own snapshots too: the first frame, not the last, would be kept.
  if (this.poll) throw new InputError('toMatchGolden cannot be used with expect.poll.');
  const test = callingTest();
  const snapshots = currentSnapshots();
  const call: GoldenCall = {
    ...ruleOf(snapshots, test),
    runner: 'Vitest',
    isNot: this.isNot,
    rootDir: rootDirOf(test),
    testPath: resolve(test.file.filepath),
    testName: fullNameOf(test),
    begin: (label) => VitestLedger.of(snapshots).begin(label, test, this.soft ?? false),
  };
  return matchGolden(call, received, given);
}

/** A guess could compare a picture with another test's golden. */
function callingTest(): RunnerTestCase {
  const { test, isOwnExpect } = currentCaller() ?? {};
  if (test?.type === 'test' && (isOwnExpect || !runsBesideOthers(test))) return test;
  refuse(
    "toMatchGolden cannot tell which test called it. Call it inside a test, and in a concurrent one use the test's own expect: test.concurrent('name', ({ expect }) => …).",
    test?.file,
  );
}
