import type { Failure, Result } from '../Result.js';

/** One bug, as near as the results can tell. */
export interface Cause {
  /** Its own clause first, and then those that it breaks in passing. */
  readonly clauses: readonly string[];
  readonly minor: boolean;
  /** Set when an expected-failures file lists all of it, or is older than the checks that found it. */
  readonly listed?: 'as-expected' | 'newer';
  /** The shortest way to it. */
  readonly result: Result;
  readonly failure: Failure;
  /** The scenarios in which it shows. */
  readonly spoils: number;
}

interface Sighting {
  readonly result: Result;
  readonly failure: Failure;
}

/** Worst first. Laws that break together, or one only after the other, are taken for one cause. */
export function findCauses(results: readonly Result[]): Cause[] {
  const groups = new Map<string, Sighting[]>();
  for (const result of results) {
    for (const failure of result.failures) {
      const key = `${scopeOf(result)} ${failure.minor === true} ${symptomOf(result, failure)}`;
      const group = groups.get(key) ?? [];
      groups.set(key, group);
      if (group.at(-1)?.result !== result) group.push({ result, failure });
    }
  }
  const leads = (group: Sighting[]): number =>
    group.filter(({ result, failure }) => result.failures[0] === failure).length;
  const roots: { own: Sighting[]; all: Sighting[]; firstSeen: Map<Result, number> }[] = [];
  const ranked = [...groups.values()]
    .map((group) => ({
      group,
      minor: Number(group[0]?.failure.minor === true),
      leads: leads(group),
    }))
    .toSorted((a, b) => a.minor - b.minor || b.leads - a.leads);
  for (const { group } of ranked) {
    const root =
      isAboutLaws(group[0]) &&
      roots.find(
        (each) =>
          isAboutLaws(each.own[0]) &&
          (follows(group, each.firstSeen) || isMilder(group[0], each.all)),
      );
    const target = root || { own: group, all: [], firstSeen: new Map<Result, number>() };
    if (!root) roots.push(target);
    for (const sighting of group) {
      const { result, failure } = sighting;
      target.all.push(sighting);
      target.firstSeen.set(
        result,
        Math.min(result.failures.indexOf(failure), target.firstSeen.get(result) ?? Infinity),
      );
    }
  }
  return roots
    .map(({ own, all, firstSeen }): Cause => {
      const { result, failure } = own.reduce((best, each) =>
        costOf(each) < costOf(best) ? each : best,
      );
      const listed = standingOf(result);
      const clauses = [...new Set(all.flatMap((each) => each.failure.clauses))];
      return {
        clauses: [
          ...new Set([...failure.clauses, ...(isAboutLaws({ result, failure }) ? clauses : [])]),
        ],
        minor: failure.minor === true,
        ...(listed && { listed }),
        result,
        failure,
        spoils: firstSeen.size,
      };
    })
    .toSorted((a, b) => severityOf(b) - severityOf(a) || b.spoils - a.spoils);
}

function standingOf({ listed, newer }: Result): Cause['listed'] {
  if (listed !== 'as-expected') return undefined;
  return newer ? 'newer' : listed;
}

/** Failures of different areas of a page, or listed differently, are never one cause. */
function scopeOf(result: Result): string {
  return `${standingOf(result)} ${result.area?.page} ${result.area?.selector}`;
}

/** A picture, or a scenario that names no clause, stands for itself. */
function symptomOf({ id, file }: Result, { kind, clauses, threw, step }: Failure): string {
  if (threw !== undefined) return `threw ${threw}`;
  return kind === 'golden' || clauses.length === 0 ? `${file} ${id} ${step}` : clauses.join();
}

function isAboutLaws(sighting: Sighting | undefined): boolean {
  return sighting?.failure.kind === 'law';
}

/** In at least half of its scenarios, the other had gone wrong by then. */
function follows(group: readonly Sighting[], firstSeen: ReadonlyMap<Result, number>): boolean {
  const later = group.filter(
    ({ result, failure }) => (firstSeen.get(result) ?? Infinity) < result.failures.indexOf(failure),
  );
  return 2 * later.length >= group.length;
}

/** The same law, broken at a size where it matters less. */
function isMilder(sighting: Sighting | undefined, others: readonly Sighting[]): boolean {
  if (!sighting?.failure.minor) return false;
  const { result, failure } = sighting;
  return others.some(
    (other) =>
      !other.failure.minor &&
      scopeOf(other.result) === scopeOf(result) &&
      other.failure.clauses[0] === failure.clauses[0],
  );
}

/** A failure that nothing else has gone before tells the clearest story, and one with a witness the truest. */
function costOf({ result, failure }: Sighting): number {
  return failure.step + (result.failures[0] === failure ? 0 : 1e6) - (failure.witness ? 1e7 : 0);
}

/** A crash is worse than a wrong value, and that than a minor one. */
function severityOf({ failure, minor }: Cause): number {
  return minor ? 0 : 1 + Number(failure.threw !== undefined);
}
