import {
  closeSync,
  fstatSync,
  fsyncSync,
  ftruncateSync,
  openSync,
  statSync,
  writeFileSync,
  writeSync,
} from 'node:fs';
import type { BigIntStats } from 'node:fs';

export type Pieces = Iterable<string | Uint8Array>;

export function isSameFile(a: BigIntStats, b: BigIntStats): boolean {
  // Windows gives 0 for what has no number.
  return a.ino !== 0n && a.ino === b.ino && a.dev === b.dev;
}

/** Our own output under another name, such as /dev/stdout. Opening that anew would write over it. */
export function standardStreamAt(file: string): NodeJS.WriteStream | undefined {
  const stats = statSync(file, { bigint: true });
  const isAt = (descriptor: number): boolean => {
    try {
      return isSameFile(stats, fstatSync(descriptor, { bigint: true }));
    } catch {
      return false;
    }
  };
  if (isAt(1)) return process.stdout;
  return isAt(2) ? process.stderr : undefined;
}

export function append(file: string, pieces: Pieces): void {
  const descriptor = openSync(file, 'a');
  try {
    for (const piece of pieces) writeFileSync(descriptor, piece);
  } finally {
    closeSync(descriptor);
  }
}

/** The content is made, and room is taken for it, before the first old byte is touched. */
export function overwrite(file: string, pieces: Pieces): void {
  const bytes = Buffer.concat(Array.from(pieces, (piece) => Buffer.from(piece)));
  const descriptor = openSync(file, 'r+');
  const write = (from: number, to: number): void => {
    for (let at = from; at < to;) at += writeSync(descriptor, bytes, at, to - at, at);
  };
  try {
    const { size } = fstatSync(descriptor);
    try {
      write(size, bytes.length);
    } catch (error) {
      ftruncateSync(descriptor, size);
      throw error;
    }
    write(0, Math.min(size, bytes.length));
    ftruncateSync(descriptor, bytes.length);
    fsyncSync(descriptor);
  } finally {
    closeSync(descriptor);
  }
}
