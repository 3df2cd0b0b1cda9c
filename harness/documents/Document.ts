import { InputError } from '../errors/InputError.js';
import type { Place } from '../errors/InputError.js';
import { Problem } from '../errors/Problem.js';
import type { DataPath } from '../errors/Problem.js';

export interface Source {
  readonly file: string;
  /** As near to the member as it can get. It parses the file again, so keep it for errors. */
  locate(path: DataPath): Place;
}

/** One parsed value of a file. */
export interface Document {
  readonly value: unknown;
  readonly source: Source;
}

/** Runs a check of a document's value, and gives any problem its place in the file. */
export function checkIn<T>(source: Source, check: () => T): T {
  try {
    return check();
  } catch (error) {
    throw error instanceof Problem
      ? new InputError(error.message, source.locate(error.path))
      : error;
  }
}

export function placeAt(file: string, text: string, offset: number, firstLine = 1): Place {
  let line = firstLine;
  let lineStart = 0;
  for (let at = text.indexOf('\n'); at >= 0 && at < offset; at = text.indexOf('\n', at + 1)) {
    line++;
    lineStart = at + 1;
  }
  return { file, line, column: offset - lineStart + 1 };
}
