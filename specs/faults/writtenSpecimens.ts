import type { Handler } from '../../harness/subjects/protocol/messages.js';
import type { Specimen, Specimens } from './Specimen.js';

interface Written {
  readonly name: string;
  create(): Handler;
}

/** Of a profile whose faults and designs each stand alone, and cannot be crossed. */
export function writtenSpecimens(
  kind: string,
  faults: readonly Written[],
  designs: readonly Written[],
): Specimens {
  const specimen = (each: Written): Specimen => ({
    name: `${kind}: ${each.name}`,
    kind,
    create: () => each.create(),
  });
  return {
    faults: faults.map(specimen),
    designs: designs.map(specimen),
    pairs: () => [],
    transplants: () => [],
  };
}
