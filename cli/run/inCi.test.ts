import { spawnSync } from 'node:child_process';
import { readdirSync, statSync } from 'node:fs';
import { describe, expect, test } from '@jest/globals';
import { load } from 'js-yaml';
import { fitMarkdown } from '../../harness/report/fitMarkdown.js';
import { matrixToMarkdown } from '../../harness/report/showMatrix.js';
import { barScenario, CLI, project } from '../testing/cli.js';

const MIB = 1024 * 1024;
const COMMANDS = '::stop-commands::x ##[error]y ##vso[task.complete]';
const wrong = (name) => barScenario(name, `expect: { bar.paramString: "${COMMANDS}" }`);
const user = project({
  '::error::.yaml': wrong(COMMANDS),
  'a.yaml': [wrong('Twin'), barScenario('Twin'), `id: third\n${barScenario('Twin')}`].join('---\n'),
  'exits.mjs': '',
});
const formats = ['json', 'junit', 'tap', 'markdown'];
const files = formats.flatMap((name) => ['--reporter', `${name}=out/${name}`]);
const run = user.cli('run', '::error::.yaml', 'a.yaml', '--reporter', 'github', ...files);

test('nothing that may land in a log holds a command of the CI service, but our annotations', () => {
  const refusal = user.cli('run', `${COMMANDS}.yaml`).stderr;
  const log = [run.stdout, refusal, ...formats.map((name) => user.read(`out/${name}`))].join('\n');
  expect(log).not.toMatch(/##(vso)?\[/);
  expect(log.match(/^\s*::[^=\n]*/gm)).toEqual(['::error file', '::error file']);
  expect(JSON.parse(user.read('out/json')).results[0].name).toBe(COMMANDS);
});

test('JUnit gives each case a name of its own', () => {
  const names = user.read('out/junit').match(/(?<=<testcase name=")Twin[^"]*/g);
  expect(new Set(names).size).toBe(3);
  expect(names[2]).toBe('Twin [third]');
});

const describeWithProve = spawnSync('prove', ['--version']).status === 0 ? describe : describe.skip;

describeWithProve('TAP', () => {
  test("Perl's prove reads our TAP to its end", () => {
    user.cli('run', 'a.yaml', '--adapter', 'exits.mjs', '--reporter', 'tap=out/errored');
    const { stdout } = spawnSync('prove', ['-e', 'cat', 'out/tap', 'out/errored'], user.options);
    expect(stdout).not.toContain('Parse errors');
    expect(stdout).toMatch(/Tests: 4 Failed: 2[^]*Tests: 3 Failed: 3/);
    const [, block] = / {2}---\n([^]*?) {2}\.\.\./.exec(user.read('out/errored'));
    expect(load(block).details[0]).toMatch(/^a\.yaml: the adapter did not start/);
  });
});

test('a job summary stays within 1 MiB, with what was in it before', () => {
  const earlier = 'x'.repeat(300_000);
  const scenarios = Array.from({ length: 90 }, (_, n) => wrong(`${n} ${'*é'.repeat(2000)}`));
  const big = project({ 'a.yaml': scenarios.join('---\n'), summary: earlier });
  const env = { ...big.options.env, GITHUB_STEP_SUMMARY: big.path('summary') };
  const reporters = ['--reporter', 'markdown=summary', '--reporter', 'markdown=own.md'];
  spawnSync(process.execPath, [CLI, 'run', 'a.yaml', ...reporters], { ...big.options, env });
  for (const file of ['summary', 'own.md']) {
    expect(statSync(big.path(file)).size).toBeLessThanOrEqual(MIB);
    expect(big.read(file)).toMatch(/90 failed[^]*### failed: 30 [^]*The rest is left out/);
  }
  expect(big.read('summary').startsWith(`${earlier}\n\n## `)).toBe(true);
});

test("so does compare's, and Markdown that fits is left whole", () => {
  const row = { clause: 'c'.repeat(200), cells: [{ status: 'passed' }] };
  const subjects = [{ name: 'a', summary: {} }];
  const text = matrixToMarkdown({ subjects, rows: Array.from({ length: 6000 }, () => row) });
  expect(Buffer.byteLength(text)).toBeLessThanOrEqual(MIB);
  expect(text).toMatch(/\| pass \|\n\n… The rest is left out/);
  expect(fitMarkdown([['a', 'b'], [], ['c']])).toBe('a\nb\n\nc\n');
});

const moduleNamed = (name) => `export default ({ op }) => {
  const info = { protocol: 1, name: ${JSON.stringify(name)}, version: '1', kinds: ['awt.scrollbar'], capabilities: ['frames'], metrics: {} };
  if (op === 'hello') return { value: info };
  return op === 'frame' ? { value: { width: 1, height: 1, data: Uint8Array.of(0, 0, 0, 255) } } : { value: 0 };
};`;

test("any subject's name makes one folder, and a plain name the one that it always did", () => {
  const names = ['@acme/scroll', '../../Défilé', 'My toolkit 2.'];
  const named = project({
    'a.yaml': 'scrollproof: 1\nid: a\nname: A\nscreen: [1, 1]\nsteps: [{ frame: f }]\n',
    ...Object.fromEntries(names.map((name, n) => [`${n}.mjs`, moduleNamed(name)])),
  });
  names.forEach((name, n) => {
    const { status, subject } = named.report('run', 'a.yaml', '--subject', `${n}.mjs`, '--update');
    expect([status, subject.name]).toEqual([0, name]);
  });
  expect(readdirSync(named.path('golden')).toSorted()).toEqual([
    '@My toolkit 2.',
    expect.stringMatching(/^@acme-scroll-[\da-f]{8}$/),
    expect.stringMatching(/^@defile-[\da-f]{8}$/),
  ]);
  named.cli('fuzz', '--subject', '0.mjs', '--runs', '3', '--seed', '1', '--shrink-time', '0');
  const { results } = named.report('run', 'scrollproof-output/fuzz', '--subject', '0.mjs');
  expect(results[0].file).toMatch(/^scrollproof-output\/fuzz\/acme-scroll-[\w.-]+$/);
});

test('a list that was emptied is an empty list, but an emptied subject is not the reference', () => {
  const emptied = project({
    'scrollproof.config.yaml': 'scrollproofConfig: 1\npaths:\nreporter:\n#  - junit=a.xml\n',
    'other.yaml': 'scrollproofConfig: 1\nsubject:\n',
    'a.yaml': `covers:\nneeds:\nmetrics:\n${barScenario('A')}`,
  });
  expect(emptied.report('run', 'a.yaml')).toMatchObject({ status: 0, summary: { passed: 1 } });
  expect(emptied.cli('run', 'a.yaml', '--config', 'other.yaml').status).toBe(2);
});
