import type { Canvas, SKRSContext2D } from '@napi-rs/canvas';
import type { DisplayList } from '../../core/paint/DisplayList.js';
import { canvasLibrary } from './canvasLibrary.js';
import { drawText } from './drawText.js';
import type { Image } from './Image.js';

let surface: { readonly canvas: Canvas; readonly context: SKRSContext2D } | undefined;

/** The list must start by filling its whole area, as a screen's does: pixels are read premultiplied. */
export function rasterise({ size: { width, height }, commands }: DisplayList): Image {
  if (surface?.canvas.width !== width || surface.canvas.height !== height) {
    const canvas = canvasLibrary().createCanvas(width, height);
    surface = { canvas, context: canvas.getContext('2d') };
  }
  const { canvas, context } = surface;
  let color = '';
  for (const command of commands) {
    if (command.color !== color) context.fillStyle = color = command.color;
    if (command.type === 'text') drawText(context, command);
    else context.fillRect(command.area.x, command.area.y, command.area.width, command.area.height);
  }
  return { width, height, data: canvas.data() };
}
