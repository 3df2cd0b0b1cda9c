import type { Result } from '../../Result.js';
import type { Report } from '../Report.js';

/** Finds the result of the other report that played the same scenario on the same thing. */
export interface Pairing {
  /** The same for an area of a page in both reports; empty for what is no page. */
  scopeOf(result: Result): string;
  partnerOf(result: Result): Result | undefined;
}

/** A page may have moved to another port or file, and an area may have another generated class. */
export function pairResults(older: Report, newer: Report): Pairing {
  const scopes = new Map<Result, string>();
  const pages = [older, newer].map(({ results }) => groupBy(results, ({ area }) => area?.page));
  pairUp(pages, withoutOrigin).forEach((page, pageAt) => {
    const areas = page.map((results) => groupBy(results, ({ area }) => area?.selector));
    pairUp(areas, (selector) => selector).forEach((area, areaAt) => {
      for (const result of area.flat()) scopes.set(result, `${pageAt}.${areaAt}`);
    });
  });
  const scopeOf = (result: Result): string => scopes.get(result) ?? '';
  const scenarios = [older, newer].map(({ results }) =>
    groupBy(results, (result) => `${scopeOf(result)} ${scenarioOf(result)}`),
  );
  const partners = new Map<Result, Result>();
  for (const [key, olds] of scenarios[0] ?? []) {
    // Scenarios of different files may share a name.
    olds.forEach((old, at) => {
      const all = scenarios[1]?.get(key) ?? [];
      const partner =
        olds.length === all.length ? all[at] : all.find(({ file }) => file === old.file);
      if (partner) partners.set(old, partner).set(partner, old);
    });
  }
  return { scopeOf, partnerOf: (result) => partners.get(result) };
}

function scenarioOf({ id, name, area }: Result): string {
  return area ? name.slice(area.selector.length) : id;
}

function withoutOrigin(page: string): string {
  return page.replace(/^\w+:\/\/[^/]*/, '');
}

function groupBy(
  results: readonly Result[],
  keyOf: (result: Result) => string | undefined,
): Map<string, Result[]> {
  const groups = new Map<string, Result[]>();
  for (const result of results) {
    const key = keyOf(result);
    if (key === undefined) continue;
    const group = groups.get(key) ?? [];
    groups.set(key, group);
    group.push(result);
  }
  return groups;
}

/** By name, then by the name's essence, and what is left in order, if both sides have as many. */
function pairUp(
  [older, newer]: readonly ReadonlyMap<string, Result[]>[],
  essenceOf: (name: string) => string,
): [Result[], Result[]][] {
  const [olds, news] = [new Map(older), new Map(newer)];
  const pairs: [Result[], Result[]][] = [];
  const pairWhere = (isSame: (old: string, other: string) => boolean): void => {
    for (const [name, results] of olds) {
      const [other, partners] = [...news].find(([each]) => isSame(name, each)) ?? [];
      if (other === undefined || !partners) continue;
      pairs.push([results, partners]);
      olds.delete(name);
      news.delete(other);
    }
  };
  pairWhere((old, other) => old === other);
  pairWhere((old, other) => essenceOf(old) === essenceOf(other));
  pairWhere(() => olds.size === news.size);
  for (const results of olds.values()) pairs.push([results, []]);
  for (const results of news.values()) pairs.push([[], results]);
  return pairs;
}
