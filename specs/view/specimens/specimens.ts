import type { Handler } from '../../../harness/subjects/protocol/messages.js';
import { Adapter } from './Adapter.js';
import { BAR_FAULTS } from './faults/barFaults.js';
import { CALL_FAULTS } from './faults/callFaults.js';
import { CONTENT_FAULTS } from './faults/contentFaults.js';
import { DRAG_FAULTS } from './faults/dragFaults.js';
import type { Fault } from './faults/Fault.js';
import { KEY_FAULTS } from './faults/keyFaults.js';
import { LAYOUT_FAULTS } from './faults/layoutFaults.js';
import { OFFSET_FAULTS } from './faults/offsetFaults.js';
import { PLACE_FAULTS } from './faults/placeFaults.js';
import { PRESS_FAULTS } from './faults/pressFaults.js';
import { THUMB_FAULTS } from './faults/thumbFaults.js';
import { WHEEL_FAULTS } from './faults/wheelFaults.js';
import { traitsOf, type Design } from './Traits.js';

export { canCombine } from './canCombine.js';
export { DESIGNS } from './designs.js';
export type { Design, Fault };

export const FAULTS: readonly Fault[] = [
  ...LAYOUT_FAULTS,
  ...BAR_FAULTS,
  ...THUMB_FAULTS,
  ...OFFSET_FAULTS,
  ...DRAG_FAULTS,
  ...PRESS_FAULTS,
  ...WHEEL_FAULTS,
  ...KEY_FAULTS,
  ...CONTENT_FAULTS,
  ...CALL_FAULTS,
  ...PLACE_FAULTS,
];

/** False where the fault cannot show, or would only make another correct design. */
export function appliesTo(fault: Fault, designs: readonly Design[]): boolean {
  const traits = traitsOf(designs);
  return fault.needs.every((need) => need(traits));
}

export function createSpecimen(designs: readonly Design[], fault?: Fault): Handler {
  const adapter = new Adapter(traitsOf(designs), fault);
  return (request) => adapter.answer(request);
}
