import { existsSync } from 'node:fs';
import { basename, dirname, join, relative, resolve } from 'node:path';
import { InputError } from '../../harness/base/errors/InputError.js';
import { displayPath, isInside } from '../../harness/base/files/displayPath.js';
import { ownerChunk, ownerOf } from '../../harness/images/goldens/ownerChunk.js';
import type { Chunk } from '../../harness/images/png/chunks.js';

export interface GoldenPlace {
  /** The test file's way from the runner's root, and the golden's name: no other check has it. */
  readonly stem: string;
  /** The golden to compare with. */
  readonly read: string;
  /** Where a new one goes, and its note. Throws if that is another test file's. */
  claim(): { readonly file: string; readonly note?: Chunk };
}

/** Where the golden `name` of a test file lies. */
export function placeGolden(
  { testPath, rootDir, runner }: Readonly<Record<'testPath' | 'rootDir' | 'runner', string>>,
  name: string,
  goldenDir: string | undefined,
): GoldenPlace {
  const byBaseName = join(basename(testPath), name);
  const stem = isInside(rootDir, testPath) ? join(relative(rootDir, testPath), name) : byBaseName;
  const folder = resolve(goldenDir ?? join(dirname(testPath), '__goldens__'));
  // The first release filed all by base name, and left no note.
  const old = join(folder, `${byBaseName}.png`);
  if (goldenDir === undefined) return { stem, read: old, claim: () => ({ file: old }) };

  const file = join(folder, `${stem}.png`);
  const isUnclaimed = (): boolean => existsSync(old) && ownerOf('test', old) === null;
  return {
    stem,
    read: !existsSync(file) && isUnclaimed() ? old : file,
    claim() {
      // A namesake in another folder may still be reading it.
      if (file === old && isUnclaimed()) return { file };
      const owner = ownerOf('test', file);
      if (owner === null || owner === testPath || !existsSync(owner))
        return { file, note: ownerChunk('test', file, testPath) };
      throw new InputError(
        `toMatchGolden: the golden ${displayPath(file)} belongs to ${displayPath(owner)}. Give each ${runner} project a goldenDir of its own.`,
      );
    },
  };
}
