import type { Tally } from './snapshotRule.js';

interface Entry {
  /** None in a hook outside any test, or where the runner does not say. */
  readonly test: object | undefined;
  /** It was given up, so the number is free for the next attempt. */
  isUndone: boolean;
  tally?: Tally;
}

export interface Check {
  /** From 1, among the checks of its label. */
  readonly number: number;
  count(tally: Tally): void;
  /** Frees the number for the same test, and takes back the count. */
  undo(): void;
}

/** The checks of one test file: no two share a golden, and a retry meets the goldens of the first attempt. */
export class Ledger {
  private readonly entries = new Map<string, Entry[]>();

  /** `report` keeps the runner's summary of snapshots. */
  constructor(private readonly report: (tally: Tally, change: number) => void) {}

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
        this.report(tally, 1);
      },
      undo: () => this.undoEntry(entry),
    };
  }

  /** What belongs to no test is undone too: a retry of a whole `describe` runs its hooks again. */
  undo(test: object | undefined): void {
    for (const entry of [...this.entries.values()].flat()) {
      if (!test || !entry.test || entry.test === test) this.undoEntry(entry);
    }
  }

  private undoEntry(entry: Entry): void {
    if (entry.isUndone) return;
    entry.isUndone = true;
    // Jest fails a run that has an unmatched snapshot, even if the retry passed.
    if (entry.tally) this.report(entry.tally, -1);
  }
}
