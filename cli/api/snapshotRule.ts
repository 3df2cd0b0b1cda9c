/** What Jest and Vitest both count of their snapshots. */
export type Tally = 'added' | 'updated' | 'matched' | 'unmatched';

/** `all` with -u, `none` in CI, and otherwise `new`. */
export type UpdateMode = 'all' | 'new' | 'none';

export interface SnapshotRule {
  readonly mode: UpdateMode;
  /** A `test.failing` or a `test.fails`, whose pictures are known to be wrong. */
  readonly isMeantToFail: boolean;
}

/** The rule that both have for their own snapshots. */
export function mayWrite({ mode, isMeantToFail }: SnapshotRule, reason: string): boolean {
  return !isMeantToFail && (mode === 'all' || (mode === 'new' && reason === 'missing'));
}
