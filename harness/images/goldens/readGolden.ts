import { readFileSync, statSync } from 'node:fs';
import { codeOf } from '../../base/errors/messageOf.js';
import { displayPath } from '../../base/files/displayPath.js';
import { cannotRead } from '../../base/files/readText.js';
import { checkLength, PngError } from '../png/chunks.js';

/** `null` where there is none. One that is too long is not read, and throws a `PngError`. */
export function readGolden(file: string): Buffer | null {
  try {
    const stats = statSync(file);
    // A pipe or a device has no length, and may never end.
    if (!stats.isFile() && !stats.isDirectory()) throw new Error('it is not a regular file');
    checkLength(stats.size);
    return readFileSync(file);
  } catch (error) {
    if (codeOf(error) === 'ENOENT') return null;
    throw error instanceof PngError ? error : cannotRead(displayPath(file), error);
  }
}
