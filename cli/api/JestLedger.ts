import type { MatcherState, SnapshotState, Tally } from './jestGlobals.js';

/** Kept on Jest's state, which outlives `jest.resetModules()` as this module does not. */
const KEY = Symbol.for('scrollproof.ledger');

interface Entry {
  /** None in a hook outside any test, or where Jest does not say. */
  readonly test: object | undefined;
  /** Its attempt was given up, so the number is free for the next one. */
  isUndone: boolean;
  tally?: Tally;
}

export interface Check {
  /** From 1, among the checks of its label. */
  readonly number: number;
  count(tally: Tally): void;
}

/** The checks of one test file: no two share a golden, and a retry meets the goldens of the first attempt. */
export class JestLedger {
  private static withoutJest: JestLedger | undefined;
  private readonly entries = new Map<string, Entry[]>();

  private constructor(private readonly state?: SnapshotState) {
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

  begin(label: string, test: object | undefined): Check {
    const entries = this.entries.get(label) ?? [];
    this.entries.set(label, entries);
    const free = entries.findIndex((each) => each.isUndone && (each.test ?? test) === test);
    const index = free < 0 ? entries.length : free;
    const entry: Entry = (entries[index] = { test, isUndone: false });
    return {
      number: index + 1,
      count: (tally) => {
        entry.tally = tally;
        if (this.state) this.state[tally]++;
      },
    };
  }

  /** What belongs to no test is undone too: a retry of a whole `describe` runs its hooks again. */
  private undo(test: object | undefined): void {
    for (const entry of [...this.entries.values()].flat()) {
      if (entry.isUndone || (test && entry.test && entry.test !== test)) continue;
      entry.isUndone = true;
      // Jest fails a run that has an unmatched snapshot, even if the retry passed.
      if (this.state && entry.tally) this.state[entry.tally]--;
    }
  }
}
