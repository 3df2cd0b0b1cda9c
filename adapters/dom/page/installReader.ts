import type { Axis, Bar, Rectangle } from '../protocol.js';
import type { Gutter, Parts, Reading } from './types.js';

export function installReader(): void {
  const boxOf = (element: Element): Rectangle => {
    const { x, y, width, height } = element.getBoundingClientRect();
    return [x, y, width, height];
  };

  const insideBorders = (element: Element): Rectangle => {
    const style = getComputedStyle(element);
    const [left = 0, top = 0, right = 0, bottom = 0] = ['left', 'top', 'right', 'bottom'].map(
      (side) => parseFloat(style.getPropertyValue(`border-${side}-width`)),
    );
    const [x, y, width, height] = boxOf(element);
    return [x + left, y + top, width - left - right, height - top - bottom];
  };

  /** `clientWidth` is rounded, so a difference of up to 1 is no bar. */
  const viewportOf = (scroller: Element): Rectangle => {
    const [x, y, width, height] = insideBorders(scroller);
    const less = (whole: number, client: number): number =>
      whole - client >= 1 ? Math.max(0, whole - Math.round(whole - client)) : whole;
    return [x, y, less(width, scroller.clientWidth), less(height, scroller.clientHeight)];
  };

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

  const edgesOf = ([x, y, width, height]: Rectangle): Rectangle =>
    [x, y, x + width, y + height].map(Math.round) as Rectangle;

  const isClipped = (scroller: Element, area: Rectangle): boolean =>
    [...window.scrollproof.views.values()].some(({ content, parts }) => {
      if (!parts || !content.contains(scroller)) return false;
      const inner = edgesOf(area);
      return [viewportOf(parts.scroller), boxOf(content)]
        .map(edgesOf)
        .some(
          ([left, top, right, bottom]) =>
            inner[0] < left || inner[1] < top || inner[2] > right || inner[3] > bottom,
        );
    });

  const gutterOf = ({ scroller, bars }: Parts, axis: Axis): Gutter | undefined => {
    const [left, top, right, bottom] = edgesOf(viewportOf(scroller));
    const [, , farRight, farBottom] = edgesOf(insideBorders(scroller));
    const area: Rectangle =
      axis === 'vertical'
        ? [right, top, farRight - right, bottom - top]
        : [left, bottom, right - left, farBottom - bottom];
    if (bars[axis] || area[axis === 'vertical' ? 2 : 3] <= 0) return undefined;
    return { area, isClipped: isClipped(scroller, area) };
  };

  window.scrollproof.read = (name): Reading => {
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
        viewport: viewportOf(scroller),
        horizontal: barOf(parts, 'horizontal'),
        vertical: barOf(parts, 'vertical'),
        contentOrigin: [x, y],
        pressedAt,
        hoveredRow: hovered < 0 ? null : hovered,
        changes,
      },
      gutters: { horizontal: gutterOf(parts, 'horizontal'), vertical: gutterOf(parts, 'vertical') },
    };
  };
}
