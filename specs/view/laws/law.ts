import type { Axis } from '../../../core/shapes.js';
import { readAxis } from '../AxisReading.js';
import type { AxisReading } from '../AxisReading.js';
import type { Moment, ViewLaw } from '../ViewLaw.js';

/** Room for floating-point noise. */
export const EPSILON = 1e-6;

export interface AxisMoment extends Moment {
  readonly axis: Axis;
  readonly now: AxisReading;
  readonly was: AxisReading;
}

/** The subject's declared pixel or cell. */
export function tolerance({ metrics }: Moment): number {
  return (metrics.tolerance ?? 1) + EPSILON;
}

/** For limits that may be missed by rounding, but never by a whole pixel or cell. */
export function underOneUnit(moment: Moment): number {
  return Math.min(tolerance(moment), 0.999);
}

export function isResize({ method, action }: Moment): boolean {
  return action.op === 'new' || (method !== null && method !== 'scrollTo');
}

export function round(value: number): number {
  return Math.round(value * 100) / 100;
}

let latest: { readonly moment: Moment; readonly X: AxisMoment; readonly Y: AxisMoment } | undefined;

/** All laws are asked about one moment in turn, so its axes are worked out once. */
function onAxes(moment: Moment): Record<Axis, AxisMoment> {
  const on = (axis: Axis): AxisMoment => ({
    ...moment,
    axis,
    now: readAxis(moment.state, axis),
    was: readAxis(moment.before, axis),
  });
  if (latest?.moment !== moment) latest = { moment, X: on('X'), Y: on('Y') };
  return latest;
}

/** A law that holds on each axis that the subject has. */
export function axisLaw(
  clause: string,
  check: (moment: AxisMoment) => string | false | null,
): ViewLaw {
  const onAxis = (moment: Moment, axis: Axis, name: 'horizontal' | 'vertical'): string | null => {
    if (!moment.has(name)) return null;
    const violation = check(onAxes(moment)[axis]);
    return violation ? `${name}ly, ${violation}` : null;
  };
  return {
    clause,
    check: (moment) => onAxis(moment, 'Y', 'vertical') ?? onAxis(moment, 'X', 'horizontal'),
  };
}
