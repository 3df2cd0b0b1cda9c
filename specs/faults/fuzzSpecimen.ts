import { fuzzSubject } from '../../harness/fuzz/fuzzSubject.js';
import type { Found } from '../../harness/fuzz/fuzzSubject.js';
import { loadGenerators } from '../fuzz/generators.js';
import { openSubject } from '../openSubject.js';
import { rules } from '../suite.js';
import { subjectOf } from './faults.js';
import type { Specimen } from './Specimen.js';

/** The fuzzer is not told which kind is faulty, and has no written scenario. */
export async function fuzzSpecimen(
  specimen: Specimen,
  seed: number,
  limit: { ms: number; runs: number },
): Promise<Found | undefined> {
  const subject = subjectOf(specimen);
  const info = await subject.connect();
  const { found } = await fuzzSubject({
    subject,
    oracle: await openSubject({}),
    generators: (await loadGenerators()).filter((each) => info.kinds.includes(each.kind)),
    rules,
    seed,
    budget: { ...limit, steps: Infinity, shrinkMs: limit.ms, failures: 1 },
  });
  return found[0];
}
