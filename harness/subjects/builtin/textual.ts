import { dirname, join } from 'node:path';
import { packagePath } from '../../base/files/packageRoot.js';
import type { Prepare } from './Prepare.js';
import { pythonVenv } from './pythonVenv.js';

const shipped = (file: string): string => packagePath('adapters', 'textual', file);

export const prepare: Prepare = async (_subject, version) => {
  const python = await pythonVenv({
    name: 'textual',
    requirements: shipped('requirements.txt'),
    library: 'textual',
    version,
    advice: 'Textual is installed with pip. The adapter takes its versions from 0.14.0 on.',
  });
  // Compiling Textual takes seconds, so the bytecode is kept, but not in this package.
  const bytecode = `pycache_prefix=${join(dirname(python), '..', 'bytecode')}`;
  return { command: python, args: ['-E', '-s', '-X', bytecode, shipped('main.py')] };
};
