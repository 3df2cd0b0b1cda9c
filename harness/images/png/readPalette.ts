import { pixelOf } from '../Image.js';
import { dataOf } from './chunks.js';
import type { Chunk } from './chunks.js';

/** Each colour as `pixelsOf` numbers it. An index has at most eight bits. */
export function readPalette(chunks: readonly Chunk[]): number[] {
  const rgb = dataOf(chunks, 'PLTE').subarray(0, 3 * 256);
  const alphas = dataOf(chunks, 'tRNS');
  const colors: number[] = [];
  for (let at = 0; at + 3 <= rgb.length; at += 3)
    colors.push(pixelOf(rgb[at] ?? 0, rgb[at + 1] ?? 0, rgb[at + 2] ?? 0, alphas[at / 3] ?? 255));
  return colors;
}
