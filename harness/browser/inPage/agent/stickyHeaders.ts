import type { StickyHeader } from '../../Agent.js';
import type { Scroller } from './Scroller.js';
import { ancestorsOf, elementAt, isShown, parentOf, rectOf, styleOf } from '../tree.js';

export function isSticky(element: Element): boolean {
  const { position, top } = styleOf(element);
  return position === 'sticky' && parseFloat(top) >= 0;
}

/** A header that is styled to stick to the top, with the room that it has for that. */
export function readHeader(
  header: HTMLElement,
  scroller: Scroller,
  rows: readonly Element[],
): StickyHeader {
  const [x, y, width, height] = rectOf(header);
  const [, top] = scroller.toWindow(scroller.layout().viewport);
  const isStuck =
    isShown(header) &&
    y >= top - 1 &&
    y <= top + parseFloat(styleOf(header).top) * scroller.scale[1] + 1;
  const isRow = (hit: Element | null): boolean =>
    hit !== null &&
    !header.contains(hit) &&
    [hit, ...ancestorsOf(hit)].some((each) => rows.includes(each) && !isSticky(each));
  const isCovered =
    isStuck &&
    styleOf(header).pointerEvents !== 'none' &&
    [0.25, 0.5, 0.75].every((share) => isRow(elementAt([x + width * share, y + height / 2])));
  return {
    rectangle: scroller.boxOf(header),
    section: scroller.boxOf(parentOf(header) ?? header),
    covered: isCovered,
  };
}
