import { playScenario } from '../../harness/play/playScenario.js';
import type { Result } from '../../harness/play/Result.js';
import type { Scenario } from '../../harness/scenario/Scenario.js';
import { ModuleSubject } from '../../harness/subjects/ModuleSubject.js';
import type { Subject } from '../../harness/subjects/Subject.js';
import { KINDS, PROFILES } from '../profiles.js';
import { rules } from '../suite.js';
import { geometryFaults } from './geometryFaults.js';
import { scrollbarFaults } from './scrollbarFaults.js';
import type { Specimen, Specimens } from './Specimen.js';

/** A prime, so that a stride of it visits every scenario of any suite that is not its multiple. */
const STRIDE = 7919;

export async function loadSpecimens(): Promise<Specimens> {
  const all = await Promise.all(PROFILES.map((profile) => profile.loadSpecimens()));
  return {
    faults: [...all.flatMap(({ faults }) => faults), ...scrollbarFaults, ...geometryFaults],
    designs: all.flatMap(({ designs }) => designs),
    pairs: () => all.flatMap((each) => each.pairs()),
    transplants: () => all.flatMap((each) => each.transplants()),
  };
}

export function subjectOf(specimen: Specimen): Subject {
  return new ModuleSubject(specimen.name, specimen.create(KINDS), KINDS);
}

/** Plays the scenarios of the specimen's kind. Goldens do not count. */
export async function* playSpecimen(
  specimen: Specimen,
  scenarios: readonly Scenario[],
): AsyncGenerator<Result> {
  const subject = subjectOf(specimen);
  const own = scenarios.filter(
    ({ kinds, frames }) => kinds.includes(specimen.kind) && frames.size === 0,
  );
  // Neighbours are alike, so a fault is met sooner in strides.
  for (let at = 0; at < own.length; at++) {
    const scenario = own[(at * STRIDE) % own.length];
    if (scenario) yield await playScenario(scenario, subject, { rules });
  }
}

/** The first scenario that fails; or else the first with a minor finding. */
export async function firstCatch(
  fault: Specimen,
  scenarios: readonly Scenario[],
): Promise<Result | undefined> {
  let minor: Result | undefined;
  for await (const result of playSpecimen(fault, scenarios)) {
    if (result.status === 'failed') return result;
    if (result.failures.some((failure) => failure.minor)) minor ??= result;
  }
  return minor;
}
