import { Problem } from '../base/errors/Problem.js';
import { ListImage } from './draw/ListImage.js';
import { excessOf } from './Image.js';
import type { Image } from './Image.js';
import { PngError } from './png/chunks.js';
import { PngImage } from './png/PngImage.js';

interface CanvasLike {
  readonly width: number;
  readonly height: number;
  getContext(
    type: '2d',
  ): { getImageData(x: number, y: number, width: number, height: number): Image } | null;
}

/**
 * From a PNG (bytes or base64), a canvas, or `{ width, height, data }` in RGBA. Throws a `Problem`.
 * A PNG is not decoded yet: read its pixels through `decoded`.
 */
export function toImage(picture: unknown): Image {
  if (picture instanceof ListImage) return picture;
  if (typeof picture === 'string') return toImage(Buffer.from(picture, 'base64'));
  if (ArrayBuffer.isView(picture)) {
    const bytes = Buffer.from(picture.buffer, picture.byteOffset, picture.byteLength);
    return explained(() => new PngImage(bytes));
  }
  const {
    width = 0,
    height = 0,
    data,
    getContext,
  } = (picture ?? {}) as Partial<Image & CanvasLike>;
  const hasSize = Number.isInteger(width) && Number.isInteger(height) && width > 0 && height > 0;
  const excess = hasSize && excessOf(width, height);
  if (excess) throw new Problem(`the picture ${excess}.`);
  if (hasSize && typeof getContext === 'function') {
    const context = (picture as CanvasLike).getContext('2d');
    if (!context) throw new Problem('the canvas gives no 2d context to read its pixels from.');
    return toImage(context.getImageData(0, 0, width, height));
  }
  if (!hasSize || !ArrayBuffer.isView(data))
    throw new Problem('expected a PNG, a canvas, or { width, height, data } with RGBA bytes.');
  if (data.byteLength !== width * height * 4 || data.length !== data.byteLength) {
    throw new Problem(
      `${width}×${height} pixels need ${width * height * 4} RGBA bytes, but there are ${data.length}.`,
    );
  }
  return { width, height, data: new Uint8Array(data.buffer, data.byteOffset, data.byteLength) };
}

export function toDecodedImage(picture: unknown): Image {
  return decoded(toImage(picture));
}

/** With its pixels at hand. Throws a `Problem` if it is a PNG whose pixel data is damaged. */
export function decoded(image: Image): Image {
  return image instanceof PngImage ? explained(() => image.decode()) : image;
}

function explained<T>(read: () => T): T {
  try {
    return read();
  } catch (error) {
    throw error instanceof PngError ? new Problem(`the PNG ${error.message}.`) : error;
  }
}
