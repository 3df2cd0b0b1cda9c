import { inflateSync } from 'node:zlib';
import { codeOf, messageOf } from '../../base/errors/messageOf.js';
import type { Image } from '../Image.js';
import { dataOf, PngError } from './chunks.js';
import type { Chunk } from './chunks.js';
import { passesOf } from './passesOf.js';
import type { Header } from './readHeader.js';
import { rowPainterFor } from './rowPainters.js';
import { unfilter } from './unfilter.js';

const WRONG_LENGTH = 'its pixel data has the wrong length';

/** The filtered rows of every pass, and never more than the header promises. Throws a `PngError`. */
export function inflateRows(header: Header, chunks: readonly Chunk[]): Buffer {
  const length = passesOf(header).reduce((sum, { rows, stride }) => sum + rows * stride, 0);
  let cause = WRONG_LENGTH;
  try {
    const rows = inflateSync(dataOf(chunks, 'IDAT'), {
      chunkSize: length + 64,
      maxOutputLength: length,
    });
    if (rows.length === length) return rows;
  } catch (error) {
    if (codeOf(error) !== 'ERR_BUFFER_TOO_LARGE') cause = messageOf(error);
  }
  throw new PngError(`is damaged: ${cause}`);
}

/**
 * Any PNG: palette, grey, 16-bit or interlaced. Colour profiles are ignored. It overwrites `inflated`.
 * pngjs, which the tests hold this to, takes a minute on a large 16-bit picture.
 */
export function decodePng(header: Header, chunks: readonly Chunk[], inflated: Buffer): Image {
  const { width, height, depth, channels } = header;
  const data = new Uint8Array(width * height * 4);
  const samples = depth === 16 ? new Uint16Array(data.length) : undefined;
  const image = { width, height, data, samples };
  const paint = rowPainterFor(header, chunks, image);
  const step = Math.ceil((depth * channels) / 8);
  const bytes = new Uint8Array(inflated.buffer, inflated.byteOffset, inflated.length);
  let start = 0;
  for (const { left, top, across, down, columns, rows, stride } of passesOf(header)) {
    let above: Uint8Array = new Uint8Array(stride - 1);
    for (let index = 0; index < rows; index++, start += stride) {
      const row = bytes.subarray(start + 1, start + stride);
      unfilter(bytes[start] ?? 0, row, above, step);
      paint(row, columns, (top + index * down) * width + left, across);
      above = row;
    }
  }
  return image;
}
