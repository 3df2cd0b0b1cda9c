import { existsSync } from 'node:fs';
import { readVersioned } from '../../base/documents/readDocuments.js';
import { describePlace, InputError } from '../../base/errors/InputError.js';
import { writeAtomically } from '../../base/files/writeAtomically.js';
import type { Result } from '../Result.js';
import { permanentId } from '../../scenario/checkScenario.js';
import type { Scenario } from '../../scenario/Scenario.js';
import { listOf, mapOf, record } from '../../base/values/compounds.js';
import { int, string } from '../../base/values/scalars.js';
import { showValue } from '../../base/values/showValue.js';

interface Entry {
  readonly clauses: readonly string[];
  readonly reason?: string;
}

const KEY = 'scrollproofExpectedFailures';

const fileForm = record({
  [KEY]: int,
  failures: mapOf(record({ clauses: listOf(string) }, { reason: string }), permanentId),
});

/** Scenarios that are known to fail, by id, each with the clauses that it fails. */
export class ExpectedFailures {
  private constructor(private readonly entries: Map<string, Entry>) {}

  static read(file: string): ExpectedFailures {
    const { failures } = readVersioned(file, KEY, 'a file of expected failures', fileForm);
    return new ExpectedFailures(new Map(Object.entries(failures)));
  }

  static readIfThere(file: string): ExpectedFailures {
    return existsSync(file) ? ExpectedFailures.read(file) : new ExpectedFailures(new Map());
  }

  /** One entry must not excuse two scenarios. */
  static requireDistinctIds(scenarios: readonly Scenario[]): void {
    const seen = new Map<string, Scenario>();
    for (const scenario of scenarios) {
      const other = seen.get(scenario.id);
      if (other) {
        const reason = `the scenario at ${describePlace(other.source.locate([]))} has the same name. Expected failures need a different name, or an "id", for each.`;
        throw new InputError(reason, scenario.source.locate([]));
      }
      seen.set(scenario.id, scenario);
    }
  }

  clauses(): Set<string> {
    return new Set([...this.entries.values()].flatMap((entry) => entry.clauses));
  }

  /** A listed scenario is as expected only when it fails, and on exactly the listed clauses. */
  judge(result: Result): Result {
    const entry = this.entries.get(result.id);
    if (!entry) return result;
    const same =
      result.status === 'failed' &&
      clausesOf(result).join() === [...new Set(entry.clauses)].toSorted().join();
    return { ...result, listed: same ? 'as-expected' : 'unexpected' };
  }

  /** Keeps the reasons, and the entries of scenarios that were not played or that errored. */
  update(result: Result): void {
    const reason = this.entries.get(result.id)?.reason;
    if (result.status === 'failed')
      this.entries.set(result.id, { clauses: clausesOf(result), ...(reason && { reason }) });
    else if (result.status !== 'errored') this.entries.delete(result.id);
  }

  write(file: string): void {
    const sorted = [...this.entries].toSorted(([a], [b]) => (a < b ? -1 : 1));
    if (/\.jsonl?$/i.test(file)) {
      writeAtomically(
        file,
        `${JSON.stringify({ [KEY]: 1, failures: Object.fromEntries(sorted) })}\n`,
      );
      return;
    }
    const lines = sorted.flatMap(([id, entry]) => [
      `  ${showValue(id)}:`,
      ...Object.entries(entry).map(([key, value]) => `    ${key}: ${showValue(value)}`),
    ]);
    writeAtomically(
      file,
      [`${KEY}: 1`, lines.length > 0 ? 'failures:' : 'failures: {}', ...lines, ''].join('\n'),
    );
  }
}

/** A wrong picture is listed apart, so that listing it does not also excuse a wrong value. */
function clausesOf({ failures }: Result): string[] {
  return [
    ...new Set(failures.flatMap(({ kind, clauses }) => (kind === 'golden' ? ['golden'] : clauses))),
  ].toSorted();
}
