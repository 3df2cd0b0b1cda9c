import type { Scenario } from './Scenario.js';
import type { Catalogue, Clause } from './Catalogue.js';

export interface Coverage {
  readonly clause: Clause;
  readonly scenarios: readonly Scenario[];
}

export function coverageOf(catalogue: Catalogue, scenarios: readonly Scenario[]): Coverage[] {
  return catalogue.all().map((clause) => ({
    clause,
    scenarios: scenarios.filter(({ header }) => header.covers?.includes(clause.id)),
  }));
}
