import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { expect, test } from '@jest/globals';
import { PNG } from 'pngjs';
import { readChunks } from '../../harness/images/png/chunks.js';
import { barScenario, project, setValue } from '../testing/cli.js';

const SESSION = barScenario(
  'A session',
  setValue(100),
  'click: bar.incrementArrow',
  'frame: clicked',
  'key: End',
  'expect: { bar.value: 240 }',
);

test('replay shows each step with what it changed, and writes the frames', () => {
  const user = project({ 'a.yaml': SESSION });
  const { status, stdout } = user.cli('replay', 'a.yaml', '--out', 'frames');
  expect(status).toBe(0);
  expect(stdout).toMatch(/ 4 {2}\{ click: bar.incrementArrow \}\n +bar.value: 100 → 101\n +5 /);
  expect(readdirSync(user.path('frames/steps'))).toHaveLength(7);
  expect(PNG.sync.read(readFileSync(user.path('frames/clicked.png')))).toMatchObject({
    width: 320,
    height: 40,
  });
});

test('--until stops at a step and prints the state there', () => {
  const { stdout } = project({ 'a.yaml': SESSION }).cli(
    'replay',
    'a.yaml',
    '--until',
    '4',
    '--quiet',
  );
  expect(stdout).toMatch(/Stopped after step 4 of 7[^]*bar.value: 101\n/);
});

test('--animate writes one animated PNG, with each distinct picture once', () => {
  const user = project({ 'a.yaml': SESSION });
  user.cli('replay', 'a.yaml', '--animate', 'a.png');
  const types = readChunks(readFileSync(user.path('a.png'))).map(({ type }) => type);
  expect(types.join(' ')).toBe(`IHDR acTL fcTL IDAT ${'fcTL fdAT '.repeat(4)}IEND`);
});

test('--against stops at the first difference', () => {
  const steps = [
    '{ new: view, as: v, args: [200, 150, 100, 900] }',
    '{ call: v.scrollTo, args: [0, 50] }',
    '{ call: v.setContentSize, args: [600, 900] }',
    'tick: 1',
  ];
  const { cli } = project({
    'a.yaml': `scrollproof: 1\nname: A view\nsteps:\n${steps.map((step) => `  - ${step}\n`).join('')}`,
  });
  expect(cli('replay', 'a.yaml', '--against', 'reference')).toMatchObject({
    status: 0,
    stdout: expect.stringContaining('No difference'),
  });
  // A bar beside the viewport takes nothing from it; the reference's takes 14.
  expect(cli('replay', 'a.yaml', '--against', 'reference-scrollbar')).toMatchObject({
    status: 1,
    stdout: expect.stringMatching(
      /first difference is at step 3.*\n +v.maxOffset: \[414, 764\] on reference, \[400, 750\] on reference-scrollbar\n$/,
    ),
  });
});

test('a failing step gives exit 1', () => {
  expect(project({ 'a.yaml': SESSION.replace('240', '241') }).cli('replay', 'a.yaml').status).toBe(
    1,
  );
});

test('convert goes both ways, and a recording that is cut short replays and says so', () => {
  const user = project({ 'a.yaml': SESSION });
  for (const [from, to] of [
    ['a.yaml', 'a.json'],
    ['a.yaml', 'a.sprec'],
    ['a.sprec', 'b.yaml'],
    ['b.yaml', 'b.json'],
  ])
    user.cli('convert', from, to);
  expect(user.read('b.json')).toBe(user.read('a.json'));
  expect(user.cli('convert', 'a.sprec', 'a.yaml').status).toBe(2);
  writeFileSync(user.path('cut.sprec'), readFileSync(user.path('a.sprec')).subarray(0, -10));
  expect(user.cli('replay', 'cut.sprec')).toMatchObject({
    status: 0,
    stdout: expect.stringContaining('cut short; it is read up to its last whole step, step 6'),
  });
});

test('fuzz saves a scenario that run fails, and shrink makes a long one short', () => {
  const user = project();
  const subject = ['--subject', 'reference-modulargui'];
  const { status, stdout } = user.cli(
    'fuzz',
    ...subject,
    '--seed',
    '5',
    '--runs',
    '40',
    '--out',
    'found',
  );
  expect([status, stdout.includes('seed 5')]).toEqual([1, true]);
  const file = 'found/reference-modulargui-5-view.thumb-visible.yaml';
  expect([user.cli('run', file, ...subject).status, user.cli('run', file).status]).toEqual([1, 0]);

  const steps = [
    { new: 'view', as: 'v', args: [200, 112, 100, 900] },
    ...Array.from({ length: 30 }, (_, n) => ({
      call: 'v.setContentSize',
      args: [100, 1000 * (n + 1)],
    })),
  ];
  writeFileSync(user.path('long.json'), JSON.stringify({ scrollproof: 1, name: 'Long', steps }));
  expect(user.cli('shrink', 'long.json', ...subject).stdout).toMatch(
    /Shrunk from 31 to [12] steps/,
  );
  expect(user.report('run', 'long.min.yaml', ...subject).results[0].failures[0].clauses).toEqual([
    'view.thumb-visible',
  ]);
  expect(user.cli('shrink', 'long.json', '--force').stderr).toContain('nothing to shrink');
});
