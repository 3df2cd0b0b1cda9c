import type { Color, PaintCommand } from '../../../core/paint/DisplayList.js';
import type { Dimension, Rectangle } from '../../../core/shapes.js';
import { pixelOf } from '../Image.js';
import { areaOf } from '../draw/Rasteriser.js';

/** In place of the colour of a cell in the area of a text. It is transparent, which no fill is. */
export const UNDER_TEXT = 0;

/** The edges of what is painted cut a screen into columns and bands, and so into cells of one colour. */
export interface Grid {
  /** Column `n` runs from `xs[n]` up to `xs[n + 1]`. */
  readonly xs: readonly number[];
  readonly ys: readonly number[];
  /** Band after band, as `pixelsOf` numbers colours. */
  readonly colors: Int32Array;
}

/** Fills are opaque and on whole pixels, so a cell has the colour of the last one that covers it. */
export function findGrid(commands: readonly PaintCommand[], size: Dimension): Grid {
  const columnAt = new Uint16Array(size.width + 1);
  const bandAt = new Uint16Array(size.height + 1);
  for (const command of commands) {
    const { x, y, width, height } = areaOf(command);
    columnAt[x] = columnAt[x + width] = bandAt[y] = bandAt[y + height] = 1;
  }
  const xs = numberEdges(columnAt);
  const ys = numberEdges(bandAt);
  const columns = xs.length - 1;
  const colors = new Int32Array(columns * (ys.length - 1));
  const cover = ({ x, y, width, height }: Rectangle, color: number): void => {
    const left = columnAt[x] ?? 0;
    const right = columnAt[x + width] ?? 0;
    const end = (bandAt[y + height] ?? 0) * columns;
    for (let start = (bandAt[y] ?? 0) * columns; start < end; start += columns)
      for (let cell = start + left; cell < start + right; cell++) colors[cell] = color;
  };
  let color = '';
  let pixel = 0;
  for (const command of commands) {
    if (command.type === 'text') continue;
    if (command.color !== color) pixel = toPixel((color = command.color));
    cover(command.area, pixel);
  }
  for (const command of commands) if (command.type === 'text') cover(command.clip, UNDER_TEXT);
  return { xs, ys, colors };
}

/** Gives the marked places, and writes each one's number over its mark. */
function numberEdges(marks: Uint16Array): number[] {
  const edges = [0];
  marks[0] = 0;
  for (let at = 1; at < marks.length; at++) if (marks[at]) marks[at] = edges.push(at) - 1;
  return edges;
}

function toPixel(color: Color): number {
  const rgb = Number.parseInt(color.slice(1), 16);
  return pixelOf(rgb >> 16, (rgb >> 8) & 255, rgb & 255, 255);
}
