import { fuzzSubject } from '../../harness/fuzz/fuzzSubject.js';
import type { Found } from '../../harness/fuzz/fuzzSubject.js';
import { openSubject } from '../openSubject.js';
import { PROFILES } from '../fuzz/generators.js';
import { rules } from '../suite.js';
import { faultySubject } from './Fault.js';
import type { Fault } from './Fault.js';

/** The fuzzer is not told which kind is faulty, and has no written scenario. */
export async function fuzzFault(
  fault: Fault,
  seed: number,
  limit: { ms: number; runs: number },
): Promise<Found | undefined> {
  const { found } = await fuzzSubject({
    subject: faultySubject(fault),
    oracle: await openSubject({}),
    profiles: PROFILES,
    rules,
    seed,
    budget: { ...limit, steps: Infinity, shrinkMs: limit.ms, failures: 1 },
    expected: new Set(),
  });
  return found[0];
}
