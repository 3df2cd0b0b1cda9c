/** Carries what was learned of an area over to a page that has loaded anew, so that nothing is tried on that first. */
import type { Parts } from '../../Agent.js';
import { splitSelector } from '../../axisApart.js';
import { AXES } from '../../geometry.js';
import type { Pair } from '../../geometry.js';
import { isRootElement, rangeOf } from '../tree.js';
import type { Area } from './Area.js';
import { barsApartOf } from './barsApart.js';
import { HomeMadeBar } from './HomeMadeBar.js';
import type { Rows } from './Rows.js';
import { findAll, selectorOf } from './selectors.js';

function fillOf(element: HTMLElement): Parts['filled'] {
  const bars = barsApartOf(element);
  const [down = 0, across = 0] = AXES.map((axis) => rangeOf(bars[axis] ?? element, axis));
  const text = (isRootElement(element) ? element.ownerDocument.body : element).innerText;
  return { range: [across, down] as Pair, hasText: text.trim() !== '' };
}

export function partsOf(area: Area, rows: Rows | null | undefined): Parts {
  const { axes, scroller, bars, sizes, wheel, snaps, isGrid } = area;
  return {
    axes,
    scroller: scroller.parts(),
    bars: [...bars.values()].map((bar) => bar.parts()),
    host: selectorOf(sizes.host),
    layers: [...wheel.layers].filter(({ isConnected }) => isConnected).map(selectorOf),
    onlyOverBar: wheel.onlyOverBar,
    snaps,
    isGrid,
    rows: rows?.parts() ?? null,
    filled: fillOf(scroller.element),
  };
}

/** A feed may have grown while it was surveyed, so any range will do. */
export function isFilled(selector: string, { filled, scroller }: Parts): boolean {
  const [element] = findAll(splitSelector(selector).css);
  const needed = [
    ...(scroller.moved ? [scroller.moved] : []),
    ...scroller.telling.map(([, thumb]) => thumb),
  ];
  if (!element || needed.some((each) => findAll(each).length === 0)) return false;
  const { range, hasText } = fillOf(element);
  const hadRange = Math.max(...filled.range) > 0;
  return (hasText || !filled.hasText) && (Math.max(...range) > 0 || !hadRange);
}

export function adoptParts(area: Area, parts: Parts): void {
  const { scroller, bars, sizes, wheel } = area;
  for (const bar of parts.bars) bars.set(bar.axis, HomeMadeBar.from(bar, scroller));
  for (const layer of parts.layers.flatMap((each) => findAll(each).slice(0, 1)))
    wheel.layers.add(layer);
  wheel.onlyOverBar = parts.onlyOverBar;
  sizes.takeHost(findAll(parts.host)[0] ?? scroller.element);
  area.snaps = parts.snaps;
  area.isGrid = parts.isGrid;
}
