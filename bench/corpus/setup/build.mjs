import { mkdirSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { runOnce } from '../runOnce.mjs';

/**
 * Fills an empty folder of the cache, again only when the page's sources or these modules change.
 * @param {string} folder The page's folder.
 * @param {string} cache
 * @param {(work: string) => Promise<unknown> | void} fill
 * @returns {Promise<string>} The filled folder.
 */
export async function build(folder, cache, fill) {
  const work = join(cache, 'work');
  const sources = [folder, import.meta.dirname].flatMap((parent) =>
    readdirSync(parent, { recursive: true, encoding: 'utf8' })
      .filter((name) => /\.(mjs|py|txt|yml)$/.test(name))
      .toSorted()
      .map((name) => join(parent, name)),
  );
  await runOnce(join(cache, 'built'), sources, async () => {
    rmSync(work, { recursive: true, force: true });
    mkdirSync(work);
    await fill(work);
  });
  return work;
}

/**
 * @param {string} folder
 * @param {Record<string, string>} files Text by relative path.
 */
export function writeFiles(folder, files) {
  for (const [name, text] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), text);
  }
}
