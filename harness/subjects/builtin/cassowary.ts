import { packagePath } from '../../base/files/packageRoot.js';
import { installNpmPackages } from './npmPackages.js';
import type { Prepare } from './Prepare.js';

export const prepare: Prepare = async (_subject, version) => {
  const manifest = packagePath('adapters', 'cassowary', 'library', 'package.json');
  const folder = await installNpmPackages('cassowary', manifest, { name: '@lume/kiwi', version });
  return {
    command: process.execPath,
    args: [packagePath('dist', 'adapters', 'cassowary.js'), folder],
  };
};
