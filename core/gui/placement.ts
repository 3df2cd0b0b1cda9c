import type { Axis } from '../shapes.js';
import type { ConstrainedGeometry } from './ConstrainedGeometry.js';
import { Constraint } from './Constraint.js';
import { PARAMS_OF } from './GeoParam.js';

type Side = 'min' | 'centre' | 'max';

export const LAYOUT_POSITIONS = {
  TOP_LEFT: { X: 'min', Y: 'min' },
  TOP_CENTER: { X: 'centre', Y: 'min' },
  TOP_RIGHT: { X: 'max', Y: 'min' },
  MIDDLE_LEFT: { X: 'min', Y: 'centre' },
  MIDDLE_RIGHT: { X: 'max', Y: 'centre' },
  BOTTOM_LEFT: { X: 'min', Y: 'max' },
  BOTTOM_CENTER: { X: 'centre', Y: 'max' },
  BOTTOM_RIGHT: { X: 'max', Y: 'max' },
} as const satisfies Record<string, Record<Axis, Side>>;

export type LayoutPos = keyof typeof LAYOUT_POSITIONS;

export interface Placement {
  readonly reference: ConstrainedGeometry;
  readonly position: LayoutPos;
  readonly outside: boolean;
}

export function placeOnAxis(
  element: ConstrainedGeometry,
  { reference, position, outside }: Placement,
  axis: Axis,
  offset: number,
): void {
  const params = PARAMS_OF[axis];
  const side = LAYOUT_POSITIONS[position][axis];
  if (side === 'centre') {
    const shift = (): number => element.getValue(params.size) / -2 + offset;
    const middle = Constraint.midPoint(reference.get(params.min), reference.get(params.max), shift);
    element.constrain(params.min, middle);
    return;
  }
  const opposite = side === 'min' ? 'max' : 'min';
  const edge = Constraint.relative(reference.get(params[side]), offset);
  element.constrain(params[outside ? opposite : side], edge);
}
