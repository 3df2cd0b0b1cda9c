import { crc32 } from 'node:zlib';
import { LIMITS } from '../../base/limits.js';

export const SIGNATURE = Buffer.from('\x89PNG\r\n\x1a\n', 'latin1');

export const COLOR_TYPE = { grey: 0, rgb: 2, palette: 3, greyAlpha: 4, rgba: 6 } as const;

export const NO_DATA = Buffer.alloc(0);

export interface Chunk {
  readonly type: string;
  readonly data: Buffer;
}

/** Its message completes "the PNG …". */
export class PngError extends Error {
  override readonly name = 'PngError';
}

export function checkLength(bytes: number): void {
  if (bytes > LIMITS.pngBytes)
    throw new PngError(`is ${bytes} bytes; the limit is ${LIMITS.pngBytes / 2 ** 20} MiB`);
}

/** Checks every checksum, and that the file is whole. */
export function readChunks(png: Buffer): Chunk[] {
  checkLength(png.length);
  if (!SIGNATURE.equals(png.subarray(0, SIGNATURE.length)))
    throw new PngError(whatItIsInstead(png));
  const chunks: Chunk[] = [];
  for (let at = SIGNATURE.length; chunks.at(-1)?.type !== 'IEND';) {
    if (chunks.length === LIMITS.pngChunks)
      throw new PngError(`has too many chunks; the limit is ${LIMITS.pngChunks}`);
    const end = at + 12 > png.length ? Infinity : at + 8 + png.readUInt32BE(at);
    if (end + 4 > png.length) throw new PngError('is damaged: it is cut short');
    const type = png.toString('latin1', at + 4, at + 8);
    if (crc32(png.subarray(at + 4, end)) !== png.readUInt32BE(end)) {
      throw new PngError(`is damaged: the checksum of the chunk at byte ${at} is wrong`);
    }
    chunks.push({ type, data: png.subarray(at + 8, end) });
    at = end + 4;
  }
  if (chunks[0]?.type !== 'IHDR' || chunks[0].data.length !== 13)
    throw new PngError('is damaged: it has no header');
  return chunks;
}

export function writeChunks(chunks: readonly Chunk[]): Buffer {
  const pieces = chunks.flatMap(({ type, data }) => {
    const body = Buffer.concat([Buffer.from(type, 'latin1'), data]);
    return [uint32s(data.length), body, uint32s(crc32(body))];
  });
  return Buffer.concat([SIGNATURE, ...pieces]);
}

export function uint32s(...values: number[]): Buffer {
  const bytes = Buffer.alloc(4 * values.length);
  values.forEach((value, index) => bytes.writeUInt32BE(value, 4 * index));
  return bytes;
}

/** The data of all chunks of a type, joined. */
export function dataOf(chunks: readonly Chunk[], type: string): Buffer {
  const pieces = chunks.filter((chunk) => chunk.type === type);
  return pieces.length > 1
    ? Buffer.concat(pieces.map(({ data }) => data))
    : (pieces[0]?.data ?? NO_DATA);
}

/** The bytes of one row, with its filter byte. */
export function strideOf(width: number, bitsAPixel: number): number {
  return 1 + Math.ceil((width * bitsAPixel) / 8);
}

function whatItIsInstead(bytes: Buffer): string {
  const start = bytes.toString('latin1', 0, 64);
  if (start === '') return 'is damaged: the file is empty';
  if (start.includes('git-lfs'))
    return 'is a Git LFS pointer, not the image; fetch it with "git lfs pull"';
  if (start.startsWith('\x89PNG'))
    return 'is damaged: its line endings were changed, or it is cut short';
  return 'is damaged: it does not start as a PNG does';
}
