import { intersection, rectangle } from '../shapes.js';
import type { Rectangle } from '../shapes.js';
import type { DisplayList } from './DisplayList.js';
import { theme } from './theme.js';

const TILE = 20;

/** A chequered sheet, so that a picture shows how far plain content has scrolled. */
export function paintTiles(list: DisplayList, sheet: Rectangle): void {
  const shown = intersection(sheet, rectangle(0, 0, list.size.width, list.size.height));
  list.fill(shown, theme.surface);
  const firstColumn = Math.floor((shown.x - sheet.x) / TILE);
  const firstRow = Math.floor((shown.y - sheet.y) / TILE);
  for (let row = firstRow; sheet.y + row * TILE < shown.y + shown.height; row++) {
    for (let column = firstColumn; sheet.x + column * TILE < shown.x + shown.width; column++) {
      if ((row + column) % 2 === 0) continue;
      const tile = rectangle(sheet.x + column * TILE, sheet.y + row * TILE, TILE, TILE);
      list.fill(intersection(tile, sheet), theme.tile);
    }
  }
}
