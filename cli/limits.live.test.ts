// The costliest inputs within the limits. Processor time is judged, since a busy machine stretches the clock.
import { spawnSync } from 'node:child_process';
import { randomFillSync } from 'node:crypto';
import { deflateSync } from 'node:zlib';
import { expect, test } from '@jest/globals';
import { packagePath } from '../harness/base/files/packageRoot.js';
import { LIMITS } from '../harness/base/limits.js';
import { pngOf } from '../harness/images/testing/foreignPng.js';
import { CLI, project } from './testing/cli.js';

const REPORT_PEAK = packagePath('bench', 'reportPeak.cjs');
const REPORT_TIME = `process.on('exit', () => {
  const { user, system } = process.cpuUsage();
  process.stderr.write(' seconds ' + (user + system) / 1e6);
});`;

/** What the command said, once its cost has been judged. */
function runWithinBudget(files, ...args) {
  const user = project({ ...files, 'time.cjs': REPORT_TIME });
  const command = ['-r', REPORT_PEAK, '-r', './time.cjs', CLI, 'run', ...args];
  const { stdout, stderr } = spawnSync(process.execPath, command, user.options);
  const [, peakKib, seconds] = /peak (\d+) seconds (\S+)/.exec(stderr);
  expect(Number(seconds)).toBeLessThan(10);
  expect(peakKib * 1024).toBeLessThan(1e9);
  return stdout + stderr;
}

/** It starts with rows of noise, which differ everywhere and do not compress. */
function picture(width, height, depth, noisyRows) {
  const stride = 1 + (width * depth) / 2;
  const rows = Buffer.alloc(stride * height);
  for (let y = 0; y < noisyRows; y++) randomFillSync(rows, y * stride + 1, stride - 1);
  // Paeth is the slowest filter to undo.
  for (let y = 0; y < height; y++) rows[y * stride] = 4;
  return pngOf({ width, height, depth }, deflateSync(rows, { level: 1 }));
}

const SUBJECT = `import { readFileSync } from 'node:fs';
const hello = { protocol: 1, name: 'big', version: '1', kinds: [], capabilities: ['frames'], metrics: {} };
export default ({ op }) => ({ value: op === 'frame' ? readFileSync('frame.png') : hello });`;

test.each([
  ['8192×2048 with 2048×8192', [8192, 2048, 8, 2048], [2048, 8192, 8, 8192]],
  ['two 16-bit pictures of 4096×4096', [4096, 4096, 16, 2048], [4096, 4096, 16, 2048]],
])('comparing %s takes under 10 s and 1 GB', (_, golden, frame) => {
  const files = {
    'a.yaml': 'scrollproof: 1\nid: a\nname: A\nsteps: [{ frame: f }]\n',
    'big.mjs': SUBJECT,
    'golden/@big/a/f.png': picture(...golden),
    'frame.png': picture(...frame),
  };
  expect(runWithinBudget(files, 'a.yaml', '--subject', 'big.mjs')).toMatch(/\d{8} pixels differ/);
});

test.each([
  ['a.yaml', 'scrollproof: 1\nname: a\nsteps:\n', '- tick: 1\n', '- weel: 1\n'],
  ['b.yaml', 'scrollproof: 1\nname: a\nsteps:\n', '  - { move: [10, 10] }\n', '  - weel: 1\n'],
  ['a.json', '{"scrollproof":1,"name":"a","steps":[', '{"tick":1},', '{"weel":1}]}'],
])('reading 64 MiB of %s takes under 10 s and 1 GB', (file, head, step, tail) => {
  const count = Math.floor((LIMITS.fileBytes - head.length - tail.length) / step.length);
  const files = { [file]: head + step.repeat(count) + tail };
  expect(runWithinBudget(files, file)).toContain('unknown step "weel"');
});
