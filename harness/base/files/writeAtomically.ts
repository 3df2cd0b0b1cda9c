import {
  closeSync,
  fsyncSync,
  mkdirSync,
  openSync,
  renameSync,
  rmSync,
  writeFileSync,
} from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { InputError } from '../errors/InputError.js';
import { messageOf } from '../errors/messageOf.js';
import { displayPath } from './displayPath.js';

/** Whatever happens, the file afterwards is whole: the old one or the new. */
export function writeAtomically(
  file: string,
  content: string | Uint8Array | Iterable<string | Uint8Array>,
): void {
  const temporary = join(dirname(file), `.${basename(file)}.${process.pid}.tmp`);
  let opened = false;
  try {
    mkdirSync(dirname(file), { recursive: true });
    const descriptor = openSync(temporary, 'w');
    opened = true;
    try {
      const pieces =
        typeof content === 'string' || ArrayBuffer.isView(content) ? [content] : content;
      for (const piece of pieces) writeFileSync(descriptor, piece);
      fsyncSync(descriptor);
    } finally {
      closeSync(descriptor);
    }
    renameSync(temporary, file);
  } catch (error) {
    if (opened) rmSync(temporary, { force: true });
    throw error instanceof InputError ? error : cannotWrite(file, error);
  }
}

export function cannotWrite(file: string, cause: unknown): InputError {
  return new InputError(`cannot be written: ${messageOf(cause)}.`, { file: displayPath(file) });
}
