import type { PNG } from 'pngjs';
import type { Axis, Rectangle } from '../protocol.js';
import { lengthOf, thicknessOf } from './barGeometry.js';
import type { Theme } from './Theme.js';

/** The least difference in a colour channel that tells the thumb from the track. */
const CONTRAST = 24;

/** Where the thumb starts and ends along a bar: what differs, on its middle line, from its rim. */
export function findThumb(
  picture: PNG,
  bar: Rectangle,
  axis: Axis,
  { arrow, thickness, margin }: Omit<Theme, 'minThumb'>,
): [number, number] | null {
  const length = lengthOf(bar, axis);
  // A view that is narrower than its bar shows the bar's far side.
  const far = thicknessOf(bar, axis) - 1;
  const colourAt = (along: number, across: number): number[] => {
    const [x, y] = axis === 'vertical' ? [across, along] : [along, across];
    if (bar[0] + x >= picture.width || bar[1] + y >= picture.height || bar[0] < 0 || bar[1] < 0)
      throw new Error('the scroll bar lies outside the window');
    const at = ((bar[1] + y) * picture.width + bar[0] + x) * 4;
    return [...picture.data.subarray(at, at + 3)];
  };
  const isInked = (along: number): boolean => {
    const rim = colourAt(along, far);
    return colourAt(along, far - Math.floor(thickness / 2)).some(
      (channel, index) => Math.abs(channel - (rim[index] ?? 0)) >= CONTRAST,
    );
  };

  let start = arrow;
  while (start < length - arrow && !isInked(start)) start++;
  if (start >= length - arrow) return null;
  // Follow it past the track's ends too, or a thumb that sticks out would look right.
  let end = start;
  while (start > 0 && isInked(start - 1)) start--;
  while (end < length && isInked(end)) end++;
  for (let along = end; along < length - arrow; along++)
    if (isInked(along)) throw new Error('something is drawn over the scroll bar');
  return [start - margin, end + margin];
}
