import { LOOK_DESIGNS } from './designs/looks.js';
import { MEASURING_DESIGNS } from './designs/measuring.js';
import { MOVING_DESIGNS } from './designs/moving.js';
import { ANCHORING_FAULTS } from './faults/anchoring.js';
import { BAR_FAULTS } from './faults/bars.js';
import { FOLLOWING_FAULTS } from './faults/following.js';
import { MOUSE_FAULTS } from './faults/mouse.js';
import { PINNED_FAULTS } from './faults/pinned.js';
import { REST_FAULTS } from './faults/rest.js';
import { RESTORING_FAULTS } from './faults/restoring.js';
import { REVEAL_FAULTS } from './faults/reveal.js';
import { ROW_FAULTS } from './faults/rows.js';
import { TOUCH_FAULTS } from './faults/touch.js';
import type { Specimen } from './specimen.js';

/** Lists with one mistake each. */
export const FAULTS: readonly Specimen[] = [
  ...ROW_FAULTS,
  ...REST_FAULTS,
  ...REVEAL_FAULTS,
  ...ANCHORING_FAULTS,
  ...FOLLOWING_FAULTS,
  ...RESTORING_FAULTS,
  ...PINNED_FAULTS,
  ...TOUCH_FAULTS,
  ...BAR_FAULTS,
  ...MOUSE_FAULTS,
];

/** Correct lists, each with one habit of a shipped toolkit. */
export const DESIGNS: readonly Specimen[] = [
  ...MEASURING_DESIGNS,
  ...MOVING_DESIGNS,
  ...LOOK_DESIGNS,
];
