import { inflateSync } from 'node:zlib';
import { BandedImage } from '../frames/BandedImage.js';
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
  const palette = toColors(dataOf(chunks, 'PLTE'), dataOf(chunks, 'tRNS'));
  if (image instanceof BandedImage && colorType === COLOR_TYPE.palette)
    return bandsMatch(rows, palette, image);
  const actual = bytesOf(image);
  const rowBytes = width * 4;
  const pixels = pixelsOf(image);
  for (let y = 0; y < height; y++) {
    const row = y * stride;
    const line = y * rowBytes;
    if (rows[row] !== 0) return false;
    if (colorType === COLOR_TYPE.rgba) {
      if (rows.compare(actual, line, line + rowBytes, row + 1, row + stride) !== 0) return false;
    } else if (y > 0 && rows.compare(rows, row - stride, row, row, row + stride) === 0) {
      // Most rows of a widget repeat the one above, which has matched already.
      if (actual.compare(actual, line - rowBytes, line, line, line + rowBytes) !== 0) return false;
    } else if (!rowMatches(rows, row + 1, palette, pixels, y * width, width)) return false;
  }
  return true;
}

/** The first row of each band has the band's colours, and each other row repeats the one above it. */
function bandsMatch(rows: Buffer, palette: Int32Array, image: BandedImage): boolean {
  const { width } = image;
  const { edges, rowOf } = image.bands;
  const pixels = pixelsOf({ data: image.rows });
  const stride = width + 1;
  for (let band = 0; band + 1 < edges.length; band++) {
    const start = (edges[band] ?? 0) * stride;
    const end = (edges[band + 1] ?? 0) * stride;
    if (
      rows[start] !== 0 ||
      !rowMatches(rows, start + 1, palette, pixels, (rowOf[band] ?? 0) * width, width)
    )
      return false;
    if (end > start + stride && rows.compare(rows, start, end - stride, start + stride, end) !== 0)
      return false;
  }
  return true;
}

function rowMatches(
  indexes: Uint8Array,
  firstIndex: number,
  palette: Int32Array,
  pixels: Int32Array,
  firstPixel: number,
  width: number,
): boolean {
  for (let x = 0; x < width; x++)
    if (palette[indexes[firstIndex + x] ?? 0] !== pixels[firstPixel + x]) return false;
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
