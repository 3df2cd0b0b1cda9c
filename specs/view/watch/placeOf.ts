import {
  AXES,
  contains,
  coordinate,
  extent,
  inset,
  otherAxis,
  slice,
} from '../../../core/shapes.js';
import type { Axis, Point, Rectangle } from '../../../core/shapes.js';
import type { ViewState } from '../../../core/view/View.js';
import { arrowSlot, cornerOf, readAxis } from '../AxisReading.js';
import { layoutOf } from '../habits/layoutOf.js';
import type { Moment, Place, Surroundings } from './Moment.js';

/** Pixels. An overlay bar may take the pointer this far beyond its track. */
export const OVERLAY_REACH = 20;

export const UNSURE: Place = { region: 'unsure' };

type Context = Pick<Surroundings, 'habits' | 'metrics'>;

/** How far from an edge a point must be for its side to be certain. A cell is never in doubt. */
export function edgeMargin({ metrics }: Context): number {
  return metrics.unit === 'cell' ? 0 : Math.ceil(metrics.tolerance ?? 1);
}

export function grown(area: Rectangle, x: number, y: number): Rectangle {
  return { x: area.x - x, y: area.y - y, width: area.width + 2 * x, height: area.height + 2 * y };
}

/** Whether a pinned part takes the pointer from the content beneath it is the library's choice. */
export function isOnPinned(
  point: Point,
  { viewport }: ViewState,
  { header, footer }: Moment['pinned'],
  margin: number,
): boolean {
  const clear = slice(
    viewport,
    'Y',
    header + margin,
    viewport.height - header - footer - 2 * margin,
  );
  return header + footer > 0 && contains(viewport, point) && !contains(clear, point);
}

/** Which part of a view is under a point. */
export function placeOf(point: Point, state: ViewState, context: Context): Place {
  const { habits, metrics } = context;
  const margin = edgeMargin(context);
  const bars = AXES.map((axis) => readAxis(state, axis));
  const [onX, onY] = bars.map(({ track }) => track !== null && contains(track, point));
  if (onX && onY) return UNSURE;
  if (onX || onY)
    return habits.thumb === 'indicates'
      ? UNSURE
      : placeOnTrack(point, state, onX ? 'X' : 'Y', context);
  const corner = cornerOf(state);
  if (corner && contains(corner, point))
    return isCornerEmpty(state) && contains(inset(corner, margin), point)
      ? { region: 'corner' }
      : UNSURE;
  for (const bar of bars) {
    for (const [slot, way] of habits.axes[bar.axis].arrows) {
      const area = arrowSlot(bar, slot);
      const hasRoom = area && bar.trackLength >= 2 * extent(area, bar.axis);
      // An arrow need not be square, so only the middle of its slot is certain.
      if (hasRoom && contains(inset(area, Math.floor(extent(area, bar.axis) / 3)), point))
        return { region: 'arrow', axis: bar.axis, way };
    }
  }
  const isJustBeside = [state.viewport, ...bars.map(({ track }) => track)].some(
    (area) => area && !contains(area, point) && contains(inset(area, -habits.reach), point),
  );
  if (isJustBeside) return UNSURE;
  const reach = metrics.unit === 'cell' ? 0 : OVERLAY_REACH;
  const isNearOverlay = bars.some(({ axis, track }) => {
    if (!track || !habits.axes[axis].overlay) return false;
    const along = Math.max(reach, 2 * habits.axes[axis].thickness);
    return contains(axis === 'X' ? grown(track, along, reach) : grown(track, reach, along), point);
  });
  const isSliver =
    metrics.unit !== 'cell' && Math.min(state.viewport.width, state.viewport.height) < 2;
  if (!isSliver && contains(inset(state.viewport, margin), point))
    return isNearOverlay ? UNSURE : { region: 'content' };
  return contains(boundsOf(state, context), point) ? UNSURE : { region: 'outside' };
}

/** All of the view lies within this, on whichever side its borders and its header are. */
export function boundsOf(state: ViewState, context: Context): Rectangle {
  const { axes, mostTaken } = context.habits;
  const beyond = (axis: Axis): number => {
    const { track } = readAxis(state, otherAxis(axis));
    const [start, length] = [coordinate(state.viewport, axis), extent(state.viewport, axis)];
    const toBar = track
      ? Math.max(
          start - coordinate(track, axis),
          coordinate(track, axis) + extent(track, axis) - start - length,
        )
      : 0;
    // In a small view the arrows may stick out.
    const arrows = length < 4 * axes[axis].thickness ? 2 * axes[axis].thickness : 0;
    return Math.max(extent(mostTaken, axis), toBar, arrows) + 2 * edgeMargin(context);
  };
  return grown(state.viewport, beyond('X'), beyond('Y'));
}

function placeOnTrack(point: Point, state: ViewState, axis: Axis, context: Context): Place {
  const { track, thumb, gapBefore, thumbLength } = readAxis(state, axis);
  const margin = context.metrics.unit === 'cell' ? 0 : Math.floor(context.metrics.tolerance ?? 1);
  const within = (area: Rectangle): boolean => {
    // An overlay bar may have widened under a pointer that came to its thin thumb, at the very edge.
    const isSharp =
      context.habits.axes[axis].overlay || extent(area, otherAxis(axis)) <= 2 * margin;
    const across = isSharp ? 0 : margin;
    return contains(
      axis === 'X' ? grown(area, -margin, -across) : grown(area, -across, -margin),
      point,
    );
  };
  if (!track || !thumb || thumbLength <= 0 || !within(track)) return UNSURE;
  if (within(thumb)) return { region: 'thumb', axis, way: 0 };
  const along = coordinate(point, axis) - coordinate(track, axis);
  // A cell may be a part of the thumb and a part of the track.
  if (along + Number(context.metrics.unit === 'cell') > gapBefore && along < gapBefore)
    return UNSURE;
  if (along < gapBefore - margin) return { region: 'track', axis, way: -1 };
  return along >= gapBefore + thumbLength + margin ? { region: 'track', axis, way: 1 } : UNSURE;
}

/** Both bars are as far from one end of the viewport as from the other, so neither has an arrow there. */
function isCornerEmpty(state: ViewState): boolean {
  return Object.values(layoutOf(state, state.viewport).gaps).every(
    ([before, after]) => before >= 0 && Math.abs(before - after) < 1,
  );
}
