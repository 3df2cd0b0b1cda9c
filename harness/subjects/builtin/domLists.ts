import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { basename, join } from 'node:path';
import { InputError } from '../../base/errors/InputError.js';
import { messageOf } from '../../base/errors/messageOf.js';
import { packagePath } from '../../base/files/packageRoot.js';
import { findBrowser } from '../../browser/findBrowser.js';
import { installNpmPackages } from './npmPackages.js';
import type { Prepare } from './Prepare.js';
import { cached } from './setupTools.js';
import { refuseVersion } from './versions.js';

interface Esbuild {
  buildSync(options: object): unknown;
}

const PACKAGES = new Map([
  ['tanstack-virtual', '@tanstack/react-virtual'],
  ['react-window', 'react-window'],
  ['react-virtuoso', 'react-virtuoso'],
  ['virtua', 'virtua'],
]);

export const prepare: Prepare = async (subject, version) => {
  const name = PACKAGES.get(subject);
  if (!name) refuseVersion(subject, version, 'Set SCROLLPROOF_CHROMIUM to the program of another.');
  findBrowser('chromium');
  const manifest = packagePath('adapters', 'dom', 'lists', 'libraries', 'package.json');
  const script = packagePath('dist', 'adapters', 'lists', `${subject}.js`);
  const libraries = name && (await installNpmPackages('dom-lists', manifest, { name, version }));
  const page =
    name && libraries
      ? [await bundle(script, name, libraries), versionOf(name, libraries)]
      : [script];
  return {
    command: process.execPath,
    args: [packagePath('dist', 'adapters', 'dom-lists.js'), subject, ...page],
  };
};

/** One file with the subject's page script, its library and React. */
async function bundle(script: string, name: string, libraries: string): Promise<string> {
  const cacheName = `${basename(libraries)}-${basename(script, '.js')}`;
  const folder = await cached(cacheName, [script], (target) => {
    const esbuild = createRequire(join(libraries, 'package.json'))('esbuild') as Esbuild;
    try {
      esbuild.buildSync({
        entryPoints: [script],
        outfile: join(target, 'page.js'),
        bundle: true,
        logLevel: 'silent',
        define: { 'process.env.NODE_ENV': '"production"' },
        // An alias is looked up in the working folder, and not in a project around the script.
        absWorkingDir: libraries,
        alias: Object.fromEntries(['react', 'react-dom', name].map((each) => [each, each])),
      });
    } catch (error) {
      throw new InputError(
        `${name} ${versionOf(name, libraries)} cannot be bundled with its adapter. ${messageOf(error)}`,
      );
    }
  });
  return join(folder, 'page.js');
}

function versionOf(name: string, libraries: string): string {
  const manifest = readFileSync(join(libraries, 'node_modules', name, 'package.json'), 'utf8');
  return (JSON.parse(manifest) as { version: string }).version;
}
