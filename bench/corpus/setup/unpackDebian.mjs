import { mkdirSync, readFileSync, readdirSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { runOnce } from '../runOnce.mjs';
import { run } from './run.mjs';

/**
 * Unpacks what a folder's `packages.txt` pins, without touching the system. The pins are for
 * Debian 12, and apt must have its lists (`apt-get update`).
 * @param {string} folder
 * @param {string} cache
 * @returns {Promise<string>} The folder that stands for `/`.
 */
export async function unpackDebian(folder, cache) {
  const pins = join(folder, 'packages.txt');
  const root = join(cache, 'root');
  await runOnce(join(cache, 'installed'), [pins], async () => {
    const cwd = join(cache, 'downloads');
    for (const old of [cwd, root]) rmSync(old, { recursive: true, force: true });
    mkdirSync(cwd);
    await run('apt-get', ['download', ...readFileSync(pins, 'utf8').trim().split('\n')], { cwd });
    for (const deb of readdirSync(cwd)) await run('dpkg-deb', ['-x', deb, root], { cwd });
    rmSync(cwd, { recursive: true });
  });
  return root;
}

/**
 * The environment in which an unpacked program finds its unpacked libraries.
 * @param {string} root
 */
export function librariesOf(root) {
  const folders = readdirSync(join(root, 'usr/lib')).filter((name) => name.includes('-linux-'));
  return { LD_LIBRARY_PATH: folders.map((name) => join(root, 'usr/lib', name)).join(':') };
}
