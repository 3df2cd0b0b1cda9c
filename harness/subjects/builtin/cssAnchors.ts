import { packagePath } from '../../base/files/packageRoot.js';
import { findBrowser } from '../../browser/findBrowser.js';

import type { Prepare } from './Prepare.js';
import { refuseVersion } from './versions.js';

export const prepare: Prepare = async (subject, version) => {
  refuseVersion(subject, version, 'Set SCROLLPROOF_CHROMIUM to the program of another.');
  findBrowser('chromium');
  return {
    command: process.execPath,
    args: [packagePath('dist', 'adapters', 'css-anchors.js')],
  };
};
