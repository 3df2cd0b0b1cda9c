/** The little of Jest that we use, so that the package needs none of Jest's own types. */

export interface SnapshotState {
  /** `all` with -u, `none` with --ci, and otherwise `new`. */
  readonly _updateSnapshot: 'all' | 'new' | 'none';
  added: number;
  updated: number;
  matched: number;
  unmatched: number;
}

export interface MatcherState {
  readonly isNot?: boolean;
  readonly testPath?: string;
  readonly currentTestName?: string;
  readonly snapshotState?: SnapshotState;
}

type Register = (name: string, body: () => void) => void;

interface JestGlobals {
  readonly describe: Register;
  readonly test: Register & { readonly skip: Register };
  readonly expect: { extend(matchers: object): void; getState(): MatcherState };
}

export const jestGlobals = globalThis as Partial<JestGlobals>;

/** The rule that Jest has for its own snapshots. */
export function mayWrite({ snapshotState }: MatcherState, reason: string): boolean {
  // oxlint-disable-next-line no-underscore-dangle -- Jest offers no other way to learn of -u and --ci
  const mode = snapshotState?._updateSnapshot ?? 'none';
  return mode === 'all' || (mode === 'new' && reason === 'missing');
}
