import type { Axis, Rectangle } from '../../../../core/shapes.js';
import type { View } from './View.js';

const { isFinite } = Number;

/** As JSON would carry them: no negative zero, and NaN and the infinities by name. */
function values(...numbers: number[]): (number | string)[] {
  return numbers.map((number) => (isFinite(number) ? number + 0 : String(number)));
}

function box({ x, y, width, height }: Rectangle): (number | string)[] {
  return values(x, y, width, height);
}

function barOf({ layout, bars }: View, axis: Axis): object | null {
  if (!layout.shown[axis]) return null;
  const thumb = bars.thumb(axis);
  return { track: box(bars.track(axis)), thumb: thumb && box(thumb) };
}

function viewportOf(view: View): Rectangle {
  const { layout, traits } = view;
  const viewport = view.viewport();
  if (traits.tinyView !== 'negative') return viewport;
  const { width, height } = layout.room();
  return {
    ...viewport,
    width: viewport.width || Math.min(0, width - layout.gutter('Y', layout.shown)),
    height: viewport.height || Math.min(0, height - layout.gutter('X', layout.shown)),
  };
}

export function stateOf(view: View): object {
  const { layout, scroller, content } = view;
  const origin = content.origin();
  return {
    offset: values(scroller.offset('X'), scroller.offset('Y')),
    maxOffset: values(layout.max.X, layout.max.Y),
    viewport: box(viewportOf(view)),
    horizontal: barOf(view, 'X'),
    vertical: barOf(view, 'Y'),
    ...(typeof layout.wanted === 'number' && {
      contentSize: values(layout.contentSize.width, layout.contentSize.height),
    }),
    contentOrigin: values(origin.x, origin.y),
    pressedAt: content.pressedAt && values(content.pressedAt.x, content.pressedAt.y),
    hoveredRow: content.hoveredRow,
    changes: scroller.changes,
    progress: values(scroller.progress('X'), scroller.progress('Y')),
  };
}
