import { dirname, relative, resolve } from 'node:path';
import { withSlashes } from '../../base/files/displayPath.js';
import { PngError, readChunks } from '../png/chunks.js';
import type { Chunk } from '../png/chunks.js';
import { readGolden } from './readGolden.js';

/** What a golden was written for: `owner` is a scenario's file, and `test` a Jest or Vitest test's. */
type Role = 'owner' | 'test';

/** Starts the keyword of an iTXt chunk. The 1 is the version of this note. */
const KEYWORD = 'scrollproof 1 ';

/** The keyword, no compression, no language. */
const prefixOf = (role: Role): string => `${KEYWORD}${role}\0\0\0\0\0`;

function startsWith({ type, data }: Chunk, prefix: string): boolean {
  return type === 'iTXt' && data.toString('latin1', 0, prefix.length) === prefix;
}

export function isOwnerChunk(chunk: Chunk): boolean {
  return startsWith(chunk, KEYWORD);
}

/** Notes which file a golden is for, so that another run does not overwrite or prune it by accident. */
export function ownerChunk(role: Role, golden: string, owner: string): Chunk {
  const way = withSlashes(relative(dirname(golden), owner));
  return { type: 'iTXt', data: Buffer.from(prefixOf(role) + way) };
}

/** `null` where there is no note: somebody else wrote the file, or an optimiser has stripped it. */
export function ownerOf(role: Role, golden: string): string | null {
  const prefix = prefixOf(role);
  try {
    const png = readGolden(golden);
    const note = png && readChunks(png).find((chunk) => startsWith(chunk, prefix));
    return note ? resolve(dirname(golden), note.data.toString('utf8', prefix.length)) : null;
  } catch (error) {
    if (error instanceof PngError) return null;
    throw error;
  }
}
