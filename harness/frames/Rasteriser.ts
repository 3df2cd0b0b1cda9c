import type { Canvas, SKRSContext2D } from '@napi-rs/canvas';
import type { DisplayList } from '../../core/paint/DisplayList.js';
import { BandedImage } from './BandedImage.js';
import { canvasLibrary } from './canvasLibrary.js';
import { drawText } from './drawText.js';
import { findBands } from './findBands.js';

/** The canvas's height is rounded up to this, so that it is seldom made anew. */
const ROWS_AT_A_TIME = 32;

/** Draws display lists with the canvas, one row for all bands that are alike: painting pixels and reading them back is most of a frame's cost. */
export class Rasteriser {
  private surface: { readonly canvas: Canvas; readonly context: SKRSContext2D } | undefined;
  private pixels = Buffer.alloc(0);

  /** The list must start by filling its whole area, as a screen's does. The image lasts until the next call. */
  draw(list: DisplayList): BandedImage {
    const { width, height } = list.size;
    const bands = findBands(list);
    const { rowsAbove } = bands;
    const { canvas, context } = this.surfaceFor(width, rowsAbove[height] ?? 0);
    let color = '';
    for (const command of list.commands) {
      const area = command.type === 'text' ? command.clip : command.area;
      const top = rowsAbove[area.y] ?? 0;
      const rows = (rowsAbove[area.y + area.height] ?? 0) - top;
      if (rows === 0) continue;
      if (command.color !== color) context.fillStyle = color = command.color;
      if (command.type === 'text') {
        drawText(context, {
          ...command,
          clip: { ...area, y: top },
          box: { ...command.box, y: command.box.y + top - area.y },
        });
      } else context.fillRect(area.x, top, area.width, rows);
    }
    return new BandedImage(width, canvas.data(), bands, (bytes) => this.bufferOf(bytes));
  }

  private surfaceFor(width: number, rows: number): NonNullable<Rasteriser['surface']> {
    const height = Math.ceil(rows / ROWS_AT_A_TIME) * ROWS_AT_A_TIME;
    const current = this.surface?.canvas;
    if (
      this.surface &&
      current?.width === width &&
      current.height >= height &&
      current.height <= 2 * height
    )
      return this.surface;
    const canvas = canvasLibrary().createCanvas(width, height);
    return (this.surface = { canvas, context: canvas.getContext('2d') });
  }

  private bufferOf(bytes: number): Buffer {
    if (this.pixels.length !== bytes) this.pixels = Buffer.alloc(bytes);
    return this.pixels;
  }
}
