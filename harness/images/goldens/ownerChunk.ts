import { dirname, relative, resolve } from 'node:path';
import { withSlashes } from '../../base/files/displayPath.js';
import { PngError, readChunks } from '../png/chunks.js';
import type { Chunk } from '../png/chunks.js';

/** An iTXt chunk: keyword, no compression, no language. The 1 is the version of this note. */
const PREFIX = Buffer.from('scrollproof 1 owner\0\0\0\0\0', 'latin1');

/** Notes which file a golden is for, so that another run does not overwrite or prune it by accident. */
export function ownerChunk(golden: string, owner: string): Chunk {
  return {
    type: 'iTXt',
    data: Buffer.concat([PREFIX, Buffer.from(withSlashes(relative(dirname(golden), owner)))]),
  };
}

/** `null` where there is no note: an optimiser may have stripped it. */
export function ownerOf(golden: string, png: Buffer): string | null {
  try {
    const note = readChunks(png).find(
      ({ type, data }) => type === 'iTXt' && PREFIX.equals(data.subarray(0, PREFIX.length)),
    );
    return note ? resolve(dirname(golden), note.data.toString('utf8', PREFIX.length)) : null;
  } catch (error) {
    if (error instanceof PngError) return null;
    throw error;
  }
}
