import type { DrawingTools, ListImage } from '../draw/ListImage.js';
import { pixelsOf } from '../Image.js';
import { findGrid, UNDER_TEXT } from './findGrid.js';
import type { Grid } from './findGrid.js';
import type { PlainRows } from './PlainRows.js';
import { TextPatches } from './TextPatches.js';
import type { Patch } from './TextPatches.js';

/** Past this, drawing the whole costs less than drawing each text apart. */
const MAX_PATCHES = 500;

const patchesByTools = new WeakMap<DrawingTools, TextPatches>();

/** Compares every pixel with its fill's colour, or with its text's patch, and so draws only the texts. `null` where that would save nothing. */
export function hasDisplayList(rows: PlainRows, image: ListImage): boolean | null {
  const commands = image.commands();
  const texts = commands.filter((command) => command.type === 'text');
  if (texts.length > MAX_PATCHES) return null;
  const patches = patchesByTools.get(image.tools) ?? new TextPatches(image.tools.rasteriser);
  patchesByTools.set(image.tools, patches);
  return (
    hasGrid(rows, findGrid(commands, image)) &&
    texts.every(({ clip }) => hasPatch(rows, patches.of(commands, clip)))
  );
}

function hasGrid(rows: PlainRows, grid: Grid): boolean {
  const { ys } = grid;
  for (let band = 0; band + 1 < ys.length; band++) {
    const top = ys[band] ?? 0;
    const bottom = ys[band + 1] ?? 0;
    const end = rows.repeat(top + 1, bottom) ? top + 1 : bottom;
    for (let y = top; y < end; y++) if (!hasBand(rows, y, grid, band)) return false;
  }
  return true;
}

function hasBand(rows: PlainRows, y: number, { xs, colors }: Grid, band: number): boolean {
  const columns = xs.length - 1;
  const first = band * columns;
  for (let column = 0; column < columns;) {
    const left = xs[column] ?? 0;
    const color = colors[first + column];
    while (column < columns && colors[first + column] === color) column++;
    if (color !== UNDER_TEXT && !rows.hasRun(y, left, xs[column] ?? 0, color)) return false;
  }
  return true;
}

function hasPatch(rows: PlainRows, { area: { x, y, width, height }, image }: Patch): boolean {
  const pixels = pixelsOf(image);
  for (let row = 0; row < height; row++)
    if (!rows.hasPixels(y + row, x, width, pixels, row * width)) return false;
  return true;
}
