/** Which bars a `ScrollView` shows, and the room that they leave. */
import { neededBars } from '../bar/neededBars.js';
import type { ShownBars } from '../bar/neededBars.js';
import { rectangle } from '../shapes.js';
import type { Axis, Dimension, Rectangle } from '../shapes.js';
import type { BarPolicy } from './View.js';

export const BAR_THICKNESS = 14;

/** `content` is a size, or the ratio of its height to the viewport's width. */
export function barsUnder(
  policy: Record<Axis, BarPolicy>,
  size: Dimension,
  content: Dimension | number,
  pinnedHeight: number,
): ShownBars {
  // view.idle: reflowing content is judged at full width, or the bar would come and go for ever.
  const { width, height } =
    typeof content === 'number' ? { width: -Infinity, height: content * size.width } : content;
  const asIf = (axis: Axis, length: number): number =>
    ({ never: -Infinity, always: Infinity, asNeeded: length })[policy[axis]];
  return neededBars(
    size,
    { width: asIf('X', width), height: asIf('Y', height + pinnedHeight) },
    BAR_THICKNESS,
  );
}

export function viewportIn({ x, y, width, height }: Rectangle, shown: ShownBars): Rectangle {
  const less = (isShown: boolean): number => (isShown ? BAR_THICKNESS : 0);
  return rectangle(x, y, Math.max(0, width - less(shown.Y)), Math.max(0, height - less(shown.X)));
}
