import { pixelOf, wordsOf } from '../Image.js';
import { COLOR_TYPE, strideOf } from '../png/chunks.js';
import type { PngImage } from '../png/PngImage.js';
import type { Header } from '../png/readHeader.js';
import { readPalette } from '../png/readPalette.js';

/** The inflated rows of a PNG of the form that we write, read in place. */
export class PlainRows {
  private readonly words: DataView;

  private constructor(
    private readonly bytes: Buffer,
    private readonly stride: number,
    private readonly bitsAPixel: number,
    private readonly palette: readonly number[],
  ) {
    this.words = wordsOf(bytes);
  }

  /** `null` for another form: filtered rows, say. Throws a `PngError`. */
  static read(png: PngImage): PlainRows | null {
    const bitsAPixel = bitsAPixelOf(png.header);
    if (bitsAPixel === null) return null;
    const stride = strideOf(png.width, bitsAPixel);
    const bytes = png.inflated();
    for (let start = 0; start < bytes.length; start += stride) if (bytes[start] !== 0) return null;
    return new PlainRows(bytes, stride, bitsAPixel, readPalette(png.chunks));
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

function bitsAPixelOf({ colorType, depth, interlaced }: Header): number | null {
  if (interlaced) return null;
  if (colorType === COLOR_TYPE.palette) return depth === 4 || depth === 8 ? depth : null;
  return colorType === COLOR_TYPE.rgba && depth === 8 ? 32 : null;
}
