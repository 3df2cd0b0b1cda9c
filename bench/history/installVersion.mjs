import { exec } from 'node:child_process';
import { createHash } from 'node:crypto';
import { existsSync, mkdirSync, mkdtempSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { homedir } from 'node:os';
import { join, resolve } from 'node:path';
import { promisify } from 'node:util';

const { SCROLLPROOF_CACHE, XDG_CACHE_HOME, LOCALAPPDATA } = process.env;
const CACHE = resolve(
  SCROLLPROOF_CACHE ||
    join(XDG_CACHE_HOME || LOCALAPPDATA || join(homedir(), '.cache'), 'scrollproof'),
  'history',
);

/**
 * Installs one version of a pair's npm package, and what its page needs beside it.
 * @param {import('./readPairs.mjs').Pair} pair
 * @param {string} version
 * @returns {Promise<string>} The `node_modules` that has them.
 */
export async function installVersion(pair, version) {
  const others = Object.entries(pair.with ?? {}).map(([name, wanted]) => [
    name,
    wanted === 'same' ? version : wanted,
  ]);
  const dependencies = { ...Object.fromEntries(others), [pair.package]: version };
  // The overrides keep a wrapper from bringing its own copy of the package under test.
  const manifest = JSON.stringify({ private: true, dependencies, overrides: dependencies });
  const digest = createHash('sha256').update(manifest).digest('hex').slice(0, 8);
  const folder = join(CACHE, `${pair.package.replaceAll(/\W/g, '-')}@${version}-${digest}`);
  if (!existsSync(folder)) {
    mkdirSync(CACHE, { recursive: true });
    const draft = mkdtempSync(`${folder}-draft-`);
    try {
      writeFileSync(join(draft, 'package.json'), manifest);
      // The shell finds npm.cmd on Windows.
      await promisify(exec)(
        'npm install --ignore-scripts --no-audit --no-fund --legacy-peer-deps --prefer-offline',
        { cwd: draft },
      );
      if (!existsSync(folder)) renameSync(draft, folder);
    } finally {
      rmSync(draft, { recursive: true, force: true });
    }
  }
  return join(folder, 'node_modules');
}
