// `samples/` was written by, or for, commit cc3ab66. Never write it again: it stands for what users have.
import { spawnSync } from 'node:child_process';
import { cpSync, mkdirSync, symlinkSync, writeFileSync } from 'node:fs';
import { expect, test } from '@jest/globals';
import Ajv from 'ajv';
import { packagePath } from '../../harness/base/files/packageRoot.js';
import { project } from '../testing/cli.js';

const { folder, options, cli, report, path, read } = project({
  'package.json': '{ "type": "module" }',
});
cpSync(packagePath('cli/firstRelease/samples'), folder, { recursive: true });
mkdirSync(path('node_modules'));
symlinkSync(packagePath(), path('node_modules/scrollproof'), 'junction');
symlinkSync(packagePath('node_modules/@types'), path('node_modules/@types'), 'junction');

const node = (...args) => spawnSync(process.execPath, args, options);
const alone = (...args) => report('run', '--config', 'none', ...args);
const validator = (name) =>
  new Ajv({ strict: false }).compile(
    JSON.parse(read(`node_modules/scrollproof/schema/${name}.schema.json`)),
  );

test('its config plays its scenarios and recordings, against its goldens', () => {
  const { status, stdout } = cli('run');
  expect([status, stdout]).toEqual([0, expect.stringContaining(': 6 passed, 0 failed, 0 errored')]);
  expect(read('scrollproof-output/junit.xml')).toContain('tests="6" failures="0"');
});

test('its binary recording opens whole', () => {
  cli('convert', 'recordings/as-sprec.sprec', 'opened.json');
  expect(JSON.parse(read('opened.json')).steps).toEqual(
    JSON.parse(read('recordings/as-json.json')).steps,
  );
});

test('its expected failures hold, in YAML and in JSON', () => {
  const flags = ['--subject', 'reference-modulargui', '--clause', 'view'];
  expect(alone(...flags).status).toBe(1);
  for (const file of ['modulargui.yaml', 'modulargui.json']) {
    const { status, summary } = alone(...flags, '--expected-failures', file);
    expect([file, status, summary.failed > 0]).toEqual([file, 0, true]);
  }
});

test('its reports merge, compare and fit the schema', () => {
  const whole = JSON.parse(read('reports/whole.json'));
  expect(report('merge', 'reports/shard-1.json', 'reports/shard-2.json')).toMatchObject(whole);
  const { rows } = report('compare', 'reports/whole.json', 'reports/whole.json');
  expect(rows.find(({ clause }) => clause === 'view.finite').cells[0].status).toBe('failed');
  expect(validator('report')(whole)).toBe(true);
});

test('every line of its protocol fits the schema', () => {
  const lines = read('protocol.jsonl')
    .trim()
    .split('\n')
    .map((line) => JSON.parse(line));
  const isLine = validator('protocol');
  expect([lines.length > 50, lines.filter((line) => !isLine(line))]).toEqual([true, []]);
});

test('its TypeScript starter passes', () => {
  const flags = ['--subject', 'typescript/adapter.ts', '--config', 'none'];
  expect(cli('adapter', 'check', ...flags).status).toBe(0);
  const listed = ['--expected-failures', 'typescript/expected-failures.yaml'];
  const { status, summary } = report('run', ...flags, '--clause', 'view', ...listed);
  expect([status, summary.failed, summary.passed > 40]).toEqual([0, 0, true]);
});

test('a program that uses each export compiles, and prints what it did', () => {
  const flags = ['--strict', '--module', 'nodenext', '--types', 'node'];
  const tsc = packagePath('node_modules/typescript/bin/tsc');
  expect(node(tsc, ...flags, 'program.mts', 'typescript/adapter.ts').stdout).toBe('');
  expect(node('program.mjs').stdout).toBe(read('program.txt'));
});

test('its Jest test passes against its goldens', () => {
  writeFileSync(path('jest.config.json'), '{ "testMatch": ["**/*.spec.cjs"], "transform": {} }');
  const { status, stderr } = node(packagePath('node_modules/jest/bin/jest.js'), '--ci');
  expect([status, stderr]).toEqual([0, expect.stringMatching(/Snapshots: +3 passed/)]);
});

test.each([
  ['specs/examples/at-the-end.yaml', 'example.at-the-end'],
  ['specs/scenarios/serial/port.yaml', 'serial'],
  ['specs/scenarios', 'view.thumb-end'],
  ['specs/scenarios/view', 'view.thumb-end'],
  ['specs/scenarios/view/thumb.yaml', 'view.thumb-end'],
  ['adapters/qt/findings/qt-scrollarea-stale-hover.yaml', 'hover'],
])('the path %s still plays', (file, name) => {
  const listed = 'node_modules/scrollproof/adapters/dom/expected/chromium.yaml';
  const flags = ['--name', name, '--expected-failures', listed];
  expect(alone(`node_modules/scrollproof/${file}`, ...flags).summary.passed).toBeGreaterThan(0);
});
