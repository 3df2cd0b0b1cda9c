import { packagePath } from '../../base/files/packageRoot.js';
import type { Prepare } from './Prepare.js';
import { PYTHON_FLAGS, pythonVenv } from './pythonVenv.js';
import { runSetupStep } from './setupTools.js';

const WHEEL_ADVICE =
  'PySide6 is installed with pip, and needs Python 3.10 to 3.15. On Linux it needs glibc 2.34 or later.';
const LIBRARY_ADVICE =
  'Qt needs some system libraries, even with no display. Debian and Ubuntu: apt-get install libegl1 libgl1 libx11-6 libxkbcommon0 libdbus-1-3 libfontconfig1 libfreetype6 libglib2.0-0';

const shipped = (file: string): string => packagePath('adapters', 'qt', file);
const argsOf = (subject: string): string[] => [...PYTHON_FLAGS, shipped('main.py'), subject];

export const prepare: Prepare = async (subject, version) => {
  const command = await pythonVenv({
    name: 'qt',
    requirements: shipped('requirements.txt'),
    library: 'PySide6-Essentials',
    version,
    advice: WHEEL_ADVICE,
    // Starting Qt once turns a missing library into advice now, instead of a crash later.
    verify: (python, folder) =>
      runSetupStep(python, argsOf('qt-scrollarea'), folder, LIBRARY_ADVICE),
  });
  return { command, args: argsOf(subject) };
};
