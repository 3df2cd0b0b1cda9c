import { spawn, spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { packagePath } from '../../harness/base/files/packageRoot.js';
import { scratch } from '../../harness/base/testing/scratch.js';

export const CLI = packagePath('dist', 'cli.cjs');

const { FORCE_COLOR: _forced, ...env } = process.env;

/** A user's folder, and the built command run in it. */
export function project(files = {}) {
  const folder = scratch(files);
  const options = { cwd: folder, env, encoding: 'utf8', maxBuffer: 2 ** 28 };
  const cli = (...args) => spawnSync(process.execPath, [CLI, ...args], options);
  return {
    folder,
    options,
    cli,
    path: (name) => join(folder, name),
    read: (name) => readFileSync(join(folder, name), 'utf8'),
    report: (...args) => {
      const { status, stdout, stderr } = cli(...args, '--reporter', 'json');
      if (!stdout) throw new Error(stderr);
      return { status, ...JSON.parse(stdout) };
    },
    /** For a command that goes on running. */
    start(...args) {
      const child = spawn(process.execPath, [CLI, ...args], options);
      let output = '';
      for (const stream of [child.stdout, child.stderr])
        stream.on('data', (chunk) => (output += chunk));
      const ended = new Promise((done) =>
        child.on('close', (status, signal) => done(status ?? signal)),
      );
      return {
        child,
        ended,
        output: () => output,
        waitFor: (pattern) => until(() => pattern.exec(output)),
      };
    },
  };
}

export async function until(condition) {
  for (let tries = 0; tries < 3000; tries++) {
    const outcome = await condition();
    if (outcome) return outcome;
    await new Promise((done) => setTimeout(done, 20));
  }
  throw new Error(`never came true: ${String(condition)}`);
}

/** A scenario with a bar of 0 to 300 that shows 60. The given steps start on line 7. */
export function barScenario(name, ...steps) {
  const start = [
    '{ new: awt.scrollbar, as: bar, args: [HORIZONTAL, 0, 60, 0, 300] }',
    '{ call: bar.setBounds, args: [10, 10, 300, 18] }',
  ];
  return `scrollproof: 1\nname: ${JSON.stringify(name)}\nscreen: [320, 40]\nsteps:\n${[...start, ...steps].map((step) => `  - ${step}\n`).join('')}`;
}

export const setValue = (value) => `{ call: bar.setValue, args: [${value}] }`;
