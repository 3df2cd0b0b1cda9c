import { InputError } from '../../base/errors/InputError.js';
import { isFile } from '../../base/files/findProgram.js';
import { packagePath } from '../../base/files/packageRoot.js';
import type { Prepare } from './Prepare.js';
import { cached, requireProgram, runSetupStep } from './setupTools.js';
import { refuseVersion } from './versions.js';

const ADVICE =
  'Debian and Ubuntu: apt-get install gcc libc6-dev gir1.2-gtk-4.0 python3-gi xvfb libxtst6';

/** PyGObject comes with the system's own Python, which need not be the first on the PATH. */
const SYSTEM_PYTHON = '/usr/bin/python3';
/** No __pycache__ in the package, and no modules from the user's PYTHONPATH or site folder. */
const PYTHON_FLAGS = ['-B', '-E', '-s'];
const FIND_GTK = `import ctypes, sys
try:
    import gi
    gi.require_version("Gtk", "4.0")
    ctypes.CDLL("libXtst.so.6")
except Exception as error:
    sys.exit(str(error))`;

const shipped = (file: string): string => packagePath('adapters', 'gtk', file);

export const prepare: Prepare = async (subject, version) => {
  refuseVersion(subject, version, 'To try another GTK, run on a system that has it.');
  if (process.platform !== 'linux') throw new InputError('the subject "gtk" needs Linux.');
  requireProgram('Xvfb', ADVICE);
  const python = isFile(SYSTEM_PYTHON) ? SYSTEM_PYTHON : requireProgram('python3', ADVICE);
  const folder = await cached('gtk', [shipped('clock.c')], (into) => {
    runSetupStep(python, [...PYTHON_FLAGS, '-c', FIND_GTK], into, ADVICE);
    const args = ['-shared', '-fPIC', '-O1', '-o', 'clock.so', shipped('clock.c')];
    runSetupStep(requireProgram('cc', ADVICE), args, into, ADVICE);
  });
  return {
    command: python,
    args: [...PYTHON_FLAGS, shipped('main.py')],
    // A path with a space in it cannot be preloaded, but a name that is searched for can.
    env: { LD_PRELOAD: 'clock.so', LD_LIBRARY_PATH: folder },
  };
};
