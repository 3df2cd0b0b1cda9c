import { expect } from 'vitest';
import type { RunnerTestCase } from 'vitest';
import { InputError } from '../../../harness/base/errors/InputError.js';
import type { SnapshotRule, Tally, UpdateMode } from '../snapshotRule.js';

/** Vitest makes one for each run of a test file. Its counts are by the id of a test. */
export interface Snapshots extends Record<Tally, Map<string, number>> {
  readonly _updateSnapshot: UpdateMode;
}

/** Vitest clears a test's counts at each attempt. Ours go under an id of their own, which it leaves. */
const ID = 'scrollproof';

export function currentSnapshots(): Snapshots {
  const { snapshotState } = expect.getState() as {
    snapshotState?: Partial<Record<Tally, unknown>>;
  };
  if (typeof snapshotState?.added !== 'object')
    throw new InputError('scrollproof/vitest needs Vitest 3 or later, and a test that has begun.');
  return snapshotState as Snapshots;
}

export function ruleOf(snapshots: Snapshots, test: Pick<RunnerTestCase, 'fails'>): SnapshotRule {
  // oxlint-disable-next-line no-underscore-dangle -- Vitest 3 offers no other way to learn of -u and CI
  return { mode: snapshots._updateSnapshot, isMeantToFail: test.fails ?? false };
}

export function count(snapshots: Snapshots, tally: Tally, change: number): void {
  snapshots[tally].set(ID, (snapshots[tally].get(ID) ?? 0) + change);
}
