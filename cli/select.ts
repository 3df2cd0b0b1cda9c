import { InputError } from '../harness/base/errors/InputError.js';
import { suggest } from '../harness/base/errors/suggest.js';
import type { Scenario } from '../harness/scenario/Scenario.js';
import { loadSuite, rules } from '../specs/suite.js';
import type { Flags } from './Command.js';
import type { filterOptions } from './options.js';

export type Filters = Flags<typeof filterOptions>;

export function isFiltered({ name, clause, id }: Filters): boolean {
  return [name, clause, id].some((values) => values !== undefined);
}

function isUnder(prefix: string, clause: string): boolean {
  return clause === prefix || clause.startsWith(`${prefix}.`);
}

/** Different filters must all hold; values of one filter are alternatives. */
export function passesFilters(
  { header, id: own }: Scenario,
  { name, clause, id }: Filters,
): boolean {
  return (
    (name?.some((text) => `${header.name}\n${own}`.toLowerCase().includes(text.toLowerCase())) ??
      true) &&
    (clause?.some((prefix) => header.covers?.some((each) => isUnder(prefix, each))) ?? true) &&
    (id?.includes(own) ?? true)
  );
}

/** Selecting nothing is an error. */
export function select(scenarios: readonly Scenario[], { name, clause, id }: Filters): Scenario[] {
  for (const prefix of clause ?? []) {
    const known = rules.catalogue.all().map((each) => each.id);
    if (!known.some((each) => isUnder(prefix, each)))
      throw new InputError(`unknown clause "${prefix}".${suggest(prefix, known)}`);
  }
  for (const wanted of id ?? []) {
    const known = scenarios.map((each) => each.id);
    if (!known.includes(wanted))
      throw new InputError(`unknown scenario id "${wanted}".${suggest(wanted, known)}`);
  }
  const selected = scenarios.filter((scenario) => passesFilters(scenario, { name, clause, id }));
  if (selected.length === 0)
    throw new InputError(`the filter matches none of the ${scenarios.length} scenarios.`);
  return selected;
}

/** For commands that work on one scenario. */
export function loadOne(file: string, filters: Filters): Scenario {
  const [first, ...others] = select(loadSuite([file]), filters);
  if (first && others.length === 0) return first;
  throw new InputError(
    `it holds ${others.length + 1} scenarios; choose one with --name or --id, such as --id ${first?.id}.`,
    { file },
  );
}
