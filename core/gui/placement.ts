import type { Axis } from '../shapes.js';
import { Constraint } from './Constraint.js';
import { PARAMS_OF } from './GeoParam.js';
import type { GeoParam, GeoRef } from './GeoParam.js';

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

interface Box {
  get(param: GeoParam): GeoRef;
  getValue(param: GeoParam): number;
  constrain(param: GeoParam, constraint: Constraint): unknown;
}

export interface Placement {
  readonly reference: Box;
  readonly position: LayoutPos;
  readonly outside: boolean;
}

export function placeOnAxis(
  element: Box,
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
