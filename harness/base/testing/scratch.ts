import { mkdirSync, mkdtempSync, realpathSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { afterAll } from '@jest/globals';

const root = realpathSync(mkdtempSync(join(tmpdir(), 'scrollproof-')));
afterAll(() => rmSync(root, { recursive: true, force: true }));

/** A new folder with the files in it. Its name has a space and an accent, as users' folders do. */
export function scratch(files = {}) {
  const folder = mkdtempSync(join(root, 'my café '));
  for (const [name, content] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), content);
  }
  return folder;
}
