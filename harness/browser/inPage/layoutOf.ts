import type { Axis, Box } from '../geometry.js';
import { inset } from './inset.js';
import { isRootElement, scrollerOf, styleOf } from './tree.js';

export interface Layout {
  readonly viewport: Box;
  /** The room that the browser's own bars take beside it. That is all that the DOM tells of them. */
  readonly gutters: Record<Axis, Box>;
}

/** `box` is the element's own. Its client size is rounded, so less than `thinnest` is no bar. */
export function layoutOf(element: Element, box: Box, thinnest: number): Layout {
  const style = styleOf(element);
  const isRoot = isRootElement(element);
  const [x, y, width, height] = isRoot ? box : inset(box, style, 'border-%-width');
  const { clientWidth, clientHeight } = scrollerOf(element);
  const taken = (length: number, most: number): number =>
    length < thinnest ? 0 : Math.min(most, Math.round(length));
  const [wide, high] = [taken(width - clientWidth, width), taken(height - clientHeight, height)];
  const left = isRoot ? 0 : taken(element.clientLeft - parseFloat(style.borderLeftWidth), width);
  const viewport: Box = [x + left, y, width - wide, height - high];
  const isOnLeft = left > 0 && (left === wide || style.direction === 'rtl');
  return {
    viewport,
    gutters: {
      vertical: isOnLeft
        ? [x, y, left, viewport[3]]
        : [x + left + viewport[2], y, wide - left, viewport[3]],
      horizontal: [viewport[0], y + viewport[3], viewport[2], high],
    },
  };
}
