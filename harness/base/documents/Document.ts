import { InputError } from '../errors/InputError.js';
import type { Place } from '../errors/InputError.js';
import { Problem } from '../errors/Problem.js';
import type { DataPath } from '../errors/Problem.js';

export interface Source {
  readonly file: string;
  /** As near to the member as it can get. The first call parses the file again. */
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

/** Turns offsets into lines and columns. The lines are found once, at the first question. */
export function placesIn(file: string, text: string, firstLine = 1): (offset: number) => Place {
  let starts: number[] | undefined;
  return (offset) => {
    starts ??= [0, ...Array.from(text.matchAll(/\n/g), ({ index }) => index + 1)];
    let line = 0;
    for (let stride = 2 ** 26; stride >= 1; stride /= 2) {
      if ((starts[line + stride] ?? Infinity) <= offset) line += stride;
    }
    return { file, line: firstLine + line, column: offset - (starts[line] ?? 0) + 1 };
  };
}
