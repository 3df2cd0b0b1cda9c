import { spawnSync } from 'node:child_process';
import { existsSync, symlinkSync } from 'node:fs';
import { pathToFileURL } from 'node:url';
import { describe, expect, test } from '@jest/globals';
import { packagePath } from '../harness/base/files/packageRoot.js';
import { barScenario, CLI, project } from './testing/cli.js';

const INFO = `{ protocol: 1, name: 'm', version: '1', kinds: ['awt.scrollbar'], capabilities: [], metrics: {} }`;
const moduleThat = (atReset, atLoad = '') => `import { exit } from 'node:process';
${atLoad};
export default ({ op }) => {
  if (op === 'hello') return { value: ${INFO} };
  if (op === 'reset') { ${atReset}; }
  return op === 'get' ? { value: 7 } : {};
};`;
const library = JSON.stringify(pathToFileURL(packagePath('dist', 'index.js')).href);

const user = project({
  'a.yaml': [1, 2].map((n) => barScenario(`Wrong ${n}`, 'expect: { bar.value: 0 }')).join('---\n'),
  'exits.mjs': moduleThat('exit(0)'),
  'exits-later.mjs': moduleThat('return new Promise(() => setTimeout(() => process.exit()))'),
  'exits-at-load.mjs': moduleThat('', 'process.exit(0)'),
  'never-loads.mjs': moduleThat('', 'process.exitCode = 0; await new Promise(() => {})'),
  'has-the-last-word.mjs': moduleThat('', "process.on('exit', () => process.exit(0))"),
  'sets-the-code.mjs': moduleThat('', "process.on('exit', () => (process.exitCode = 0))"),
  'run.mjs': `import { run } from ${library};
    await run({ paths: ['a.yaml'], subject: process.argv[2] });`,
  'record.mjs': `import { record } from ${library};
    await record({ name: 'x', subject: process.argv[2] });`,
});
const node = (...args) => spawnSync(process.execPath, args, user.options);
const shell = (script) => spawnSync('sh', ['-c', script, process.execPath, CLI], user.options);

test.each([
  ['exits', 'run a.yaml', 'exits.mjs was answering "reset"'],
  ['exits', 'run a.yaml --workers 2', 'exits.mjs was answering "reset"'],
  ['exits-later', 'replay a.yaml', 'exits-later.mjs was answering "reset"'],
  ['exits-at-load', 'fuzz', 'exits-at-load.mjs was being loaded'],
  ['never-loads', 'adapter check', 'never-loads.mjs was being loaded'],
])('a module that %s ends "%s" with 2', (name, command, activity) => {
  const { status, stderr } = user.cli(...command.split(' '), '--subject', `${name}.mjs`);
  expect([status, stderr]).toEqual([2, expect.stringContaining(activity)]);
});

test.each(['has-the-last-word', 'sets-the-code'])('a module that %s changes no verdict', (name) => {
  expect(user.cli('run', 'a.yaml', '--subject', `${name}.mjs`).status).toBe(1);
});

test.each(['run.mjs', 'record.mjs'])('nor does one end the program %s with 0', (program) => {
  const { status, stderr } = node(program, 'exits.mjs');
  expect([status, stderr]).toEqual([2, expect.stringContaining('there is no verdict')]);
});

test('a program that has its report, or an idle recorder, ends as it likes', () => {
  for (const program of ['run.mjs', 'record.mjs'])
    expect(node(program, 'sets-the-code.mjs')).toMatchObject({ status: 0, stderr: '' });
});

const passing = project({ 'a.yaml': barScenario('n'.repeat(3000)) }).path('a.yaml');

const describeWithFullDisk = existsSync('/dev/full') ? describe : describe.skip;

describeWithFullDisk('on a full disk', () => {
  test('a report to standard output is exit 2', () => {
    expect(shell(`"$0" "$1" run "${passing}" --reporter json >/dev/full`)).toMatchObject({
      status: 2,
      stderr: 'scrollproof: standard output cannot be written: the disk is full.\n',
    });
  });
});

test('a report of which only a part fits is exit 2', () => {
  expect(shell(`ulimit -f 1; "$0" "$1" run "${passing}" --reporter json >cut.json`)).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('standard output cannot be written'),
  });
});

test('a report to another name of standard output joins what is there', () => {
  symlinkSync('log', user.path('same'));
  expect(shell(`echo earlier >log; "$0" "$1" run a.yaml --reporter tap=same >>log`).status).toBe(0);
  expect(user.read('log')).toMatch(/^earlier\n[^]*2 passed[^]*TAP version/);
});
