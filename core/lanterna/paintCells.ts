import type { DisplayList } from '../paint/DisplayList.js';
import { paintArrow } from '../paint/paintArrow.js';
import { theme } from '../paint/theme.js';
import { extent, rectangle } from '../shapes.js';
import type { Axis, Rectangle } from '../shapes.js';

export interface TerminalPosition {
  readonly column: number;
  readonly row: number;
}

const CELL = { width: 8, height: 16 };

/** Draws a bar's characters as shapes, so that cells join as they do in a terminal. */
export function paintCells(
  list: DisplayList,
  cells: string,
  at: TerminalPosition,
  axis: Axis,
): void {
  const first = axis === 'X' ? at.column : at.row;
  const onScreen = Math.ceil(extent(list.size, axis) / extent(CELL, axis)) - first;
  for (let index = Math.max(0, -first); index < Math.min(cells.length, onScreen); index++) {
    const column = at.column + (axis === 'X' ? index : 0);
    const row = at.row + (axis === 'Y' ? index : 0);
    const cell = rectangle(column * CELL.width, row * CELL.height, CELL.width, CELL.height);
    paintCell(list, cells.charAt(index), cell, axis);
  }
}

function paintCell(list: DisplayList, character: string, cell: Rectangle, axis: Axis): void {
  list.fill(cell, theme.terminal);
  if (character === '█') list.fill(cell, theme.terminalInk);
  else if (character === '▒') {
    for (let y = 0; y < CELL.height; y += 2) {
      for (let x = y % 4; x < CELL.width; x += 4) {
        list.fill(rectangle(cell.x + x, cell.y + y, 2, 2), theme.terminalShade);
      }
    }
  } else {
    const direction = '▲◄'.includes(character) ? -1 : 1;
    paintArrow(list, cell, { axis, direction, depth: 4, color: theme.terminalInk });
  }
}
