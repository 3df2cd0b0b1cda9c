import { join } from 'node:path';
import { runOnce } from '../runOnce.mjs';
import { run } from './run.mjs';

/**
 * Installs exactly what a folder's `requirements.txt` pins. The pins are for Python 3.11.
 * @param {string} folder
 * @param {string} cache
 * @returns {Promise<string>} The path of the virtual environment's Python.
 */
export async function installPython(folder, cache) {
  const pins = join(folder, 'requirements.txt');
  const python = join(cache, 'venv/bin/python');
  await runOnce(join(cache, 'installed'), [pins], async () => {
    await run('python3', ['-m', 'venv', '--clear', 'venv'], { cwd: cache });
    const exactly = ['--no-deps', '--no-compile', '--disable-pip-version-check'];
    await run(python, ['-m', 'pip', 'install', ...exactly, '-r', pins], { cwd: cache });
  });
  return python;
}
