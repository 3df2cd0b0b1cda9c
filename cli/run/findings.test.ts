import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { expect, test } from '@jest/globals';
import { PNG } from 'pngjs';
import { packagePath } from '../../harness/base/files/packageRoot.js';
import { project } from '../testing/cli.js';

const SUBJECT = ['--subject', 'conformance/adapter.ts'];

/** The starter, with one thing changed in its widget. */
function starter(from, to) {
  const user = project();
  user.cli('init');
  const source = user.read('conformance/toyView.ts');
  expect(source).toMatch(from);
  writeFileSync(user.path('conformance/toyView.ts'), source.replace(from, to));
  return user;
}

const stale = starter('this.scrollTo(this.offset);', '');
const { stdout } = stale.cli('run', ...SUBJECT, '--clause', 'view', '--reporter', 'json=r.json');

test('one fault is one finding, which fits on a screen', () => {
  const { causes, summary } = JSON.parse(stale.read('r.json'));
  expect(summary.failed).toBeGreaterThan(10);
  expect(causes).toMatchObject([{ spoils: summary.failed + (summary.differed ?? 0) }]);
  expect(stdout.match(/^(failed|minor|passed) +\S*/gm)).toEqual(['failed   view.resize-clamps:']);
  expect(stdout.split('\n').length).toBeLessThanOrEqual(50);
  expect(stdout).toMatch(/steps:[^]*state:[^]*allowed:[^]*spoils:[^]*replay:/);
  expect(stdout).toMatch(/: \d+ passed, \d+ failed, 0 errored, \d+ unsupported.*\n$/);
});

test('its replay draws what was due beside what was seen, though the subject draws nothing', () => {
  const words = /replay: +npx scrollproof (.*)/.exec(stdout)[1].split(' ');
  expect(stale.cli(...words, '--out', 'frames').status).toBe(1);
  const green = Buffer.from([0x1d, 0x7a, 0x3e, 0xff]);
  const hasExpectedThumb = readdirSync(stale.path('frames/steps')).map((name) =>
    PNG.sync
      .read(readFileSync(stale.path(`frames/steps/${name}`)))
      .data.includes(Buffer.concat(Array(8).fill(green))),
  );
  const { step } = JSON.parse(stale.read('r.json')).causes[0];
  expect(hasExpectedThumb.indexOf(true)).toBe(step - 1);
});

test('--verbose lists the passes', () => {
  const flags = [
    packagePath('specs/view/scenarios/thumb.yaml'),
    ...SUBJECT,
    '--id',
    'view.thumb-end',
  ];
  expect(stale.cli('run', ...flags).stdout).not.toMatch(/^passed /m);
  expect(stale.cli('run', ...flags, '--verbose').stdout).toMatch(/^passed /m);
});

test('a fault at a size that nobody uses is shown, and fails only under --strict', () => {
  const user = starter('this.scrollTo(this.offset);', 'if (this.height > 8) $&');
  writeFileSync(
    user.path('sliver.yaml'),
    `scrollproof: 1
name: Sliver
steps:
  - { new: view, as: v, args: [100, 5, 50, 500] }
  - { call: v.scrollTo, args: [0, 400] }
  - { call: v.setContentSize, args: [50, 100] }
`,
  );
  const run = (...flags) => user.cli('run', 'sliver.yaml', ...SUBJECT, ...flags);
  expect(run()).toMatchObject({
    status: 0,
    stdout: expect.stringMatching(/^minor +view\.resize-clamps/m),
  });
  expect(run('--strict').status).toBe(1);
});
