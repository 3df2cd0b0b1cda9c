/** The little of Jest that we use, so that the package needs none of Jest's own types. */

export type Tally = 'added' | 'updated' | 'matched' | 'unmatched';

/** Jest makes one for each test file. */
export interface SnapshotState extends Record<Tally, number> {
  /** `all` with -u, `none` with --ci, and otherwise `new`. */
  readonly _updateSnapshot: 'all' | 'new' | 'none';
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

/** Whether this is a `test.failing`, whose pictures are known to be wrong. */
export function isMeantToFail(state: MatcherState): boolean {
  return state.currentTestIdentity?.()?.failing ?? state.testFailing ?? false;
}

/** The rule that Jest has for its own snapshots. */
export function mayWrite(state: MatcherState, reason: string): boolean {
  // oxlint-disable-next-line no-underscore-dangle -- Jest offers no other way to learn of -u and --ci
  const mode = state.snapshotState?._updateSnapshot ?? 'none';
  return !isMeantToFail(state) && (mode === 'all' || (mode === 'new' && reason === 'missing'));
}

export function rootDirOf({ snapshotState }: MatcherState): string {
  // oxlint-disable-next-line no-underscore-dangle -- nor of its root folder
  return snapshotState?._rootDir ?? process.cwd();
}
