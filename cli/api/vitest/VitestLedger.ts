import type { RunnerTestCase } from 'vitest';
import { Ledger } from '../Ledger.js';
import type { Check } from '../Ledger.js';
import { refuse } from './refuse.js';
import { count } from './snapshots.js';
import type { Snapshots } from './snapshots.js';
import { fullNameOf, runsBesideOthers } from './tasks.js';

/** Kept on Vitest's state, which outlives `vi.resetModules()` and ends with the file's run. */
const KEY = Symbol.for('scrollproof.vitestLedger');

/** A ledger that follows Vitest's retries and repeats. */
export class VitestLedger {
  private readonly ledger: Ledger;
  private readonly attempts = new Map<RunnerTestCase, string>();
  private readonly lastUsers = new Map<string, RunnerTestCase>();
  private readonly thrown = new Map<string, Check>();

  private constructor(snapshots: Snapshots) {
    this.ledger = new Ledger((tally, change) => count(snapshots, tally, change));
  }

  static of(snapshots: Snapshots): VitestLedger {
    return ((snapshots as { [KEY]?: VitestLedger })[KEY] ??= new VitestLedger(snapshots));
  }

  /** A soft check does not throw, so its test goes on to the next golden. */
  begin(label: string, test: RunnerTestCase, isSoft: boolean): Check {
    this.claim(label, test);
    const attempt = `${test.result?.repeatCount}/${test.result?.retryCount}`;
    if ((this.attempts.get(test) ?? attempt) !== attempt) this.ledger.undo(test);
    this.attempts.set(test, attempt);

    // `vi.waitFor` tries again after a throw. With the next number it would write a new golden, and pass.
    const key = `${test.id}/${label}`;
    this.thrown.get(key)?.undo();
    this.thrown.delete(key);
    const check = this.ledger.begin(label, test);
    return {
      ...check,
      count: (tally) => {
        check.count(tally);
        if (tally === 'unmatched' && !isSoft) this.thrown.set(key, check);
      },
    };
  }

  /** Namesakes are numbered in the order of their checks, which among concurrent tests is chance. */
  private claim(label: string, test: RunnerTestCase): void {
    const other = this.lastUsers.get(label) ?? test;
    if (other !== test && runsBesideOthers(test) && runsBesideOthers(other)) {
      refuse(
        `toMatchGolden: two concurrent tests are called "${fullNameOf(test)}". Give them, or their goldens, different names.`,
        test.file,
      );
    }
    this.lastUsers.set(label, test);
  }
}
