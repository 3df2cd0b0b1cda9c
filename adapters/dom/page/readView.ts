import { onWholePixels } from '../../../harness/browser/boxes.js';
import { layoutOf } from '../../../harness/browser/inPage/layoutOf.js';
import type { Layout } from '../../../harness/browser/inPage/layoutOf.js';
import type { Axis, Bar, Rectangle } from '../protocol.js';
import type { Gutter, Parts, Reading } from './types.js';

const boxOf = (element: Element): Rectangle => {
  const { x, y, width, height } = element.getBoundingClientRect();
  return [x, y, width, height];
};

/** Pixels. A view may be narrower than its bar. */
const THINNEST_BAR = 1;

const layoutOfView = (scroller: Element): Layout =>
  layoutOf(scroller, boxOf(scroller), THINNEST_BAR);

/** A bar that has only faded out is still there, and takes the pointer. */
const shownBox = (parts: Parts, selector: string): Rectangle | null => {
  const element = parts.root.querySelector(selector);
  return element?.checkVisibility({ visibilityProperty: true }) ? boxOf(element) : null;
};

const barOf = (parts: Parts, axis: Axis): Bar | null => {
  const selectors = parts.bars[axis];
  const track = selectors && shownBox(parts, selectors.track);
  return selectors && track ? { track, thumb: shownBox(parts, selectors.thumb) } : null;
};

const edgesOf = ([x, y, width, height]: Rectangle): Rectangle => [
  Math.round(x),
  Math.round(y),
  Math.round(x + width),
  Math.round(y + height),
];

const isClipped = (scroller: Element, area: Rectangle): boolean =>
  [...window.scrollproof.views.values()].some(({ content, parts }) => {
    if (!parts || !content.contains(scroller)) return false;
    const inner = edgesOf(area);
    return [layoutOfView(parts.scroller).viewport, boxOf(content)]
      .map(edgesOf)
      .some(
        ([left, top, right, bottom]) =>
          inner[0] < left || inner[1] < top || inner[2] > right || inner[3] > bottom,
      );
  });

const gutterOf = ({ scroller, bars }: Parts, axis: Axis): Gutter | undefined => {
  const area = onWholePixels(layoutOfView(scroller).gutters[axis]);
  if (bars[axis] || area[axis === 'vertical' ? 2 : 3] <= 0) return undefined;
  return { area, isClipped: isClipped(scroller, area) };
};

export function readView(name: string): Reading {
  const { parts, content, rows, pressedAt, changes } = window.scrollproof.view(name);
  const { scroller } = parts;
  if (!scroller.isConnected || !content.isConnected)
    throw new Error('the page has replaced its scrolling element or its content');
  const { x, y } = content.getBoundingClientRect();
  const hovered = rows.findIndex((row) => row.matches(':hover'));
  return {
    state: {
      offset: [scroller.scrollLeft, scroller.scrollTop],
      maxOffset: [
        scroller.scrollWidth - scroller.clientWidth,
        scroller.scrollHeight - scroller.clientHeight,
      ],
      viewport: layoutOfView(scroller).viewport,
      horizontal: barOf(parts, 'horizontal'),
      vertical: barOf(parts, 'vertical'),
      contentOrigin: [x, y],
      pressedAt,
      hoveredRow: hovered < 0 ? null : hovered,
      changes,
    },
    gutters: { horizontal: gutterOf(parts, 'horizontal'), vertical: gutterOf(parts, 'vertical') },
  };
}
