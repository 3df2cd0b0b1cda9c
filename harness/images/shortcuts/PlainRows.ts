import { inflateSync } from 'node:zlib';
import type { Dimension } from '../../../core/shapes.js';
import { pixelOf } from '../Image.js';
import { COLOR_TYPE, dataOf, readChunks, strideOf } from '../png/chunks.js';

/** The inflated rows of a PNG of the form that we write, read in place. */
export class PlainRows {
  private readonly words: DataView;

  private constructor(
    private readonly bytes: Buffer,
    private readonly stride: number,
    private readonly bitsAPixel: number,
    private readonly palette: readonly number[],
  ) {
    this.words = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  }

  /** `null` for another size or another form: filtered rows, say. Throws a `PngError`. */
  static read(png: Buffer, { width, height }: Dimension): PlainRows | null {
    const chunks = readChunks(png);
    const header = dataOf(chunks, 'IHDR');
    if (header.readUInt32BE(0) !== width || header.readUInt32BE(4) !== height) return null;
    const bitsAPixel = bitsAPixelOf(header);
    if (bitsAPixel === null) return null;
    const stride = strideOf(width, bitsAPixel);
    const bytes = inflateExactly(dataOf(chunks, 'IDAT'), stride * height);
    if (!bytes) return null;
    for (let start = 0; start < bytes.length; start += stride) if (bytes[start] !== 0) return null;
    const palette = toColors(dataOf(chunks, 'PLTE'), dataOf(chunks, 'tRNS'));
    return new PlainRows(bytes, stride, bitsAPixel, palette);
  }

  /** Whether the pixels from `left` up to `right` are all of one colour, as `pixelsOf` numbers it. */
  hasRun(y: number, left: number, right: number, color: number | undefined): boolean {
    const start = y * this.stride + 1;
    const stored = this.storedAt(start, left);
    if (color === undefined || this.colorOf(stored) !== color) return false;
    if (this.bitsAPixel === 8) return this.isFilled(start + left, start + right, stored);
    if (this.bitsAPixel === 4) {
      return (
        this.isFilled(start + ((left + 1) >> 1), start + (right >> 1), (stored << 4) | stored) &&
        this.storedAt(start, right - 1) === stored
      );
    }
    for (let x = left + 1; x < right; x++) if (this.storedAt(start, x) !== stored) return false;
    return true;
  }

  /** Whether the `count` pixels from `left` on are those of `pixels` from `first` on. */
  hasPixels(y: number, left: number, count: number, pixels: Int32Array, first: number): boolean {
    const start = y * this.stride + 1;
    if (this.bitsAPixel === 32) {
      const wanted = new Uint8Array(pixels.buffer, pixels.byteOffset + 4 * first, 4 * count);
      return this.bytes.subarray(start + 4 * left, start + 4 * (left + count)).equals(wanted);
    }
    for (let at = 0; at < count; at++)
      if (this.colorOf(this.storedAt(start, left + at)) !== pixels[first + at]) return false;
    return true;
  }

  /** Whether each row from `top` up to `bottom` is stored as the one above it is. */
  repeat(top: number, bottom: number): boolean {
    const { bytes, stride } = this;
    const [start, end] = [top * stride, bottom * stride];
    return top >= bottom || bytes.compare(bytes, start - stride, end - stride, start, end) === 0;
  }

  private isFilled(start: number, end: number, byte: number): boolean {
    const { bytes, words } = this;
    const fourTimes = Math.imul(byte, 0x01010101);
    let at = start;
    for (; at + 4 <= end; at += 4) if (words.getInt32(at, true) !== fourTimes) return false;
    for (; at < end; at++) if (bytes[at] !== byte) return false;
    return true;
  }

  private storedAt(start: number, x: number): number {
    const { bytes, bitsAPixel } = this;
    if (bitsAPixel === 4) return ((bytes[start + (x >> 1)] ?? 0) >> (x & 1 ? 0 : 4)) & 15;
    if (bitsAPixel === 8) return bytes[start + x] ?? 0;
    const at = start + 4 * x;
    return pixelOf(bytes[at] ?? 0, bytes[at + 1] ?? 0, bytes[at + 2] ?? 0, bytes[at + 3] ?? 0);
  }

  private colorOf(stored: number): number | undefined {
    return this.bitsAPixel === 32 ? stored : this.palette[stored];
  }
}

function bitsAPixelOf(header: Buffer): number | null {
  const depth = header[8];
  const usesOtherMethods = header[10] !== 0 || header[11] !== 0 || header[12] !== 0;
  if (usesOtherMethods) return null;
  if (header[9] === COLOR_TYPE.palette) return depth === 4 || depth === 8 ? depth : null;
  return header[9] === COLOR_TYPE.rgba && depth === 8 ? 32 : null;
}

function inflateExactly(deflated: Buffer, length: number): Buffer | null {
  try {
    const rows = inflateSync(deflated, { chunkSize: length + 64, maxOutputLength: length });
    return rows.length === length ? rows : null;
  } catch {
    return null;
  }
}

function toColors(rgb: Buffer, alphas: Buffer): number[] {
  const colors: number[] = [];
  for (let at = 0; at + 3 <= rgb.length; at += 3)
    colors.push(pixelOf(rgb[at] ?? 0, rgb[at + 1] ?? 0, rgb[at + 2] ?? 0, alphas[at / 3] ?? 255));
  return colors;
}
