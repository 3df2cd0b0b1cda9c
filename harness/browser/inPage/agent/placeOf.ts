import { startOf } from '../../boxes.js';
import type { Axis } from '../../geometry.js';
import { childrenOf, letsScroll, rectOf, scrollerOf } from '../tree.js';
import { barsApartOf } from './barsApart.js';

/** A script moves a wrapper, which lies no deeper than this. */
const DEPTH = 3;

/** Something that differs once the element's content has moved along the axis. */
export function placeOf(element: HTMLElement, axis: Axis): string {
  const native = barsApartOf(element)[axis] ?? element;
  const { scrollTop, scrollLeft } = scrollerOf(native);
  const places = [axis === 'vertical' ? scrollTop : scrollLeft];
  const origin = startOf(rectOf(element), axis);
  let level = letsScroll(native, axis) ? [] : [element];
  for (let depth = 0; depth < DEPTH; depth++) {
    level = level.flatMap((each) => childrenOf(each).slice(0, DEPTH));
    places.push(...level.map((each) => startOf(rectOf(each), axis) - origin));
  }
  return places.map(Math.round).join();
}
