import { spawnSync } from 'node:child_process';
import { cpSync, mkdirSync, symlinkSync, writeFileSync } from 'node:fs';
import { expect, test } from '@jest/globals';
import { load } from 'js-yaml';
import { packagePath } from '../../harness/base/files/packageRoot.js';
import { findBrowser } from '../../harness/browser/findBrowser.js';
import { project } from '../testing/cli.js';
import { listedSteps, playedSteps } from './testing/steps.js';

const { cli, folder, options, path, read, report } = project({
  'package.json': '{ "type": "module" }',
});
cpSync(packagePath('cli/secondRelease/samples'), folder, { recursive: true });
mkdirSync(path('node_modules'));
symlinkSync(packagePath(), path('node_modules/scrollproof'), 'junction');
for (const name of ['@types', 'playwright-core', 'vitest'])
  symlinkSync(packagePath('node_modules', name), path(`node_modules/${name}`), 'junction');
options.cwd = path('web');
options.env = { ...options.env, SCROLLPROOF_CHROMIUM: findBrowser('chromium').program };

const edited = (file, from, to) => read(file).replace(from, to);
const config = 'web/scrollproof.config.yaml';
writeFileSync(path(config), edited(config, 'http://localhost:5173', 'right.html'));

const node = (...args) => spawnSync(process.execPath, args, options);
const unexpected = ({ results }) => results.filter(({ listed }) => listed === 'unexpected');
const held = (name, ...ids) =>
  report(
    ...`check ${name}.html --expected-failures known/${name}.yaml`.split(' '),
    ...ids.flatMap((id) => ['--id', id]),
  );

/** A page's path is in its ids, so a changed page has to take the place of the old. */
function withPage(name, from, to, action) {
  const file = `web/${name}.html`;
  const before = read(file);
  writeFileSync(path(file), edited(file, from, to));
  try {
    return action();
  } finally {
    writeFileSync(path(file), before);
  }
}

test('the expected failures of a clipped list hold for all of check, and its report has the same finding', () => {
  const { status, ...now } = held('clipped');
  expect([status, unexpected(now), now.staleEntries]).toEqual([0, [], undefined]);
  expect(now.summary.failed).toBeGreaterThan(0);
  writeFileSync(path('web/now.json'), JSON.stringify(now));
  const diff = report('diff', 'reports/whole.json', 'now.json');
  expect(diff).toMatchObject({ mended: [], unchanged: [{ clauses: ['view.content-reachable'] }] });
  expect(diff.new.filter(({ wasUnchecked }) => !wasUnchecked)).toEqual([]);
});

test('those of a home-made bar hold, whatever their numbers', () => {
  const ids = ['view.vertical-thumb-dragged-past-ends', 'view.vertical-wheel-turns-over-bar'];
  const now = withPage('bar', 'travel = 226', 'travel = 222', () => held('bar', ...ids));
  expect([now.status, unexpected(now), now.summary.failed]).toEqual([0, [], 2]);
});

test('those of a virtual list hold, but not for another failure of the same step and clause', () => {
  const id = 'list.page-leaps-through-rows';
  expect(held('list', id)).toMatchObject({ status: 0, results: [{ listed: 'as-expected' }] });
  const other = withPage('list', 'n % 25 !== 23', '(n < 90 || n > 125)', () => held('list', id));
  expect(other).toMatchObject({ status: 1, results: [{ listed: 'unexpected' }] });
  expect(listedSteps(load(read('web/known/list.yaml')))).toMatchObject(playedSteps(other.results));
});

test("its config and its CI job's command check a page", () => {
  const words = /scrollproof (check .*)/.exec(read('web/scrollproof-web.yml'))[1].split(' ');
  const { status, stdout } = cli(...words, '--id', 'view.vertical-both-ends-are-reached');
  expect([status, stdout]).toEqual([0, expect.stringMatching(/right\.html.*: 1 passed/)]);
});

test('its recording replays on its page', () => {
  expect(report('run', 'recording.yaml', '--subject', 'right.html')).toMatchObject({
    status: 0,
    summary: { passed: 1 },
  });
});

test('the command that it printed for a finding shows that finding', () => {
  const [, , ...words] = read('web/replay.txt').trim().split(' ');
  const { status, stdout } = cli(...words);
  expect([status, stdout]).toEqual([1, expect.stringContaining('view.content-reachable')]);
});

test('a program that uses the Playwright and Vitest exports compiles, and passes', () => {
  const flags = '--strict --noEmit --module nodenext --types node'.split(' ');
  const tsc = packagePath('node_modules/typescript/bin/tsc');
  expect(node(tsc, ...flags, 'program.spec.mts')).toMatchObject({ status: 0, stdout: '' });
  options.env = { ...options.env, CI: 'true' };
  const { status } = node(
    packagePath('node_modules/vitest/vitest.mjs'),
    ...'run --reporter=json --outputFile=vitest.json'.split(' '),
  );
  const { testResults, ...counts } = JSON.parse(read('web/vitest.json'));
  const failures = testResults[0].assertionResults.flatMap((each) => each.failureMessages);
  expect([status, failures]).toEqual([0, []]);
  expect(counts).toMatchObject({ numPassedTests: 3, numPendingTests: 4, snapshot: { matched: 3 } });
});
