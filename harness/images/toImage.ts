import { Problem } from '../base/errors/Problem.js';
import { PngError } from './png/chunks.js';
import { decodePng } from './png/decodePng.js';
import { ListImage } from './draw/ListImage.js';
import type { Image } from './Image.js';

interface CanvasLike {
  readonly width: number;
  readonly height: number;
  getContext(
    type: '2d',
  ): { getImageData(x: number, y: number, width: number, height: number): Image } | null;
}

/** From a PNG (bytes or base64), a canvas, or `{ width, height, data }` in RGBA. Throws a `Problem`. */
export function toImage(picture: unknown): Image {
  if (picture instanceof ListImage) return picture;
  if (typeof picture === 'string') return fromPng(Buffer.from(picture, 'base64'));
  if (ArrayBuffer.isView(picture))
    return fromPng(Buffer.from(picture.buffer, picture.byteOffset, picture.byteLength));
  const {
    width = 0,
    height = 0,
    data,
    getContext,
  } = (picture ?? {}) as Partial<Image & CanvasLike>;
  const hasSize = Number.isInteger(width) && Number.isInteger(height) && width > 0 && height > 0;
  if (hasSize && typeof getContext === 'function') {
    return toImage((picture as CanvasLike).getContext('2d')?.getImageData(0, 0, width, height));
  }
  if (!hasSize || !ArrayBuffer.isView(data))
    throw new Problem('expected a PNG, a canvas, or { width, height, data } with RGBA bytes.');
  if (data.byteLength !== width * height * 4 || data.length !== data.byteLength) {
    throw new Problem(
      `${width}×${height} pixels need ${width * height * 4} RGBA bytes, but there are ${data.length}.`,
    );
  }
  return { width, height, data };
}

function fromPng(png: Buffer): Image {
  try {
    return decodePng(png);
  } catch (error) {
    throw error instanceof PngError ? new Problem(`the PNG ${error.message}.`) : error;
  }
}
