import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { mountLibrary } from '../page/mountLibrary.js';
import type { LibraryName } from '../page/mountLibrary.js';
import { createElements, furnish } from '../page/views.js';
import { BROWSER_METRICS, CAPABILITIES, HOVER_ROWS } from './Subject.js';
import type { Subject } from './Subject.js';

interface Package {
  readonly script: string;
  readonly styles: string;
  /** The default of the library's own option or style for it. */
  readonly minThumb: number;
}

const PACKAGES: Readonly<Record<LibraryName, Package | null>> = {
  chromium: null,
  'perfect-scrollbar': {
    script: 'dist/perfect-scrollbar.js',
    styles: 'css/perfect-scrollbar.css',
    minThumb: 0,
  },
  simplebar: { script: 'dist/simplebar.min.js', styles: 'dist/simplebar.css', minThumb: 25 },
  overlayscrollbars: {
    script: 'browser/overlayscrollbars.browser.es6.js',
    styles: 'styles/overlayscrollbars.css',
    minThumb: 33,
  },
};

/** A library, or the bare browser, in an empty page. */
export function librarySubject(subject: string, libraries: string, scratch: string): Subject {
  if (!Object.hasOwn(PACKAGES, subject)) throw new Error(`unknown subject "${subject}"`);
  const library = subject as LibraryName;
  const found = PACKAGES[library];
  const folder = join(libraries, 'node_modules', library);
  const urlOf = (file: string): string => pathToFileURL(join(folder, file)).href;
  const head = found
    ? `<link rel="stylesheet" href="${urlOf(found.styles)}"><script src="${urlOf(found.script)}"></script>`
    : '';
  const page = join(scratch, 'page.html');
  writeFileSync(
    page,
    `<!doctype html><html style="overflow: hidden"><meta charset="utf-8">${head}<body>`,
  );
  return {
    name: library,
    ...(found && { version: versionIn(folder) }),
    // Only the browser's own bars repeat while they are held.
    capabilities: CAPABILITIES.filter((each) => each !== 'hold' || !found),
    metrics: { ...BROWSER_METRICS, ...(found && { minThumb: found.minThumb }) },
    url: pathToFileURL(page).href,
    hosts: [],
    hasNativeBars: !found,
    async create(tab, name, sizes, outer) {
      await tab.run(createElements, name, outer);
      await tab.run(furnish, name, sizes, HOVER_ROWS);
      await tab.run(mountLibrary, name, library);
    },
  };
}

function versionIn(folder: string): string {
  const manifest = readFileSync(join(folder, 'package.json'), 'utf8');
  return (JSON.parse(manifest) as { version: string }).version;
}
