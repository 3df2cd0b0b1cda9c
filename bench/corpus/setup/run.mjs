import { execFile } from 'node:child_process';
import { promisify } from 'node:util';

/**
 * Runs a program to its end. Its output is shown only in the error, when it fails.
 * @param {string} program
 * @param {string[]} args
 * @param {{ cwd: string, env?: Record<string, string>, input?: string }} options
 * @returns {Promise<Buffer>} What it printed.
 */
export async function run(program, args, { cwd, env, input }) {
  const running = promisify(execFile)(program, args, {
    cwd,
    env: { ...process.env, ...env },
    encoding: 'buffer',
    maxBuffer: 2 ** 26,
  });
  running.child.stdin?.end(input);
  return (await running).stdout;
}
