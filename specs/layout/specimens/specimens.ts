import { CYCLE_FAULTS } from './cycleFaults.js';
import { ROUNDING_FAULTS } from './roundingFaults.js';
import { RULE_FAULTS } from './ruleFaults.js';
import type { Specimen } from './specimen.js';
import { STALE_FAULTS } from './staleFaults.js';

export { DESIGNS } from './designs.js';

/** Layout engines with one mistake each. A name in brackets is the kind of bug that it rebuilds. */
export const FAULTS: readonly Specimen[] = [
  ...RULE_FAULTS,
  ...ROUNDING_FAULTS,
  ...STALE_FAULTS,
  ...CYCLE_FAULTS,
];
