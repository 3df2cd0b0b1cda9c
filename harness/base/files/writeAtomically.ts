import {
  closeSync,
  fchmodSync,
  fchownSync,
  fsyncSync,
  lstatSync,
  mkdirSync,
  openSync,
  readFileSync,
  readlinkSync,
  realpathSync,
  renameSync,
  rmSync,
  statSync,
  writeFileSync,
} from 'node:fs';
import type { Stats } from 'node:fs';
import { basename, dirname, join, resolve, sep } from 'node:path';
import { InputError } from '../errors/InputError.js';
import { codeOf, messageOf } from '../errors/messageOf.js';
import { displayPath } from './displayPath.js';
import { isJobSummary } from './jobSummary.js';
import { append, overwrite, standardStreamAt } from './writeInPlace.js';
import type { Pieces } from './writeInPlace.js';

/** A descriptor that the shell has opened for us, perhaps to append. */
const DESCRIPTOR = /^\/(dev|proc\/\w+)\/fd\/\d+$/;

/** The file may be writable though its name is not: a locked folder, a mount, a file open on Windows. */
const NAME_IS_FIXED = new Set(['EACCES', 'EPERM', 'EROFS', 'EBUSY', 'EXDEV']);

/**
 * A plain file is afterwards whole, the old one or the new, and keeps its mode, owner and links.
 * What is no plain file, and GitHub's job summary, is added to and never replaced.
 */
export function writeAtomically(file: string, content: string | Uint8Array | Pieces): void {
  const pieces = typeof content === 'string' || ArrayBuffer.isView(content) ? [content] : content;
  try {
    const old = statSync(file, { throwIfNoEntry: false });
    const stream = old && standardStreamAt(file);
    if (stream) for (const piece of pieces) stream.write(piece);
    else if (old && (!old.isFile() || DESCRIPTOR.test(file))) append(file, pieces);
    // Markdown would take our first line for a part of what an earlier step left.
    else if (old?.size && isJobSummary(file)) append(file, ['\n\n', ...pieces]);
    else writePlainFile(followLinks(file), old, pieces);
  } catch (error) {
    throw error instanceof InputError ? error : cannotWrite(file, error);
  }
}

export function cannotWrite(file: string, cause: unknown): InputError {
  return new InputError(`cannot be written: ${messageOf(cause)}.`, { file: displayPath(file) });
}

/** Unlike `realpath`, it also follows a link to a file that is not there yet. */
function followLinks(file: string): string {
  if (!lstatSync(file, { throwIfNoEntry: false })?.isSymbolicLink()) return file;
  return followLinks(resolve(realpathSync(dirname(file)), readlinkSync(file)));
}

function writePlainFile(file: string, old: Stats | undefined, pieces: Pieces): void {
  // The other names of an installed file are in a package manager's store, which must not change.
  const hasOtherNames = old && old.nlink > 1 && !resolve(file).split(sep).includes('node_modules');
  if (hasOtherNames) return overwrite(file, pieces);
  const isFixed = (error: unknown): boolean => !!old && NAME_IS_FIXED.has(codeOf(error) ?? '');
  // Process ids repeat between containers that share a folder.
  const unique = Math.random().toString(36).slice(2);
  const temporary = join(dirname(file), `.${basename(file).slice(0, 40)}.${unique}.tmp`);
  let descriptor: number;
  try {
    mkdirSync(dirname(file), { recursive: true });
    descriptor = openSync(temporary, 'wx');
  } catch (error) {
    if (!isFixed(error)) throw error;
    return overwrite(file, pieces);
  }
  try {
    fillAndClose(descriptor, old, pieces);
    try {
      return renameSync(temporary, file);
    } catch (error) {
      if (!isFixed(error)) throw error;
      overwrite(file, [readFileSync(temporary)]);
    }
  } catch (error) {
    rmSync(temporary, { force: true });
    throw error;
  }
  rmSync(temporary);
}

function fillAndClose(descriptor: number, old: Stats | undefined, pieces: Pieces): void {
  try {
    if (old) {
      ifPermitted(() => fchownSync(descriptor, old.uid, old.gid));
      ifPermitted(() => fchmodSync(descriptor, old.mode & 0o777));
    }
    for (const piece of pieces) writeFileSync(descriptor, piece);
    fsyncSync(descriptor);
  } finally {
    closeSync(descriptor);
  }
}

function ifPermitted(change: () => void): void {
  try {
    change();
  } catch {
    // Only root may give a file away, and some file systems have no modes.
  }
}
