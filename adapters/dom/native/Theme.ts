import type { BarLook } from '../../../harness/browser/ThumbReader.js';
import type { Axis } from '../protocol.js';

/** What the browser's own bars measure. */
export interface Theme {
  readonly thickness: number;
  /** The length of an arrow button. */
  readonly arrow: number;
  /** How far the thumb reaches beyond what is painted of it, at each end. */
  readonly margin: number;
  readonly minThumb: number;
}

export function lookOf(
  { arrow, thickness }: Pick<Theme, 'arrow' | 'thickness'>,
  axis: Axis,
): BarLook {
  return { axis, insets: { start: arrow, end: arrow }, plainThickness: thickness };
}
