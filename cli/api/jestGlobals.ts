/** The little of Jest that we use, so that the package needs none of Jest's own types. */

import type { SnapshotRule, Tally, UpdateMode } from './snapshotRule.js';

/** Jest makes one for each test file. */
export interface SnapshotState extends Record<Tally, number> {
  readonly _updateSnapshot: UpdateMode;
  readonly _rootDir?: string;
  /** Called before a retry: with the test, or, by an older Jest, with nothing. */
  clear?: (test?: object) => void;
}

export interface MatcherState {
  readonly isNot?: boolean;
  readonly testPath?: string;
  /** These two are of the test that began last, which among concurrent tests is another. */
  readonly currentTestName?: string;
  readonly testFailing?: boolean;
  readonly currentConcurrentTestName?: () => string | undefined;
  readonly currentTestIdentity?: () => { readonly failing?: boolean } | undefined;
  readonly snapshotState?: SnapshotState;
}

type Register = (name: string, body: () => void) => void;

interface JestGlobals {
  readonly describe: Register;
  readonly test: Register & { readonly skip: Register };
  readonly expect: { extend(matchers: object): void; getState(): MatcherState };
}

export const jestGlobals = globalThis as Partial<JestGlobals>;

export function ruleOf(state: MatcherState): SnapshotRule {
  return {
    // oxlint-disable-next-line no-underscore-dangle -- Jest offers no other way to learn of -u and --ci
    mode: state.snapshotState?._updateSnapshot ?? 'none',
    isMeantToFail: state.currentTestIdentity?.()?.failing ?? state.testFailing ?? false,
  };
}

export function rootDirOf({ snapshotState }: MatcherState): string {
  // oxlint-disable-next-line no-underscore-dangle -- nor of its root folder
  return snapshotState?._rootDir ?? process.cwd();
}
