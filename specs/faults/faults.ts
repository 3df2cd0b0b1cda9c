import { playScenario } from '../../harness/play/playScenario.js';
import type { Scenario } from '../../harness/scenario/Scenario.js';
import { PROFILES } from '../profiles.js';
import { rules } from '../suite.js';
import type { Fault } from './Fault.js';
import { faultySubject } from './faultySubject.js';
import { geometryFaults } from './geometryFaults.js';
import { scrollbarFaults } from './scrollbarFaults.js';

export async function loadFaults(): Promise<Fault[]> {
  const ofProfiles = await Promise.all(PROFILES.map((profile) => profile.loadFaults()));
  return [...ofProfiles.flat(), ...scrollbarFaults, ...geometryFaults];
}

/** The clauses that the fault fails in the scenarios, the most often failed first. Goldens do not count. */
export async function clausesThatCatch(
  fault: Fault,
  scenarios: readonly Scenario[],
): Promise<string[]> {
  const subject = faultySubject(fault);
  const counts = new Map<string, number>();
  for (const scenario of scenarios.filter(({ kinds }) => kinds.includes(fault.kind))) {
    const { status, failures } = await playScenario(scenario, subject, { rules });
    if (status !== 'failed') continue;
    for (const clause of failures.flatMap(({ clauses }) => clauses))
      counts.set(clause, (counts.get(clause) ?? 0) + 1);
  }
  return [...counts].toSorted((a, b) => b[1] - a[1]).map(([clause]) => clause);
}
