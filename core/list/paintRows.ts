import { Font } from '../font/Font.js';
import type { DisplayList } from '../paint/DisplayList.js';
import { theme } from '../paint/theme.js';
import type { ShownRow } from './List.js';

const FONT = new Font(Font.SANS_SERIF, Font.PLAIN, 12);
const MARGIN = 6;

export function paintRows(list: DisplayList, rows: readonly ShownRow[], headerEvery = 0): void {
  for (const { key, rectangle } of rows) {
    const isHeader = key % headerEvery === 0;
    const stripe = key % 2 === 0 ? theme.tile : theme.surface;
    list.fill(rectangle, isHeader ? theme.thumbPressed : stripe);
    list.text(
      `${isHeader ? 'Header' : 'Row'} ${key}`,
      { ...rectangle, x: rectangle.x + MARGIN, width: rectangle.width - MARGIN },
      { font: FONT, color: isHeader ? theme.surface : theme.text, alignment: 'LEFT' },
    );
  }
}
