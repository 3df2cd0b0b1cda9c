import type { SKRSContext2D } from '@napi-rs/canvas';
import type { PaintCommand } from '../../core/paint/DisplayList.js';
import type { Dimension, Rectangle } from '../../core/shapes.js';
import { canvasLibrary } from './canvasLibrary.js';
import { drawText, drawUnclippedText } from './drawText.js';
import type { Image } from './Image.js';

/** Draws paint commands with the canvas. */
export class Rasteriser {
  private surface: (Dimension & { readonly context: SKRSContext2D }) | undefined;

  /** The commands must lie inside the picture, and start by filling all of it, as a screen's do. */
  draw(commands: readonly PaintCommand[], size: Dimension): Image {
    const { width, height } = size;
    const context = this.contextFor(size);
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

  /** The canvas only grows, so that it is seldom made anew. */
  private contextFor(needed: Dimension): SKRSContext2D {
    const width = Math.max(needed.width, this.surface?.width ?? 0);
    const height = Math.max(needed.height, this.surface?.height ?? 0);
    if (this.surface?.width !== width || this.surface.height !== height) {
      const context = canvasLibrary().createCanvas(width, height).getContext('2d');
      this.surface = { width, height, context };
    }
    return this.surface.context;
  }
}

/** All that a command can change. */
export function areaOf(command: PaintCommand): Rectangle {
  return command.type === 'text' ? command.clip : command.area;
}
