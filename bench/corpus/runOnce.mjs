import { createHash } from 'node:crypto';
import { existsSync, readFileSync, rmSync, writeFileSync } from 'node:fs';

/**
 * Does some work unless it was already finished with the same inputs.
 * @param {string} stamp The file that remembers the inputs' hash.
 * @param {string[]} inputs Paths of files.
 * @param {() => Promise<void>} work
 */
export async function runOnce(stamp, inputs, work) {
  const hash = createHash('sha256');
  for (const input of inputs) hash.update(readFileSync(input)).update('\0');
  const digest = hash.digest('hex');
  if (existsSync(stamp) && readFileSync(stamp, 'utf8') === digest) return;
  // Work that is cut short must not pass for the earlier, finished work.
  rmSync(stamp, { force: true });
  await work();
  writeFileSync(stamp, digest);
}
