import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { mountLibrary } from '../page/mountLibrary.js';
import type { LibraryName } from '../page/mountLibrary.js';
import { createElements, furnishContent, furnishHost } from '../page/views.js';
import { BROWSER_METRICS, CAPABILITIES, HOVER_ROWS } from './Subject.js';
import type { Subject } from './Subject.js';

interface Package {
  readonly script: string;
  readonly styles: string;
}

const PACKAGES: Readonly<Record<LibraryName, Package | null>> = {
  chromium: null,
  firefox: null,
  'perfect-scrollbar': {
    script: 'dist/perfect-scrollbar.js',
    styles: 'css/perfect-scrollbar.css',
  },
  simplebar: { script: 'dist/simplebar.min.js', styles: 'dist/simplebar.css' },
  overlayscrollbars: {
    script: 'browser/overlayscrollbars.browser.es6.js',
    styles: 'styles/overlayscrollbars.css',
  },
};

const COMMON = [
  ...CAPABILITIES.filter((each) => each !== 'hold' && each !== 'proportional'),
  'replace-content',
  'moving',
  'hiding',
];

const OF_BROWSERS = ['bar-policy', 'reveal', 'reveal-aligned', 'focus'];

/** The libraries' bars do not repeat, and two libraries take their options only when they start. */
const FURTHER: Readonly<Record<LibraryName, readonly string[]>> = {
  chromium: [...OF_BROWSERS, 'proportional', 'hold', 'touch'],
  // Its thumb stands for the step of a track click, and ticks cannot move the clock of its repeat.
  firefox: OF_BROWSERS,
  'perfect-scrollbar': ['proportional'],
  simplebar: ['proportional'],
  overlayscrollbars: ['proportional', 'bar-policy'],
};

/** A library, or the bare browser, in an empty page. */
export function librarySubject(subject: string, libraries: string): Subject {
  if (!Object.hasOwn(PACKAGES, subject)) throw new Error(`unknown subject "${subject}"`);
  const library = subject as LibraryName;
  const found = PACKAGES[library];
  // It has no virtual time, and takes no pointer outside its window.
  const isFirefox = library === 'firefox';
  const folder = join(libraries, 'node_modules', library);
  const textOf = (file?: string): string => {
    if (!file) return '';
    if (existsSync(join(folder, file))) return readFileSync(join(folder, file), 'utf8');
    throw new Error(
      `${library} ${versionIn(folder)} has no ${file}, so this adapter cannot start that version`,
    );
  };
  const [styles, script] = [textOf(found?.styles), textOf(found?.script)];
  return {
    name: library,
    ...(found && { version: versionIn(folder) }),
    capabilities: [...COMMON, ...FURTHER[library]],
    metrics: { ...BROWSER_METRICS, ...(isFirefox && { minCoordinate: 0 }) },
    isBundled: true,
    stops: found ? 'timers' : isFirefox ? 'nothing' : 'browser',
    hosts: [],
    hasNativeBars: !found,
    open: (stage, screen) => stage.renew(styles, script, screen),
    async create(stage, name, sizes, outer) {
      await stage.run(createElements, name, outer);
      await stage.run(furnishHost, name, sizes);
      await stage.run(furnishContent, name, sizes.slice(2), HOVER_ROWS);
      await stage.run(mountLibrary, name, library);
    },
  };
}

function versionIn(folder: string): string {
  const manifest = readFileSync(join(folder, 'package.json'), 'utf8');
  return (JSON.parse(manifest) as { version: string }).version;
}
