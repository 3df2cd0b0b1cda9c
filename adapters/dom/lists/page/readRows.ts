import type { Rows } from '../protocol.js';

export const ROW_CLASS = 'row';

export function rowsIn(host: Element): HTMLElement[] {
  return [...host.getElementsByClassName(ROW_CLASS)] as HTMLElement[];
}

export function keyShownBy(row: Element): number {
  return Number(row.textContent);
}

/** The rows that are drawn within a viewport's height of the list, in the order of painting. */
export function readRows(host: Element): Omit<Rows, 'pressedRow'> {
  const mounted = rowsIn(host);
  const { top, bottom, height } = host.getBoundingClientRect();
  const rows = mounted
    .map((row) => ({ row, box: row.getBoundingClientRect() }))
    .filter(({ box }) => box.bottom >= top - height && box.top <= bottom + height)
    .filter(({ row }) => row.checkVisibility({ visibilityProperty: true }))
    .map((each) => ({ ...each, layer: layerOf(each.row, host) }))
    .toSorted((a, b) => a.layer - b.layer)
    .map(({ row, box }): Rows['rows'][number] => ({
      key: keyShownBy(row),
      rectangle: [box.x, box.y, box.width, box.height],
    }));
  return { rows, mounted: mounted.length };
}

/** The outermost `z-index` around a row. */
function layerOf(row: Element, host: Element): number {
  let layer = 0;
  for (let each: Element | null = row; each && each !== host; each = each.parentElement)
    layer = Number(getComputedStyle(each).zIndex) || layer;
  return layer;
}
