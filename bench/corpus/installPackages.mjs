import { execFile } from 'node:child_process';
import { copyFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { runOnce } from './runOnce.mjs';

// A fixed date makes the versions of indirect dependencies repeatable without a lock file.
const FLAGS = ['--before=2026-12-01', '--ignore-scripts', '--no-package-lock', '--no-audit'];

/**
 * Installs what a page's `package.json` pins into its cache.
 * @param {string} folder
 * @param {string} cache
 */
export async function installPackages(folder, cache) {
  const pins = join(folder, 'package.json');
  await runOnce(join(cache, 'installed.stamp'), [pins], async () => {
    rmSync(join(cache, 'node_modules'), { recursive: true, force: true });
    copyFileSync(pins, join(cache, 'package.json'));
    await promisify(execFile)('npm', ['install', ...FLAGS], { cwd: cache });
  });
}
