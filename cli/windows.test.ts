// These show what Windows would be asked to do. None has been run on Windows.
import { spawnSync } from 'node:child_process';
import { chmodSync } from 'node:fs';
import { expect, test } from '@jest/globals';
import { barScenario, CLI, project } from './testing/cli.js';
import { portableName } from '../harness/base/files/portableName.js';
import { WindowsTree } from '../harness/subjects/process/WindowsTree.js';

test("a .cmd adapter is started through the system's command interpreter", () => {
  const user = project({
    'a.yaml': barScenario('A'),
    'my adapter.cmd': '',
    'windows.cjs': "Object.defineProperty(process, 'platform', { value: 'win32' });",
    'cmd.exe': '#!/bin/sh\necho "$@" > asked\n',
  });
  chmodSync(user.path('cmd.exe'), 0o755);
  const env = { ...user.options.env, comspec: user.path('cmd.exe') };
  const args = ['-r', './windows.cjs', CLI, 'run', 'a.yaml', '--adapter', 'my adapter.cmd'];
  spawnSync(process.execPath, args, { ...user.options, env });
  expect(user.read('asked')).toMatch(/\/s \/c "".*my adapter\.cmd""\n$/);
});

test('what an adapter leaves behind is ended, and no process that only shares an id', () => {
  // Id, parent, start. 30 is older than 10, so its parent was an earlier 10; 12 is soon given away.
  const tables = [
    '10 1 500\r\n11 10 600\r\n12 11 700\r\n13 11 700\r\n30 10 100',
    '12 1 900\r\n13 11 700\r\n30 10 100',
  ];
  const killed = [];
  const tree = new WindowsTree((program, args) =>
    program === 'taskkill' ? String(killed.push(args.join(' '))) : tables.shift(),
  );
  tree.noteDescendants([10]);
  tree.kill([]);
  tree.kill([]);
  expect(killed).toEqual(['/t /f /pid 13']);
});

test('names that Windows keeps for devices are changed there, and only there', () => {
  const names = ['CON', 'nul.png', 'com1.a.png', 'dots.', 'console', 'com10'];
  expect(names.map((name) => portableName(name, 'win32'))).toEqual([
    '_CON',
    '_nul.png',
    '_com1.a.png',
    'dots.%',
    'console',
    'com10',
  ]);
  expect(names.map((name) => portableName(name, 'linux'))).toEqual(names);
});
