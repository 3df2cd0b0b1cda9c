import { UNDER_TEXT } from './findGrid.js';
import type { Grid } from './findGrid.js';
import { bytesOf, pixelsOf } from '../Image.js';
import type { Image } from '../Image.js';
import { ListImage } from '../draw/ListImage.js';
import type { Patch } from './TextPatches.js';
import { PlainRows } from './PlainRows.js';

/**
 * The fast way for a passing frame: inflates a PNG of the form that we write, and compares every
 * pixel in place. No stored digest is trusted. `false` only means that the slow way must decide.
 */
export function matchesPng(png: Buffer, image: Image): boolean {
  const rows = PlainRows.read(png, image);
  if (!rows) return false;
  const outline = image instanceof ListImage ? image.outline() : null;
  if (!outline) return hasImage(rows, image);
  return hasGrid(rows, outline.grid) && outline.patches.every((patch) => hasPatch(rows, patch));
}

function hasImage(rows: PlainRows, image: Image): boolean {
  const { width, height } = image;
  const bytes = bytesOf(image);
  const pixels = pixelsOf(image);
  const length = width * 4;
  for (let y = 0, start = 0; y < height; y++, start += length) {
    // Most rows of a widget repeat the one above, which has matched already.
    const matches =
      y > 0 && rows.repeat(y, y + 1)
        ? bytes.compare(bytes, start - length, start, start, start + length) === 0
        : rows.hasPixels(y, 0, width, pixels, y * width);
    if (!matches) return false;
  }
  return true;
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
