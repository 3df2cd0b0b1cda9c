import { InputError } from '../errors/InputError.js';
import type { Place } from '../errors/InputError.js';
import { Problem } from '../errors/Problem.js';
import type { DataPath } from '../errors/Problem.js';
import { oddSpaceHint } from './oddSpaces.js';

export interface Source {
  readonly file: string;
  /** As near to the member as it can get. The first call may parse the file again. */
  locate(path: DataPath): Place;
  /** What the member's text, though not its value, tells about a problem with it. */
  hintAt?(path: DataPath): string;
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
    if (!(error instanceof Problem)) throw error;
    const hint = source.hintAt?.(error.path) ?? '';
    throw new InputError(error.message + hint, source.locate(error.path));
  }
}

const BLOCK = 4096;

/** A file's text, or some lines of it. It turns offsets into lines and columns. */
export class FileText {
  /** For each block of the text, the line that it starts in, and where that line starts. */
  private blocks: (readonly [number, number])[] | undefined;

  constructor(
    readonly file: string,
    readonly text: string,
    private readonly firstLine = 1,
  ) {}

  placeAt(offset: number): Place {
    const blocks = (this.blocks ??= []);
    const last = Math.floor(offset / BLOCK);
    while (blocks.length <= last)
      blocks.push(this.lineAt(blocks.length * BLOCK, blocks.length - 1));
    const [line, start] = this.lineAt(offset, last);
    return { file: this.file, line, column: offset - start + 1 };
  }

  hintAt(offset: number, reach = 0): string {
    return oddSpaceHint(this.text, (at) => this.placeAt(at), offset, reach);
  }

  sourceOf(offsetOf: (path: DataPath) => number): Source {
    return {
      file: this.file,
      locate: (path) => this.placeAt(offsetOf(path)),
      hintAt: (path) => this.hintAt(offsetOf(path)),
    };
  }

  private lineAt(offset: number, block: number): readonly [number, number] {
    let [line, start] = this.blocks?.[block] ?? [this.firstLine, 0];
    for (let at = Math.max(0, block) * BLOCK; at < offset; at++) {
      if (this.text.charCodeAt(at) !== 0x0a) continue;
      line++;
      start = at + 1;
    }
    return [line, start];
  }
}
