import type { MatcherState, SnapshotState } from './jestGlobals.js';
import { Ledger } from './Ledger.js';

/** Kept on Jest's state, which outlives `jest.resetModules()` as this module does not. */
const KEY = Symbol.for('scrollproof.ledger');

/** A ledger that follows Jest's retries. */
export class JestLedger extends Ledger {
  private static withoutJest: JestLedger | undefined;

  private constructor(state?: SnapshotState) {
    super((tally, change) => {
      if (state) state[tally] += change;
    });
    if (!state) return;
    const clear = state.clear?.bind(state);
    // No public hook tells a matcher of a retry, but every Jest clears its snapshots for one.
    state.clear = (test) => {
      this.undo(test);
      clear?.(test);
    };
  }

  static of({ snapshotState }: MatcherState): JestLedger {
    if (!snapshotState) return (JestLedger.withoutJest ??= new JestLedger());
    return ((snapshotState as { [KEY]?: JestLedger })[KEY] ??= new JestLedger(snapshotState));
  }
}
