import type { Font } from '../../../core/font/Font.js';
import type { PaintCommand, TextCommand } from '../../../core/paint/DisplayList.js';
import { rectangle } from '../../../core/shapes.js';
import type { Dimension, Rectangle } from '../../../core/shapes.js';
import { drawText, drawUnclippedText } from './drawText.js';
import type { Image } from '../Image.js';
import { Surfaces } from './Surfaces.js';
import { loadFace } from './typefaces.js';

/** Draws paint commands with the canvas. */
export class Rasteriser {
  private readonly surfaces = new Surfaces();

  /** The commands must lie inside the picture, and start by filling all of it, as a screen's do. */
  draw(commands: readonly PaintCommand[], size: Dimension): Image {
    const { width, height } = size;
    const context = this.surfaces.contextFor(size);
    let color = '';
    for (const command of commands) {
      const area = areaOf(command);
      if (command.color !== color) context.fillStyle = color = command.color;
      if (command.type === 'fill') context.fillRect(area.x, area.y, area.width, area.height);
      // What falls outside the picture is never read.
      else if (area.width === width && area.height === height) drawUnclippedText(context, command);
      else drawText(context, command);
    }
    return { width, height, data: context.getImageData(0, 0, width, height).data };
  }

  /** The face must have every character. */
  widthOf(text: string, font: Font): number {
    const context = this.surfaces.contextFor({ width: 1, height: 1 });
    context.font = loadFace(font).css(font.getSize());
    return Math.round(context.measureText(text).width);
  }

  /** The bounds of the pixels that a text touches. Its clip must start at the corner. */
  inkOf(command: TextCommand): Rectangle {
    const { width, height } = command.clip;
    const context = this.surfaces.contextFor(command.clip);
    context.clearRect(0, 0, width, height);
    context.fillStyle = command.color;
    drawUnclippedText(context, command);
    return boundsOfOpacity({ width, height, data: context.getImageData(0, 0, width, height).data });
  }
}

function boundsOfOpacity({ width, height, data }: Image): Rectangle {
  let [left, top, right, bottom] = [width, height, 0, 0];
  for (let y = 0, alphaAt = 3; y < height; y++) {
    for (let x = 0; x < width; x++, alphaAt += 4) {
      if (data[alphaAt] === 0) continue;
      left = Math.min(left, x);
      right = Math.max(right, x + 1);
      top = Math.min(top, y);
      bottom = y + 1;
    }
  }
  return rectangle(left, top, Math.max(0, right - left), Math.max(0, bottom - top));
}

/** All that a command can change. */
export function areaOf(command: PaintCommand): Rectangle {
  return command.type === 'text' ? command.clip : command.area;
}
