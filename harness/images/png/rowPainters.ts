import { pixelOf, pixelsOf } from '../Image.js';
import type { Image } from '../Image.js';
import { COLOR_TYPE, dataOf, PngError } from './chunks.js';
import type { Chunk } from './chunks.js';
import type { Header } from './readHeader.js';
import { readPalette } from './readPalette.js';

/** Puts the `count` pixels of an unfiltered row into the image, from pixel `first` on and `across` apart. */
export type RowPainter = (row: Uint8Array, count: number, first: number, across: number) => void;

export function rowPainterFor(header: Header, chunks: readonly Chunk[], image: Image): RowPainter {
  const { colorType, depth, channels } = header;
  if (colorType === COLOR_TYPE.palette) return fromPalette(depth, readPalette(chunks), image);
  const clear = clearColorOf(header, dataOf(chunks, 'tRNS'));
  return depth === 8 && channels >= 3 && !clear
    ? fromColorBytes(channels, image)
    : fromSamples(header, clear, image);
}

function fromPalette(depth: number, palette: readonly number[], image: Image): RowPainter {
  const pixels = pixelsOf(image);
  return (row, count, first, across) => {
    for (let x = 0; x < count; x++) {
      const color = palette[sampleOf(row, x, depth)];
      if (color === undefined) throw new PngError('is damaged: a colour is not in its palette');
      pixels[first + x * across] = color;
    }
  };
}

/** The form of nearly every screenshot. */
function fromColorBytes(channels: number, image: Image): RowPainter {
  const pixels = pixelsOf(image);
  return (row, count, first, across) =>
    paintColors(row, channels, pixels.subarray(first), count, across);
}

function paintColors(
  row: Uint8Array,
  channels: number,
  pixels: Int32Array,
  count: number,
  across: number,
): void {
  for (let x = 0, at = 0, to = 0; x < count; x++, at += channels, to += across) {
    const alpha = channels === 4 ? (row[at + 3] ?? 0) : 255;
    pixels[to] = pixelOf(row[at] ?? 0, row[at + 1] ?? 0, row[at + 2] ?? 0, alpha);
  }
}

function fromSamples(
  { depth, channels }: Header,
  clear: readonly number[] | null,
  { data, samples }: Image,
): RowPainter {
  const most = 2 ** depth - 1;
  const toByte = new Uint8Array(most + 1).map((_, sample) => (sample * 255) / most + 0.5);
  const put = (at: number, sample: number): void => {
    data[at] = toByte[sample] ?? 0;
    if (samples) samples[at] = sample;
  };
  return (row, count, first, across) => {
    for (let at = 0, to = 4 * first; at < count * channels; at += channels, to += 4 * across) {
      const red = sampleOf(row, at, depth);
      const green = channels < 3 ? red : sampleOf(row, at + 1, depth);
      const blue = channels < 3 ? red : sampleOf(row, at + 2, depth);
      if (clear && red === clear[0] && green === clear[1] && blue === clear[2]) continue;
      put(to, red);
      put(to + 1, green);
      put(to + 2, blue);
      put(to + 3, channels % 2 === 0 ? sampleOf(row, at + channels - 1, depth) : most);
    }
  };
}

/** A picture with no alpha channel may name one colour as transparent. */
function clearColorOf({ channels }: Header, bytes: Buffer): number[] | null {
  if (channels % 2 === 0 || bytes.length < 2 * channels) return null;
  return [0, 1, 2].map((channel) => bytes.readUInt16BE(channels === 1 ? 0 : 2 * channel));
}

function sampleOf(row: Uint8Array, index: number, depth: number): number {
  if (depth === 8) return row[index] ?? 0;
  if (depth === 16) return ((row[2 * index] ?? 0) << 8) | (row[2 * index + 1] ?? 0);
  const bit = index * depth;
  return ((row[bit >> 3] ?? 0) >> (8 - depth - (bit & 7))) & ((1 << depth) - 1);
}
