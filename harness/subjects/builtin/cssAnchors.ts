import { packagePath } from '../../base/files/packageRoot.js';
import { findBrowser } from '../web/findBrowser.js';
import type { Prepare } from './builtinSubjects.js';
import { installNpmPackages } from './npmPackages.js';
import { refuseVersion } from './versions.js';

export const prepare: Prepare = async (subject, version) => {
  refuseVersion(subject, version, 'Set SCROLLPROOF_CHROMIUM to the program of another.');
  const browser = findBrowser('chromium').program;
  const manifest = packagePath('adapters', 'dom', 'libraries', 'package.json');
  const libraries = await installNpmPackages('dom', manifest);
  return {
    command: process.execPath,
    args: [packagePath('dist', 'adapters', 'css-anchors.js'), browser, libraries],
  };
};
