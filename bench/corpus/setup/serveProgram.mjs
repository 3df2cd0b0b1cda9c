import { spawn } from 'node:child_process';
import { createServer } from 'node:http';
import { setTimeout as sleep } from 'node:timers/promises';
import { listen } from '../serveFolders.mjs';
import { fence } from './fence.mjs';

const START_LIMIT_MS = 180_000;
const STOP_LIMIT_MS = 15_000;

/**
 * Starts a program that is its own web server, and waits until it answers.
 * @param {object} options
 * @param {(port: string) => string[]} options.command It must listen on 127.0.0.1 alone.
 * @param {string} options.cwd
 * @param {Record<string, string>} [options.env]
 * @param {string} options.path The page to open.
 */
export async function serveProgram({ command, cwd, env, path }) {
  // Not every program tells which port it got, so the system picks one beforehand.
  const { url, close: release } = await listen(createServer());
  await release();
  const [program, ...args] = command(new URL(url).port);
  const child = spawn(program, args, {
    cwd,
    env: { ...process.env, ...env },
    stdio: ['ignore', 'ignore', 'pipe'],
  });
  let log = '';
  child.stderr.on('data', (chunk) => (log = `${log}${chunk}`.slice(-4000)));
  child.on('error', (error) => (log = error.message));
  const ended = new Promise((resolve) => child.on('exit', resolve).on('error', resolve));
  const stop = () => void child.kill();
  process.once('exit', stop);

  const close = async () => {
    process.off('exit', stop);
    stop();
    const timer = setTimeout(() => child.kill('SIGKILL'), STOP_LIMIT_MS);
    await ended;
    clearTimeout(timer);
  };

  const deadline = Date.now() + START_LIMIT_MS;
  while (!(await answers(url))) {
    if (child.exitCode !== null || child.signalCode !== null || Date.now() > deadline) {
      await close();
      throw new Error(`${args.join(' ')} did not start:\n${log}`);
    }
    await sleep(200);
  }
  return fence({ url, close }, path);
}

/** @param {string} url */
function answers(url) {
  return fetch(url, { method: 'HEAD', redirect: 'manual', signal: AbortSignal.timeout(5000) }).then(
    () => true,
    () => false,
  );
}
