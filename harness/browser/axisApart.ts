import type { Axis } from './geometry.js';
import { AXES } from './geometry.js';

/**
 * An element may scroll one axis by its offset, and the other by a script's own means. That axis is
 * an area apart, with its own input and limits, and its selector ends in `::horizontal` or `::vertical`.
 */

export function selectorApart(css: string, axis: Axis): string {
  return `${css}::${axis}`;
}

export function splitSelector(selector: string): { css: string; apart: Axis | undefined } {
  const apart = AXES.find((axis) => selector.endsWith(selectorApart('', axis)));
  return { css: apart ? selector.slice(0, selector.lastIndexOf('::')) : selector, apart };
}
