import { spawnSync } from 'node:child_process';
import { resolve } from 'node:path';
import { InputError } from '../../base/errors/InputError.js';
import { isFile } from '../../base/files/findProgram.js';
import { packagePath } from '../../base/files/packageRoot.js';
import { findBrowser } from '../../browser/findBrowser.js';
import { installNpmPackages } from './npmPackages.js';
import type { Prepare } from './Prepare.js';
import { refuseVersion } from './versions.js';

const ADAPTER = packagePath('dist', 'adapters', 'dom.js');

/** How to get another version of the subjects that are no npm package. */
const INSTALLED = new Map([
  ['chromium', 'Set SCROLLPROOF_CHROMIUM to the program of another.'],
  ['firefox', 'Set SCROLLPROOF_FIREFOX to the program of another.'],
  ['dom', 'It is the page that SCROLLPROOF_DOM describes.'],
]);

export const prepare: Prepare = async (subject, version) => {
  const how = INSTALLED.get(subject);
  if (how) refuseVersion(subject, version, how);
  const config = subject === 'dom' ? [findConfig()] : [];
  findBrowser(subject === 'firefox' ? 'firefox' : 'chromium');
  const manifest = packagePath('adapters', 'dom', 'libraries', 'package.json');
  const libraries = how
    ? '-'
    : await installNpmPackages('dom', manifest, { name: subject, version });
  return { command: process.execPath, args: [ADAPTER, subject, libraries, ...config] };
};

function findConfig(): string {
  const file = process.env.SCROLLPROOF_DOM;
  if (!file) {
    const example = packagePath('adapters', 'dom', 'example', 'config.json');
    throw new InputError(
      `the subject "dom" needs SCROLLPROOF_DOM to name a JSON file that describes your page, such as ${example}.`,
    );
  }
  if (!isFile(file)) throw new InputError(`SCROLLPROOF_DOM names "${file}", which is not a file.`);
  // Its form is the adapter's to know, and a bad one is bad input, not an adapter that fails.
  const { status, stderr } = spawnSync(process.execPath, [ADAPTER, '--check-config', file], {
    encoding: 'utf8',
  });
  if (status !== 0) throw new InputError(stderr);
  return resolve(file);
}
