import { AXES, coordinate, extent } from '../../../core/shapes.js';
import type { Dimension } from '../../../core/shapes.js';
import type { ViewState } from '../../../core/view/View.js';
import { readAxis } from '../AxisReading.js';
import type { Layout } from './Habits.js';

/** Views with the same key have the same bars, with something to scroll on the same axes. */
export function layoutKey({ horizontal, vertical, maxOffset }: ViewState): number {
  return (
    (horizontal ? 8 : 0) +
    (vertical ? 4 : 0) +
    (maxOffset.x > 0 ? 2 : 0) +
    (maxOffset.y > 0 ? 1 : 0)
  );
}

export function layoutOf(state: ViewState, size: Dimension): Layout {
  const { viewport } = state;
  const gaps: Layout['gaps'] = {};
  for (const axis of AXES) {
    const { track, trackLength } = readAxis(state, axis);
    if (!track) continue;
    const before = coordinate(track, axis) - coordinate(viewport, axis);
    gaps[axis] = [before, extent(viewport, axis) - before - trackLength];
  }
  const taken = { width: size.width - viewport.width, height: size.height - viewport.height };
  return { taken, gaps };
}
