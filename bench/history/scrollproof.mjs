import { execFile } from 'node:child_process';
import { join } from 'node:path';

const CLI = join(import.meta.dirname, '..', '..', 'dist', 'cli.cjs');

/**
 * Runs a command, and gives its JSON. Findings are no error here; a command that writes none is.
 * @param {...string} words
 * @returns {Promise<string>}
 */
export function scrollproof(...words) {
  return new Promise((resolve, reject) => {
    const args = [CLI, ...words, '--reporter', 'json'];
    execFile(process.execPath, args, { maxBuffer: 2 ** 29 }, (error, stdout, stderr) => {
      if (stdout.startsWith('{')) resolve(stdout);
      else reject(new Error(stderr.trim() || error?.message));
    });
  });
}
