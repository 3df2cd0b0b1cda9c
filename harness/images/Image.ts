import { LIMITS } from '../base/limits.js';

/** Rows of RGBA bytes, not premultiplied. */
export interface Image {
  readonly width: number;
  readonly height: number;
  readonly data: Uint8Array | Uint8ClampedArray;
  /** From a 16-bit PNG: its samples in the same order, of which `data` has the nearest bytes. */
  readonly samples?: Uint16Array | undefined;
}

/** Completes "the picture …". `null` within the limits. */
export function excessOf(width: number, height: number): string | null {
  const { pictureSide, screenPixels } = LIMITS;
  return width > pictureSide || height > pictureSide || width * height > screenPixels
    ? `is ${width}×${height}; the limit is ${pictureSide} a side, and ${screenPixels} pixels`
    : null;
}

export function bytesOf({ data }: Image): Buffer {
  return Buffer.from(data.buffer, data.byteOffset, data.byteLength);
}

/** One number a pixel, in this machine's byte order. */
export function pixelsOf({ data }: Pick<Image, 'data'>): Int32Array {
  const aligned = data.byteOffset % 4 === 0 ? data : new Uint8Array(data);
  return new Int32Array(aligned.buffer, aligned.byteOffset, aligned.length / 4);
}

const PIXEL = new Int32Array(1);
const PIXEL_BYTES = new Uint8Array(PIXEL.buffer);

/** The number that `pixelsOf` gives for this colour. */
export function pixelOf(red: number, green: number, blue: number, alpha: number): number {
  PIXEL_BYTES[0] = red;
  PIXEL_BYTES[1] = green;
  PIXEL_BYTES[2] = blue;
  PIXEL_BYTES[3] = alpha;
  return PIXEL[0] ?? 0;
}
