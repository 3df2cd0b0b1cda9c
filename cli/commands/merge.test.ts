import { writeFileSync } from 'node:fs';
import { expect, test } from '@jest/globals';
import { barScenario, project, setValue } from '../testing/cli.js';

const scenarios = Array.from({ length: 8 }, (_, n) =>
  barScenario(`Value ${n}`, setValue(n), `expect: { bar.value: ${n % 3 === 0 ? 99 : n} }`),
);
const user = project({
  'specs/a.yaml': scenarios.join('---\n'),
  'other/a.yaml': scenarios.join('---\n').replace('99', '98'),
});
const whole = user.cli('run', 'specs', '--reporter', 'json');
for (const index of [1, 2, 3])
  user.cli('run', 'specs', '--shard', `${index}/3`, '--reporter', `json=${index}.json`);

test('the merged report equals an unsharded one, byte for byte', () => {
  expect(JSON.parse(whole.stdout).summary).toEqual({
    passed: 5,
    failed: 3,
    errored: 0,
    unsupported: 0,
  });
  expect(user.cli('merge', '3.json', '1.json', '2.json', '--reporter', 'json')).toMatchObject({
    status: 1,
    stdout: whole.stdout,
  });
});

test('so does a run in several workers, also within a shard', () => {
  expect(user.cli('run', 'specs', '--workers', '3', '--reporter', 'json')).toMatchObject({
    status: 1,
    stdout: whole.stdout,
  });
  expect(
    user.cli('run', 'specs', '--workers', '2', '--shard', '2/3', '--reporter', 'json').stdout,
  ).toBe(user.read('2.json'));
});

test('a shard with no scenarios of its own is no error', () => {
  expect(user.report('run', 'specs', '--shard', '9/9')).toMatchObject({ status: 0, results: [] });
});

test.each([
  [['1.json', '2.json'], 'shard 3/3 is missing'],
  [['1.json', '2.json', '3.json', '2.json'], 'given twice'],
  [['1.json', '2.json', 'cut.json'], 'cut.json: the report is cut off'],
  [['bailed.json', '2.json', '3.json'], 'bailed.json: shard 1/3 is cut off'],
  [['1.json', '2.json', 'foreign.json'], 'a shard of another run'],
  [['whole.json'], 'not made with --shard'],
])('%j is refused', (files, message) => {
  writeFileSync(user.path('cut.json'), user.read('3.json').slice(0, 700));
  writeFileSync(user.path('whole.json'), whole.stdout);
  if (files.includes('bailed.json'))
    user.cli('run', 'specs', '--shard', '1/3', '--bail', '--reporter', 'json=bailed.json');
  if (files.includes('foreign.json'))
    user.cli('run', 'other', '--shard', '3/3', '--reporter', 'json=foreign.json');
  expect(user.cli('merge', ...files)).toMatchObject({
    status: 2,
    stderr: expect.stringContaining(message),
  });
});
