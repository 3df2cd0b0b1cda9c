import { copyFileSync } from 'node:fs';
import { homedir } from 'node:os';
import { join, resolve } from 'node:path';
import { InputError } from '../../base/errors/InputError.js';
import { packagePath } from '../../base/files/packageRoot.js';
import { isFile } from '../process/parseCommand.js';
import type { Prepare } from './builtinSubjects.js';
import { cached, findProgram, requireProgram, runSetupStep } from './setupTools.js';

const BROWSER_NAMES = ['chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable'];

export const prepare: Prepare = async (subject) => {
  const config = subject === 'dom' ? [findConfig()] : [];
  const browser = findBrowser();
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
    args: [packagePath('dist', 'adapters', 'dom.js'), browser, libraries, subject, ...config],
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
  return resolve(file);
}

function findBrowser(): string {
  const chosen = process.env.SCROLLPROOF_CHROMIUM;
  if (chosen) {
    const found = isFile(chosen) ? resolve(chosen) : findProgram(chosen);
    if (found) return found;
    throw new InputError(`SCROLLPROOF_CHROMIUM names "${chosen}", which is not a program.`);
  }
  const found = findProgram(...BROWSER_NAMES, 'chrome') ?? usualPlaces().find(isFile);
  if (found) return found;
  throw new InputError(
    'this subject needs Chromium or Google Chrome, and neither was found. Install one (Debian: "apt install chromium"; macOS: "brew install --cask google-chrome"; Windows: "winget install Google.Chrome"), or set SCROLLPROOF_CHROMIUM to its program.',
  );
}

function usualPlaces(): string[] {
  if (process.platform === 'darwin') {
    return ['/Applications', join(homedir(), 'Applications')].flatMap((folder) =>
      ['Chromium', 'Google Chrome'].map((name) =>
        join(folder, `${name}.app`, 'Contents', 'MacOS', name),
      ),
    );
  }
  return ['LOCALAPPDATA', 'PROGRAMFILES', 'PROGRAMFILES(X86)'].flatMap((variable) => {
    const folder = process.env[variable];
    return folder
      ? ['Chromium', 'Google/Chrome'].map((name) => join(folder, name, 'Application', 'chrome.exe'))
      : [];
  });
}
