import type { Canvas, SKRSContext2D } from '@napi-rs/canvas';
import type { DisplayList } from '../../core/paint/DisplayList.js';
import { BandedImage } from './BandedImage.js';
import { canvasLibrary } from './canvasLibrary.js';
import { drawText } from './drawText.js';

/** The canvas's height is rounded up to this, so that it is seldom made anew. */
const ROWS_AT_A_TIME = 32;

/**
 * Draws display lists with the canvas. Between two edges of fills every row is the same, so the
 * canvas draws one row of each such band alone: most of a frame's cost is in
 * painting its pixels and reading them back.
 */
export class Rasteriser {
  private surface: { readonly canvas: Canvas; readonly context: SKRSContext2D } | undefined;
  private pixels = Buffer.alloc(0);

  /** The list must start by filling its whole area, as a screen's does. The image lasts until the next call. */
  draw(list: DisplayList): BandedImage {
    const { width, height } = list.size;
    const bandAt = findBands(list);
    const { canvas, context } = this.surfaceFor(width, bandAt[height] ?? 0);
    let color = '';
    for (const command of list.commands) {
      if (command.color !== color) context.fillStyle = color = command.color;
      const area = command.type === 'text' ? command.clip : command.area;
      const top = bandAt[area.y] ?? 0;
      if (command.type === 'text') {
        drawText(context, {
          ...command,
          clip: { ...area, y: top },
          box: { ...command.box, y: command.box.y + top - area.y },
        });
      } else context.fillRect(area.x, top, area.width, (bandAt[area.y + area.height] ?? 0) - top);
    }
    const edges = [0];
    for (let y = 1; y <= height; y++) if (bandAt[y] !== bandAt[y - 1]) edges.push(y);
    return new BandedImage(width, canvas.data(), edges, (bytes) => this.bufferOf(bytes));
  }

  private surfaceFor(width: number, bands: number): NonNullable<Rasteriser['surface']> {
    const height = Math.ceil(bands / ROWS_AT_A_TIME) * ROWS_AT_A_TIME;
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

/** For each row, the index of its band, and after the last the number of bands. A row of text is a band of its own. */
function findBands({ size: { height }, commands }: DisplayList): Uint16Array {
  const bandAt = new Uint16Array(height + 1);
  for (const command of commands) {
    if (command.type === 'text')
      bandAt.fill(1, command.clip.y, command.clip.y + command.clip.height + 1);
    else bandAt[command.area.y] = bandAt[command.area.y + command.area.height] = 1;
  }
  bandAt[0] = 0;
  for (let y = 1; y <= height; y++) bandAt[y] = (bandAt[y] ?? 0) + (bandAt[y - 1] ?? 0);
  return bandAt;
}
