import { spawnSync } from 'node:child_process';
import * as fs from 'node:fs';
import { join } from 'node:path';
import { afterEach, expect, test } from '@jest/globals';
import { scratch } from '../testing/scratch.js';
import { writeAtomically } from './writeAtomically.js';

function folderWith(files) {
  const folder = scratch(files);
  const path = (name) => join(folder, name);
  return { path, read: (name) => fs.readFileSync(path(name), 'utf8') };
}

function* failsMidway() {
  yield 'half';
  throw new Error('no more');
}

afterEach(() => delete process.env.GITHUB_STEP_SUMMARY);

test('a symbolic link stays one, also when its target is not there yet', () => {
  const { path, read } = folderWith({ 'real/deep/old': 'old' });
  fs.symlinkSync('real/deep', path('folder'));
  fs.symlinkSync('old', path('folder/a'));
  fs.symlinkSync('../new', path('folder/b'));
  for (const link of ['folder/a', 'folder/b']) {
    writeAtomically(path(link), link);
    expect(fs.lstatSync(path(link)).isSymbolicLink()).toBe(true);
  }
  expect([read('real/deep/old'), read('real/new')]).toEqual(['folder/a', 'folder/b']);
});

test('links in a circle are refused', () => {
  const { path } = folderWith({});
  fs.symlinkSync('a', path('a'));
  expect(() => writeAtomically(path('a'), '')).toThrow('its links form a loop');
});

test('a FIFO gets the content, and stays', () => {
  const { path } = folderWith({});
  spawnSync('mkfifo', [path('pipe')]);
  const reader = fs.openSync(path('pipe'), fs.constants.O_RDONLY | fs.constants.O_NONBLOCK);
  writeAtomically(path('pipe'), ['a', 'b']);
  expect([fs.readFileSync(reader, 'utf8'), fs.statSync(path('pipe')).isFIFO()]).toEqual([
    'ab',
    true,
  ]);
  fs.closeSync(reader);
});

test('a file keeps its mode, and may have the longest name', () => {
  const name = 'n'.repeat(255);
  const { path, read } = folderWith({ [name]: 'old' });
  fs.chmodSync(path(name), 0o600);
  writeAtomically(path(name), 'new');
  expect([read(name), fs.statSync(path(name)).mode & 0o777]).toEqual(['new', 0o600]);
});

test('hard links stay joined, but for those into a package store', () => {
  const { path, read } = folderWith({ a: 'old', store: 'old', 'node_modules/x': '' });
  fs.linkSync(path('a'), path('b'));
  fs.linkSync(path('store'), path('node_modules/a'));
  for (const text of ['much longer', 'x']) {
    writeAtomically(path('a'), text);
    expect(read('b')).toBe(text);
  }
  writeAtomically(path('node_modules/a'), 'new');
  expect([read('node_modules/a'), read('store')]).toEqual(['new', 'old']);
});

test('a write that fails leaves the old file, linked or not, and nothing else', () => {
  const { path, read } = folderWith({ a: 'old', c: 'old' });
  fs.linkSync(path('a'), path('b'));
  for (const name of ['a', 'c'])
    expect(() => writeAtomically(path(name), failsMidway())).toThrow('no more');
  expect([read('a'), read('c'), ...fs.readdirSync(path('.'))]).toEqual([
    'old',
    'old',
    'a',
    'b',
    'c',
  ]);
});

test("GitHub's job summary is added to, and no other file is", () => {
  const { path, read } = folderWith({ summary: 'earlier', other: 'earlier' });
  process.env.GITHUB_STEP_SUMMARY = path('summary');
  for (const name of ['summary', 'other']) writeAtomically(path(name), '## ours\n');
  expect([read('summary'), read('other')]).toEqual(['earlier\n\n## ours\n', '## ours\n']);
});
