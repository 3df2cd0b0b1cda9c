import { join } from 'node:path';
import { withSlashes } from '../../harness/base/files/displayPath.js';
import { template } from './template.js';

export const DEFAULT_FOLDER = 'conformance';

/** What `init` writes for one language or kind, and how that is run. Paths count from the working folder. */
export interface Starter {
  readonly files: ReadonlyMap<string, string>;
  /** The user's own files with what was changed in each, in words. */
  readonly edits?: readonly { file: string; text: string; what: string }[];
  readonly toy: string;
  readonly expectedFailures: string;
  /** The flag that names the subject, and its value. */
  readonly subject: readonly [flag: string, value: string];
  /** The value in the job, which runs on Linux, where it is another. */
  readonly subjectInJob?: string;
  /** The job's step that installs the language, as lines of YAML. */
  readonly setup?: readonly string[];
  readonly build?: string;
  readonly test: string;
  readonly notes?: readonly string[];
}

export function pathIn(folder: string, name: string): string {
  return withSlashes(join(folder, name));
}

/** Templates of one folder, by the paths that they get. */
export function copies(from: string, names: readonly string[], to: string): Map<string, string> {
  return new Map(names.map((name) => [pathIn(to, name), template(from, name)]));
}

/** A word of an adapter's command, which no shell reads. */
export function commandWord(word: string): string {
  if (!/[\s"']/.test(word)) return word;
  return word.includes('"') ? `'${word}'` : `"${word}"`;
}
