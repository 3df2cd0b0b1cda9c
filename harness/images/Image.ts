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

/** To read and write four bytes at a time, at any offset. */
export function wordsOf({ buffer, byteOffset, byteLength }: ArrayBufferView): DataView {
  return new DataView(buffer, byteOffset, byteLength);
}

const IS_LITTLE_ENDIAN = wordsOf(Int32Array.of(1)).getUint8(0) === 1;
/** Where each channel lies in a pixel's number. */
const [RED, GREEN, BLUE, ALPHA] = IS_LITTLE_ENDIAN ? [0, 8, 16, 24] : [24, 16, 8, 0];

/** The number that `pixelsOf` gives for this colour. */
export function pixelOf(red: number, green: number, blue: number, alpha: number): number {
  return (red << RED) | (green << GREEN) | (blue << BLUE) | (alpha << ALPHA);
}
