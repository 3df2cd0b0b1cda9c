import { spawnSync } from 'node:child_process';
import { copyFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { InputError } from '../../base/errors/InputError.js';
import { packagePath } from '../../base/files/packageRoot.js';
import { isFile } from '../process/parseCommand.js';
import { findBrowser } from '../web/findBrowser.js';
import type { Prepare } from './builtinSubjects.js';
import { cached, requireProgram, runSetupStep } from './setupTools.js';

const ADAPTER = packagePath('dist', 'adapters', 'dom.js');

export const prepare: Prepare = async (subject) => {
  const config = subject === 'dom' ? [findConfig()] : [];
  const browser = findBrowser('chromium').program;
  const manifest = packagePath('adapters', 'dom', 'libraries', 'package.json');
  const libraries = await cached('dom', [manifest], (folder) => {
    const npm = requireProgram('npm', 'Install Node.js with npm.');
    copyFileSync(manifest, join(folder, 'package.json'));
    runSetupStep(
      npm,
      // Without the prefix, one that an enclosing npm script has set would win.
      ['install', '--prefix', folder, '--ignore-scripts', '--no-audit', '--no-fund'],
      folder,
      'The first use needs to reach your npm registry.',
    );
  });
  return {
    command: process.execPath,
    args: [ADAPTER, browser, libraries, subject, ...config],
  };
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
