import type { Chunk } from '../png/chunks.js';
import type { PngImage } from '../png/PngImage.js';

const PIXEL_CHUNKS = new Set(['IHDR', 'PLTE', 'tRNS', 'IDAT']);

/** Whether all that the decoder reads is the same in both. Notes and times may differ. */
export function hasSameBytes(one: PngImage, other: PngImage): boolean {
  const [ours, theirs] = [pixelChunksOf(one), pixelChunksOf(other)];
  return (
    ours.length === theirs.length &&
    ours.every(({ type, data }, at) => type === theirs[at]?.type && data.equals(theirs[at].data))
  );
}

function pixelChunksOf({ chunks }: PngImage): Chunk[] {
  return chunks.filter(({ type }) => PIXEL_CHUNKS.has(type));
}
