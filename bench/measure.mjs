import { spawnSync } from 'node:child_process';
import { join } from 'node:path';

export const CLI = join(import.meta.dirname, '..', 'dist', 'cli.cjs');

/** One short round, which shows that the benchmark works and judges no times. */
export const QUICK = process.argv.includes('--quick');

/** How many of something to measure on. */
export const sized = (count) => (QUICK ? count / 100 : count);

// Extra certificates slow every start of Node, which would flatter a ratio against it.
const { NODE_EXTRA_CA_CERTS: _certificates, NODE_OPTIONS: _options, ...env } = process.env;

export function median(values) {
  return values.toSorted((a, b) => a - b)[Math.floor(values.length / 2)];
}

/** The wall time of a whole Node process, which must succeed. */
export function timeNode(cwd, ...args) {
  const started = performance.now();
  const { status, stderr } = spawnSync(process.execPath, args, {
    cwd,
    env,
    encoding: 'utf8',
    stdio: ['ignore', 'ignore', 'pipe'],
  });
  if (status !== 0) throw new Error(`${args.join(' ')} ended with ${status}\n${stderr}`);
  return { ms: performance.now() - started, stderr };
}

/** The median time of three runs of a command, and the most memory that any of them held. */
export function measureCommand(cwd, ...args) {
  const reportPeak = join(import.meta.dirname, 'reportPeak.cjs');
  const runs = (QUICK ? [1] : [1, 2, 3]).map(() =>
    timeNode(cwd, '--require', reportPeak, CLI, ...args),
  );
  const peaks = runs.map(({ stderr }) => (Number(/peak (\d+)/.exec(stderr)[1]) * 1024) / 1e6);
  return { ms: median(runs.map(({ ms }) => ms)), megabytes: Math.round(Math.max(...peaks)) };
}
