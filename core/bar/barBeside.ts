import { rectangle } from '../shapes.js';
import type { Axis, Rectangle } from '../shapes.js';

/** The bounds of the bar that scrolls `axis`: below the viewport or to its right. */
export function barBeside(viewport: Rectangle, axis: Axis, thickness: number): Rectangle {
  const { x, y, width, height } = viewport;
  return axis === 'X'
    ? rectangle(x, y + height, width, thickness)
    : rectangle(x + width, y, thickness, height);
}
