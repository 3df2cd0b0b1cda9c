import type { Axis } from '../shapes.js';

export const GEO_PARAMS = ['LEFT', 'RIGHT', 'WIDTH', 'TOP', 'BOTTOM', 'HEIGHT'] as const;

export type GeoParam = (typeof GEO_PARAMS)[number];

export interface AxisParams {
  readonly min: GeoParam;
  readonly max: GeoParam;
  readonly size: GeoParam;
}

export const PARAMS_OF: Readonly<Record<Axis, AxisParams>> = {
  X: { min: 'LEFT', max: 'RIGHT', size: 'WIDTH' },
  Y: { min: 'TOP', max: 'BOTTOM', size: 'HEIGHT' },
};

export function axisOf(param: GeoParam): Axis {
  return param === 'LEFT' || param === 'RIGHT' || param === 'WIDTH' ? 'X' : 'Y';
}

/** A live reference to one parameter of one element. */
export interface GeoRef {
  readonly parameter: GeoParam;
  get(): number;
}
