import { inflateSync } from 'node:zlib';
import { bytesOf, pixelsOf } from '../frames/Image.js';
import type { Image } from '../frames/Image.js';
import { COLOR_TYPE, dataOf, readChunks } from './chunks.js';

/**
 * The fast way for a passing frame: inflates a PNG of the form that we write, and compares every
 * pixel in place. No stored digest is trusted. `false` only means that the slow way must decide.
 */
export function matchesPng(png: Buffer, image: Image): boolean {
  const chunks = readChunks(png);
  const header = dataOf(chunks, 'IHDR');
  const { width, height } = image;
  const [depth, colorType, compression, filter, interlaced] = header.subarray(8);
  if (header.readUInt32BE(0) !== width || header.readUInt32BE(4) !== height) return false;
  if (depth !== 8 || compression || filter || interlaced) return false;
  if (colorType !== COLOR_TYPE.palette && colorType !== COLOR_TYPE.rgba) return false;
  const stride = 1 + width * (colorType === COLOR_TYPE.palette ? 1 : 4);
  const rows = inflateExactly(dataOf(chunks, 'IDAT'), stride * height);
  if (!rows) return false;
  const actual = bytesOf(image);
  const rowBytes = width * 4;
  const pixels = pixelsOf(image);
  const palette = toColors(dataOf(chunks, 'PLTE'), dataOf(chunks, 'tRNS'));
  for (let y = 0; y < height; y++) {
    const row = y * stride;
    const line = y * rowBytes;
    if (rows[row] !== 0) return false;
    if (colorType === COLOR_TYPE.rgba) {
      if (rows.compare(actual, line, line + rowBytes, row + 1, row + stride) !== 0) return false;
    } else if (y > 0 && rows.compare(rows, row - stride, row, row, row + stride) === 0) {
      // Most rows of a widget repeat the one above, which has matched already.
      if (actual.compare(actual, line - rowBytes, line, line, line + rowBytes) !== 0) return false;
    } else if (
      !rowMatches(rows.subarray(row + 1, row + stride), palette, pixels.subarray(y * width))
    )
      return false;
  }
  return true;
}

function rowMatches(indexes: Uint8Array, palette: Int32Array, pixels: Int32Array): boolean {
  for (let x = 0; x < indexes.length; x++) if (palette[indexes[x] ?? 0] !== pixels[x]) return false;
  return true;
}

function inflateExactly(deflated: Buffer, length: number): Buffer | null {
  try {
    const rows = inflateSync(deflated, { chunkSize: length + 64, maxOutputLength: length });
    return rows.length === length ? rows : null;
  } catch {
    return null;
  }
}

function toColors(rgb: Buffer, alphas: Buffer): Int32Array {
  const data = new Uint8Array(Math.floor(rgb.length / 3) * 4);
  for (let at = 0; at < data.length; at++) {
    data[at] = at % 4 === 3 ? (alphas[at >> 2] ?? 255) : (rgb[at - (at >> 2)] ?? 0);
  }
  return pixelsOf({ data });
}
