import type { Specimen, Specimens } from '../faults/Specimen.js';
import { barFaults } from './faults/barFaults.js';
import { revealFaults } from './faults/revealFaults.js';
import { viewFaults } from './faults/viewFaults.js';
import { appliesTo, canCombine, createSpecimen, DESIGNS, FAULTS } from './specimens/specimens.js';
import type { Design, Fault } from './specimens/specimens.js';

function specimen(designs: readonly Design[], fault?: Fault): Specimen {
  const design = designs.map(({ name }) => name).join(' + ');
  const name = fault && design ? `${fault.name} in ${design}` : (fault?.name ?? design);
  return { name, kind: 'view', create: () => createSpecimen(designs, fault) };
}

/** Each fault is first tried in the plainest design in which it can show. */
function homeOf(fault: Fault): Design[] {
  return appliesTo(fault, [])
    ? []
    : DESIGNS.filter((design) => appliesTo(fault, [design])).slice(0, 1);
}

const others = DESIGNS.slice(1);

export const viewSpecimens: Specimens = {
  faults: [
    ...barFaults,
    ...viewFaults,
    ...revealFaults,
    ...FAULTS.map((fault) => specimen(homeOf(fault), fault)),
  ],
  designs: DESIGNS.map((design) => specimen([design])),
  pairs: () =>
    others.flatMap((first, at) =>
      others
        .slice(at + 1)
        .filter((second) => canCombine(first, second))
        .map((second) => specimen([first, second])),
    ),
  transplants: () =>
    FAULTS.flatMap((fault) =>
      others
        .filter((design) => appliesTo(fault, [design]))
        .map((design) => specimen([design], fault)),
    ),
};
