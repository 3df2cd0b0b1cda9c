import type { Rectangle } from '../../core/shapes.js';
import { mapOf, record } from '../../harness/base/values/compounds.js';
import { rectangle } from '../../harness/base/values/shapeTypes.js';

export type Boxes = Readonly<Record<string, Rectangle>>;

export const boxes = mapOf(rectangle);

/** The one property that an adapter offers for a layout. */
export const layoutState = record({ boxes });
