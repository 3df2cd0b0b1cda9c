import { createHash } from 'node:crypto';
import { existsSync, mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { homedir } from 'node:os';
import { join, resolve } from 'node:path';
import { InputError } from '../../base/errors/InputError.js';
import { messageOf } from '../../base/errors/messageOf.js';
import { findProgram } from '../../base/files/findProgram.js';
import { withLock } from '../../base/files/withLock.js';

import { spawner } from '../process/spawner.js';

const SETUP_MS = 15 * 60_000;

export function cacheFolder(): string {
  const { SCROLLPROOF_CACHE, XDG_CACHE_HOME, LOCALAPPDATA } = process.env;
  return resolve(
    SCROLLPROOF_CACHE ||
      join(XDG_CACHE_HOME || LOCALAPPDATA || join(homedir(), '.cache'), 'scrollproof'),
  );
}

/** `advice` says exactly what to install. */
export function requireProgram(name: string, advice: string): string {
  const found = findProgram(name);
  if (!found)
    throw new InputError(`this subject needs "${name}", which is not on the PATH. ${advice}`);
  return found;
}

/** Runs one step of a set-up. If it fails, the end of its output and `advice` become the error. */
export function runSetupStep(
  program: string,
  args: readonly string[],
  cwd: string,
  advice = '',
): string {
  const run = spawner().spawnSync(program, args, {
    cwd,
    windowsHide: true,
    encoding: 'utf8',
    timeout: SETUP_MS,
    maxBuffer: 2 ** 28,
  });
  if (run.status === 0) return run.stdout;
  const output = run.error
    ? messageOf(run.error)
    : `${run.stdout}${run.stderr}`.trim().split('\n').slice(-15).join('\n');
  throw new InputError(
    `setting up the subject failed at: ${[program, ...args].join(' ')}\n${output}\n${advice}`.trim(),
  );
}

/** A folder in the cache that `build` has filled. Put a version into `name`. It is built again when one of the input files changes. */
export async function cached(
  name: string,
  inputs: readonly string[],
  build: (folder: string) => void,
): Promise<string> {
  const digest = inputs.reduce(
    (hash, file) => hash.update(readFileSync(file)),
    createHash('sha256'),
  );
  const folder = join(cacheFolder(), `${name}-${digest.digest('hex').slice(0, 12)}`);
  const ready = join(folder, '.ready');
  if (existsSync(ready)) return folder;
  await withLock(folder, () => {
    if (existsSync(ready)) return;
    process.stderr.write(`Setting up ${name} in ${folder} (first use only)\n`);
    rmSync(folder, { recursive: true, force: true });
    mkdirSync(folder);
    build(folder);
    writeFileSync(ready, '');
  });
  return folder;
}
