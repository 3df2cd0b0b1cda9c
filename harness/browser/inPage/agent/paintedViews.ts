/** A terminal or a grid may paint its content in place, on a canvas or into the same rows. Then only its thumb tells where it is. */
import { endOf, lengthOf, startOf } from '../../boxes.js';
import type { Axis } from '../../geometry.js';
import { ancestorsOf, childrenOf, isRootElement, rectOf } from '../tree.js';
import { THICKEST } from './thickest.js';

/** The box at whose right side this is the track of a vertical bar, if it is one. */
export function viewOfTrack(track: HTMLElement): HTMLElement | undefined {
  const { offsetWidth: width, offsetHeight: height } = track;
  if (!(width > 0 && width <= THICKEST && height > 3 * THICKEST) || track.textContent.trim())
    return undefined;
  if (!childrenOf(track).some(({ offsetHeight }) => offsetHeight > 0 && offsetHeight < height))
    return undefined;
  const view = ancestorsOf(track).find(({ offsetWidth }) => offsetWidth > 3 * THICKEST);
  if (!view || isRootElement(view)) return undefined;
  const [inner, outer] = [rectOf(track), rectOf(view)];
  const isAtSide = endOf(outer, 'horizontal') - endOf(inner, 'horizontal') <= THICKEST;
  return isAtSide && outer[3] - inner[3] <= 3 * THICKEST ? view : undefined;
}

/** As if the thumb were as long as the viewport's share, which a smallest thumb is not. */
export function positionByThumb(
  thumb: HTMLElement,
  axis: Axis,
  viewport: number,
): { offset: number; max: number } {
  const [own, track] = [rectOf(thumb), rectOf(ancestorsOf(thumb)[0] ?? thumb)];
  const scale = viewport / Math.max(1, lengthOf(own, axis));
  const max = Math.max(0, scale * (lengthOf(track, axis) - lengthOf(own, axis)));
  return {
    offset: Math.min(max, Math.max(0, scale * (startOf(own, axis) - startOf(track, axis)))),
    max,
  };
}
