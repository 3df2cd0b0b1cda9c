import { excessOf } from '../Image.js';
import { COLOR_TYPE, NO_DATA, PngError } from './chunks.js';
import type { Chunk } from './chunks.js';

export interface Header {
  readonly width: number;
  readonly height: number;
  /** Bits a sample. */
  readonly depth: number;
  readonly colorType: number;
  /** Samples a pixel. */
  readonly channels: number;
  readonly interlaced: boolean;
}

const FORMS = new Map<number, { readonly channels: number; readonly depths: readonly number[] }>([
  [COLOR_TYPE.grey, { channels: 1, depths: [1, 2, 4, 8, 16] }],
  [COLOR_TYPE.rgb, { channels: 3, depths: [8, 16] }],
  [COLOR_TYPE.palette, { channels: 1, depths: [1, 2, 4, 8] }],
  [COLOR_TYPE.greyAlpha, { channels: 2, depths: [8, 16] }],
  [COLOR_TYPE.rgba, { channels: 4, depths: [8, 16] }],
]);

/** Throws a `PngError`, also for a size past the limits. */
export function readHeader(chunks: readonly Chunk[]): Header {
  const bytes = chunks[0]?.data ?? NO_DATA;
  const width = bytes.readUInt32BE(0);
  const height = bytes.readUInt32BE(4);
  const [depth = 0, colorType = 0, compression, filtering, interlacing = 0] = bytes.subarray(8);
  if (width * height === 0) throw new PngError(`is damaged: it is ${width}×${height}`);
  const excess = excessOf(width, height);
  if (excess) throw new PngError(excess);
  const form = FORMS.get(colorType);
  if (!form?.depths.includes(depth) || compression !== 0 || filtering !== 0 || interlacing > 1)
    throw new PngError('is damaged: its header names a form that PNG does not have');
  const { channels } = form;
  return { width, height, depth, colorType, channels, interlaced: interlacing === 1 };
}
