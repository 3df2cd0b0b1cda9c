import type { Rectangle } from '../../core/shapes.js';
import { mapOf, nullable, record, tuple } from '../../harness/base/values/compounds.js';
import { double } from '../../harness/base/values/scalars.js';
import type { ValueType } from '../../harness/base/values/ValueType.js';

export type Boxes = Readonly<Record<string, Rectangle>>;

/** A box that is not judged may be unknown: JSON writers give `null` for that, and a module NaN. */
const length: ValueType<number> = {
  ...double,
  schema: nullable(double).schema,
  check: (value, names) =>
    value === null || typeof value === 'number' ? undefined : double.check(value, names),
  decode: (value) => Number(value ?? NaN),
};

export const boxes = mapOf(tuple(['x', 'y', 'width', 'height'], length));

/** The one property that an adapter offers for a layout. */
export const layoutState = record({ boxes });
