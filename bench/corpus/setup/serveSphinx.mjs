import { join } from 'node:path';
import { build, writeFiles } from './build.mjs';
import { installPython } from './installPython.mjs';
import { CHAPTERS, LONG_CHAPTER, chapters, restructuredText } from './manual.mjs';
import { run } from './run.mjs';
import { serveSite } from './serveSite.mjs';

/**
 * Builds the manual with Sphinx and serves its long chapter.
 * @param {string} folder The page's folder.
 * @param {string} cache
 * @param {string} theme
 */
export async function serveSphinx(folder, cache, theme) {
  const python = await installPython(folder, cache);
  const work = await build(folder, cache, (cwd) => {
    writeFiles(join(cwd, 'source'), {
      'conf.py': `project = "Parcel"\ncopyright = "2024, Parcel"\nhtml_theme = "${theme}"\n`,
      'index.rst': contents('Parcel', ['guide']),
      'guide.rst': contents('User guide', CHAPTERS),
      ...chapters(restructuredText, 'rst'),
    });
    return run(python, ['-m', 'sphinx', '-b', 'html', 'source', 'site'], { cwd });
  });
  return serveSite(join(work, 'site'), `${LONG_CHAPTER}.html`);
}

/**
 * @param {string} heading
 * @param {string[]} pages
 */
function contents(heading, pages) {
  const tree = ['.. toctree::', ':maxdepth: 1\n', ...pages].join('\n   ');
  return `${restructuredText.heading(1, heading)}\n\n${tree}\n`;
}
