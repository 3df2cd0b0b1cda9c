import { mkdirSync, readFileSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { dirname } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { codeOf } from '../errors/messageOf.js';
import { cannotWrite } from './writeAtomically.js';

const WAIT_MS = 25;

/** Runs `work` while no other process does so for the same path. A lock whose holder has died is taken over. */
export async function withLock<T>(path: string, work: () => T): Promise<T> {
  const lock = `${path}.lock`;
  while (!takeLock(lock)) await sleep(WAIT_MS);
  try {
    return work();
  } finally {
    rmSync(lock, { force: true });
  }
}

function takeLock(lock: string): boolean {
  try {
    mkdirSync(dirname(lock), { recursive: true });
    writeFileSync(lock, String(process.pid), { flag: 'wx' });
    return true;
  } catch (error) {
    const isHeld =
      codeOf(error) === 'EEXIST' &&
      (statSync(lock, { throwIfNoEntry: false })?.isFile() ?? true) &&
      statSync(dirname(lock)).isDirectory();
    if (!isHeld) throw cannotWrite(lock, error);
    if (hasEnded(holderOf(lock))) rmSync(lock, { force: true });
    return false;
  }
}

function holderOf(lock: string): number {
  try {
    return Number(readFileSync(lock, 'utf8'));
  } catch {
    return 0;
  }
}

function hasEnded(pid: number): boolean {
  try {
    // Signal 0 only asks whether the process is there.
    return pid > 0 && !process.kill(pid, 0);
  } catch (error) {
    return codeOf(error) === 'ESRCH';
  }
}
