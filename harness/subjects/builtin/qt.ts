import { join } from 'node:path';
import { packagePath } from '../../base/files/packageRoot.js';
import type { Prepare } from './builtinSubjects.js';
import { cached, findProgram, requireProgram, runSetupStep } from './setupTools.js';

const IS_WINDOWS = process.platform === 'win32';

const PYTHON_ADVICE =
  'Install Python 3.10 to 3.15 with its venv module (Debian and Ubuntu: apt-get install python3 python3-venv).';
const WHEEL_ADVICE =
  'PySide6 is installed with pip, and needs Python 3.10 to 3.15. On Linux it needs glibc 2.34 or later.';
const LIBRARY_ADVICE =
  'Qt needs some system libraries, even with no display. Debian and Ubuntu: apt-get install libegl1 libgl1 libx11-6 libxkbcommon0 libdbus-1-3 libfontconfig1 libfreetype6 libglib2.0-0';

/** No __pycache__ in the package, and no modules from the user's PYTHONPATH or site folder. */
const PYTHON_FLAGS = ['-B', '-E', '-s'];

const shipped = (file: string): string => packagePath('adapters', 'qt', file);

export const prepare: Prepare = async (subject) => {
  const venv = await cached('qt', [shipped('requirements.txt')], install);
  return { command: pythonIn(venv), args: [...PYTHON_FLAGS, shipped('main.py'), subject] };
};

function pythonIn(venv: string): string {
  return IS_WINDOWS ? join(venv, 'Scripts', 'python.exe') : join(venv, 'bin', 'python');
}

function install(venv: string): void {
  // On Windows, python3 is often only a link to the app store.
  const python =
    findProgram(IS_WINDOWS ? 'py' : 'python3') ?? requireProgram('python', PYTHON_ADVICE);
  runSetupStep(python, ['-m', 'venv', venv], venv, PYTHON_ADVICE);
  const pip = ['-m', 'pip', 'install', '--disable-pip-version-check', '--no-compile'];
  const own = pythonIn(venv);
  runSetupStep(own, ['-I', ...pip, '-r', shipped('requirements.txt')], venv, WHEEL_ADVICE);
  // Starting Qt once turns a missing library into advice now, instead of a crash later.
  const start = [...PYTHON_FLAGS, shipped('main.py'), 'qt-scrollarea'];
  runSetupStep(own, start, venv, LIBRARY_ADVICE);
}
