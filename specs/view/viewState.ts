import { nullable, record, tuple } from '../../harness/base/values/compounds.js';
import { boolean, count, double, int } from '../../harness/base/values/scalars.js';
import { point, rectangle } from '../../harness/base/values/shapeTypes.js';

const bar = nullable(record({ track: rectangle, thumb: nullable(rectangle) }));

export const REQUIRED_FIELDS = {
  offset: point,
  maxOffset: point,
  viewport: rectangle,
  horizontal: bar,
  vertical: bar,
};

export const OPTIONAL_FIELDS = {
  contentSize: tuple(['width', 'height'], double),
  contentOrigin: point,
  pressedAt: nullable(point),
  hoveredRow: nullable(int),
  changes: count,
  progress: point,
  size: tuple(['width', 'height'], double),
  clear: rectangle,
  ink: rectangle,
  sight: rectangle,
  snaps: boolean,
  pushed: double,
  faded: boolean,
  reacted: boolean,
  blank: boolean,
};

/** The one property that an adapter offers for a view. The harness derives the rest. */
export const viewState = record(REQUIRED_FIELDS, OPTIONAL_FIELDS);

/** The field that each of these capabilities promises. */
export const FIELD_OF_CAPABILITY = {
  content: 'contentOrigin',
  presses: 'pressedAt',
  hover: 'hoveredRow',
  changes: 'changes',
  progress: 'progress',
  'as-found': 'size',
} as const;
