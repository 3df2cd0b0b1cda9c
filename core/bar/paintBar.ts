import type { DisplayList } from '../paint/DisplayList.js';
import { paintArrow } from '../paint/paintArrow.js';
import { theme } from '../paint/theme.js';
import { extent, otherAxis, slice } from '../shapes.js';
import type { Axis, Rectangle } from '../shapes.js';
import type { BarLayout, BarPart } from './layoutBar.js';

export interface BarLook {
  readonly axis: Axis;
  /** Enabled, and with somewhere to go. */
  readonly active: boolean;
  readonly pressed: BarPart | null;
}

export function paintBar(list: DisplayList, layout: BarLayout, look: BarLook): void {
  const { axis, active, pressed } = look;
  list.fill(layout.track, theme.track);
  if (pressed === 'trackBefore' || pressed === 'trackAfter') {
    list.fill(layout[pressed], theme.trackPressed);
  }
  for (const part of ['decrementArrow', 'incrementArrow'] as const) {
    const button = layout[part];
    const down = pressed === part;
    const restingColor = active ? theme.arrow : theme.disabled;
    list.fill(button, down ? theme.buttonPressed : theme.button);
    paintArrow(list, button, {
      axis,
      direction: part === 'decrementArrow' ? -1 : 1,
      depth: Math.min(64, Math.round(Math.min(button.width, button.height) / 4)),
      color: down ? theme.arrowPressed : restingColor,
    });
  }
  paintThumb(list, layout.thumb, look);
}

export function paintThumb(list: DisplayList, thumb: Rectangle, look: BarLook): void {
  const { axis } = look;
  const across = otherAxis(axis);
  const margin = extent(thumb, across) >= 12 ? 2 : 0;
  const body = slice(thumb, across, margin, extent(thumb, across) - 2 * margin);
  const length = extent(body, axis);
  const breadth = extent(body, across);
  const activeColor = look.pressed === 'thumb' ? theme.thumbPressed : theme.thumb;
  const color = look.active ? activeColor : theme.disabled;
  if (length < 4 || breadth < 4) {
    list.fill(body, color);
    return;
  }
  // Two overlapping bars leave the corner pixels out, which reads as rounded.
  list.fill(slice(body, axis, 1, length - 2), color);
  list.fill(slice(body, across, 1, breadth - 2), color);
  if (!look.active || length < 20 || breadth < 10) return;
  const grip = slice(body, across, 4, breadth - 8);
  for (const offset of [-3, 0, 3]) {
    list.fill(slice(grip, axis, Math.floor(length / 2) + offset, 1), theme.grip);
  }
}
