import type { SKRSContext2D } from '@napi-rs/canvas';
import type { PaintCommand } from '../../core/paint/DisplayList.js';
import { intersection, isEmpty } from '../../core/shapes.js';
import type { Dimension, Rectangle } from '../../core/shapes.js';
import { canvasLibrary } from './canvasLibrary.js';
import { drawText, drawUnclippedText } from './drawText.js';
import type { Image } from './Image.js';

/** Draws paint commands with the canvas. */
export class Rasteriser {
  private surface: (Dimension & { readonly context: SKRSContext2D }) | undefined;

  /** The commands must start by filling the whole area, as a screen's do. */
  draw(commands: readonly PaintCommand[], area: Rectangle): Image {
    const { width, height } = area;
    const context = this.contextFor(area);
    let color = '';
    for (const command of commands) {
      const seen = intersection(areaOf(command), area);
      if (isEmpty(seen)) continue;
      if (command.color !== color) context.fillStyle = color = command.color;
      const part = within(area, seen);
      if (command.type === 'fill') context.fillRect(part.x, part.y, part.width, part.height);
      else {
        // What falls outside the area is never read.
        const draw = part.width === width && part.height === height ? drawUnclippedText : drawText;
        draw(context, { ...command, clip: part, box: within(area, command.box) });
      }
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

/** `inner`, measured from the corner of `outer`. */
export function within(outer: Rectangle, inner: Rectangle): Rectangle {
  return { x: inner.x - outer.x, y: inner.y - outer.y, width: inner.width, height: inner.height };
}
