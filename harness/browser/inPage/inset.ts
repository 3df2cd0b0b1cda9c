import type { Box } from '../geometry.js';

/** Less the lengths that a style gives for its four sides, as in `border-%-width`. */
export function inset(box: Box, style: CSSStyleDeclaration, pattern: string, times = 1): Box {
  const [left = 0, top = 0, right = 0, bottom = 0] = ['left', 'top', 'right', 'bottom'].map(
    (side) => times * (parseFloat(style.getPropertyValue(pattern.replace('%', side))) || 0),
  );
  return [box[0] + left, box[1] + top, box[2] - left - right, box[3] - top - bottom];
}
