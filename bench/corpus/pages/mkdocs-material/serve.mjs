import { copyFileSync } from 'node:fs';
import { join } from 'node:path';
import { build, writeFiles } from '../../setup/build.mjs';
import { installPython } from '../../setup/installPython.mjs';
import { LONG_CHAPTER, chapters, markdown } from '../../setup/manual.mjs';
import { run } from '../../setup/run.mjs';
import { serveSite } from '../../setup/serveSite.mjs';

/** @param {{ cache: string }} options */
export default async function serve({ cache }) {
  const python = await installPython(import.meta.dirname, cache);
  const work = await build(import.meta.dirname, cache, (cwd) => {
    copyFileSync(join(import.meta.dirname, 'mkdocs.yml'), join(cwd, 'mkdocs.yml'));
    writeFiles(join(cwd, 'docs'), { 'index.md': '# Parcel\n', ...chapters(markdown, 'md') });
    return run(python, ['-m', 'mkdocs', 'build'], { cwd });
  });
  return serveSite(join(work, 'site'), `${LONG_CHAPTER}/`);
}
