import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { findProgram } from '../../base/files/findProgram.js';
import { cached, requireProgram, runSetupStep } from './setupTools.js';

const IS_WINDOWS = process.platform === 'win32';

const PYTHON_ADVICE =
  'Install Python 3.10 to 3.15 with its venv module (Debian and Ubuntu: apt-get install python3 python3-venv).';

/** No __pycache__ in the package, and no modules from the user's PYTHONPATH or site folder. */
export const PYTHON_FLAGS = ['-B', '-E', '-s'];

export interface VenvPlan {
  /** Names the folder in the cache. */
  name: string;
  /** A file of `package==version` lines. */
  requirements: string;
  /** The package that `version` is of. */
  library: string;
  /** Takes the place of the library's pin. The other packages then get versions that suit it. */
  version?: string | undefined;
  /** What to do if pip fails. */
  advice: string;
  /** Runs once after the install, and throws an `InputError` if the result is of no use. */
  verify?: (python: string, folder: string) => void;
}

/** The Python of a virtual environment in the cache, which is made on first use. */
export async function pythonVenv(plan: VenvPlan): Promise<string> {
  const name = plan.version === undefined ? plan.name : `${plan.name}-${plan.version}`;
  return pythonIn(await cached(name, [plan.requirements], (folder) => install(plan, folder)));
}

function pythonIn(venv: string): string {
  return IS_WINDOWS ? join(venv, 'Scripts', 'python.exe') : join(venv, 'bin', 'python');
}

function wantedPackages({ requirements, library, version }: VenvPlan): string[] {
  if (version === undefined) return ['-r', requirements];
  const names = readFileSync(requirements, 'utf8').match(/^\w[\w.-]*/gm) ?? [];
  const others = names.filter((name) => name.toLowerCase() !== library.toLowerCase());
  return [`${library}==${version}`, ...others];
}

function install(plan: VenvPlan, venv: string): void {
  // On Windows, python3 is often only a link to the app store.
  const python =
    findProgram(IS_WINDOWS ? 'py' : 'python3') ?? requireProgram('python', PYTHON_ADVICE);
  runSetupStep(python, ['-m', 'venv', venv], venv, PYTHON_ADVICE);
  const pip = ['-I', '-m', 'pip', 'install', '--disable-pip-version-check', '--no-compile'];
  runSetupStep(pythonIn(venv), [...pip, ...wantedPackages(plan)], venv, plan.advice);
  plan.verify?.(pythonIn(venv), venv);
}
