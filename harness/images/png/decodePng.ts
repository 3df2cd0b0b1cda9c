import { inflateSync } from 'node:zlib';
import type * as Pngjs from 'pngjs';
import { messageOf } from '../../base/errors/messageOf.js';
import { requireLazily } from '../../base/files/requireLazily.js';
import type { Image } from '../Image.js';
import { LIMITS } from '../../base/limits.js';
import { dataOf, PngError, readChunks, writeChunks } from './chunks.js';

const pngjs = requireLazily<typeof Pngjs>('pngjs');

const CHANNELS = [1, 0, 3, 1, 2, 0, 4];
const PIXEL_CHUNKS = new Set(['IHDR', 'PLTE', 'tRNS', 'IDAT', 'IEND']);

/** Any PNG: palette, grey, 16-bit or interlaced. Colour profiles are ignored. Throws a `PngError`. */
export function decodePng(png: Buffer): Image {
  const chunks = readChunks(png);
  const header = dataOf(chunks, 'IHDR');
  const width = header.readUInt32BE(0);
  const height = header.readUInt32BE(4);
  const [depth = 0, colorType = 0, , , interlaced] = header.subarray(8);
  if (width * height === 0 || width * height > LIMITS.screenPixels) {
    throw new PngError(`is ${width}×${height}; the limit is ${LIMITS.screenPixels} pixels`);
  }
  try {
    // pngjs fills in missing pixel data without a word, so measure it first.
    const plainLength = height * (1 + Math.ceil((width * depth * (CHANNELS[colorType] ?? 0)) / 8));
    const { length } = inflateSync(dataOf(chunks, 'IDAT'), {
      maxOutputLength: plainLength + 4 * height + 64,
    });
    if (length < plainLength || (!interlaced && length > plainLength))
      throw new Error('its pixel data has the wrong length');
    const essentials = writeChunks(chunks.filter(({ type }) => PIXEL_CHUNKS.has(type)));
    const { data } = pngjs().PNG.sync.read(essentials, { skipRescale: depth === 16 });
    return { width, height, ...(depth === 16 ? toEightBits(data) : { data }) };
  } catch (error) {
    throw new PngError(`is damaged: ${messageOf(error)}`);
  }
}

/** An edit in the low byte of a sample must not be rounded away. */
function toEightBits(samples: ArrayLike<number>): Pick<Image, 'data' | 'inexact'> {
  const data = new Uint8Array(samples.length);
  const inexact = new Set<number>();
  for (let at = 0; at < samples.length; at++) {
    const sample = samples[at] ?? 0;
    data[at] = Math.round(sample / 257);
    if (sample % 257 !== 0) inexact.add(at >> 2);
  }
  return { data, inexact };
}
