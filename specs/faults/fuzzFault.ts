import { fuzzSubject } from '../../harness/fuzz/fuzzSubject.js';
import type { Found } from '../../harness/fuzz/fuzzSubject.js';
import { loadGenerators } from '../fuzz/generators.js';
import { openSubject } from '../openSubject.js';
import { rules } from '../suite.js';
import type { Fault } from './Fault.js';
import { faultySubject } from './faultySubject.js';

/** The fuzzer is not told which kind is faulty, and has no written scenario. */
export async function fuzzFault(
  fault: Fault,
  seed: number,
  limit: { ms: number; runs: number },
): Promise<Found | undefined> {
  const { found } = await fuzzSubject({
    subject: faultySubject(fault),
    oracle: await openSubject({}),
    generators: await loadGenerators(),
    rules,
    seed,
    budget: { ...limit, steps: Infinity, shrinkMs: limit.ms, failures: 1 },
    expected: new Set(),
  });
  return found[0];
}
