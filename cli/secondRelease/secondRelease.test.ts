// `samples/` was written by, or for, commit 94a1198. Never write it again: it stands for what users have.
import { spawnSync } from 'node:child_process';
import { cpSync, mkdirSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs';
import { beforeAll, describe, expect, test } from '@jest/globals';
import Ajv from 'ajv';
import { load } from 'js-yaml';
import { packagePath } from '../../harness/base/files/packageRoot.js';
import { project } from '../testing/cli.js';
import { listedSteps, playedSteps } from './testing/steps.js';

const { folder, options, report, path, read } = project({
  'package.json': '{ "type": "module" }',
  'runEach.js': `import { run } from 'scrollproof';
const reports = {};
for (const [name, options] of Object.entries(JSON.parse(process.argv[2]))) reports[name] = await run(options);
console.log(JSON.stringify(reports));`,
});
cpSync(packagePath('cli/secondRelease/samples'), folder, { recursive: true });
mkdirSync(path('node_modules'));
symlinkSync(packagePath(), path('node_modules/scrollproof'), 'junction');

const listOf = (file) => load(read(file));
const outcomes = ({ results }) => results.map(({ id, status }) => [id, status]);

let copies = 0;

/** A faulty adapter changes its toy's class, so each gets a copy. `edits` make other faults of its own. */
function copyOf(adapter, ...edits) {
  const [from, name] = adapter.split('/');
  const copy = `copy-${++copies}`;
  cpSync(path(from), path(copy), { recursive: true });
  const edited = edits.reduce((text, edit) => text.replace(...edit), read(adapter));
  writeFileSync(path(`${copy}/${name}`), edited);
  return `${copy}/${name}`;
}

describe('on the bundled suite', () => {
  const listedIn = (file) => Object.keys(listOf(file).failures);
  const scenariosOf = (profile) => ({ paths: [packagePath('specs', profile, 'scenarios')] });
  const faulty = {
    'known/modulargui.yaml': { subject: 'reference-modulargui' },
    'known/bar.yaml': { subject: copyOf('view/faultyBar.ts'), ...scenariosOf('view') },
    'known/range.json': { subject: copyOf('view/faultyRange.ts'), ...scenariosOf('view') },
    'known/list.yaml': { subject: copyOf('list/faulty.ts'), ...scenariosOf('list') },
    'known/layout.json': { subject: copyOf('layout/faulty.ts'), ...scenariosOf('layout') },
  };
  const starter = (profile, file) => ({
    ...scenariosOf(profile),
    subject: `${profile}/adapter.ts`,
    expectedFailures: `${profile}/expected-failures.yaml`,
    name: listedIn(file),
  });
  let reports;

  // They share a process, since starting takes longer than playing them.
  beforeAll(() => {
    const runs = {
      list: starter('list', 'known/list.yaml'),
      layout: starter('layout', 'known/layout.json'),
    };
    for (const [file, run] of Object.entries(faulty))
      runs[file] = { ...run, expectedFailures: file, name: listedIn(file) };
    const args = ['runEach.js', JSON.stringify(runs)];
    const { stdout, stderr } = spawnSync(process.execPath, args, options);
    if (!stdout) throw new Error(stderr);
    reports = JSON.parse(stdout);
  });

  test.each(Object.keys(faulty))('its expected failures in %s hold', (file) => {
    const { ok, results } = reports[file];
    expect(results.filter(({ listed }) => listed === 'unexpected')).toEqual([]);
    const excused = results.filter(({ listed }) => listed === 'as-expected').map(({ id }) => id);
    expect([ok, excused]).toEqual([true, expect.arrayContaining(listedIn(file))]);
  });

  test.each(['list', 'layout'])('its %s starter passes what the faulty one fails', (kind) => {
    const { ok, summary } = reports[kind];
    expect([ok, summary.passed >= 5]).toEqual([true, true]);
  });
});

describe("on a user's scenarios", () => {
  const run = (subject, file) =>
    report('run', 'scenarios', '--subject', subject, '--expected-failures', file);

  test('a wrong value, a thrown error and a broken law are as expected, and as in its report', () => {
    const { status, ...now } = run('view/faultyRange.ts', 'known/mine.yaml');
    expect([status, now.summary.failed]).toEqual([0, 4]);
    writeFileSync(path('now.json'), JSON.stringify(now));
    const diff = report('diff', 'reports/run.json', 'now.json');
    expect(diff).toMatchObject({ status: 0, new: [], mended: [], unchecked: [] });
    expect(diff.unchanged).toHaveLength(4);
  });

  test('another number or another error, at the same step and clause, is not', () => {
    const subject = copyOf(
      'view/faultyRange.ts',
      ['? 40 :', '? 50 :'],
      ['RangeError', 'TypeError'],
      ['this.maxOffset, offset)', 'this.maxOffset, offset + 1)'],
    );
    const { status, results } = run(subject, 'known/mine.json');
    expect(playedSteps(results)).toEqual(listedSteps(listOf('known/mine.json')));
    expect([status, Object.fromEntries(results.map(({ id, listed }) => [id, listed]))]).toEqual([
      1,
      {
        'mine.wrong-value': 'unexpected',
        'mine.out-of-bounds': 'as-expected',
        'mine.throws': 'unexpected',
        'mine.thumb-length': 'unexpected',
      },
    ]);
  });
});

test('its reports of a page merge, diff and compare', () => {
  const file = 'web/reports/whole.json';
  const whole = JSON.parse(read(file));
  const { status, ...merged } = report(
    ...'merge web/reports/shard-1.json web/reports/shard-2.json'.split(' '),
  );
  expect([status, merged.summary, merged.found]).toEqual([1, whole.summary, whole.found]);
  expect(outcomes(merged)).toEqual(outcomes(whole));
  writeFileSync(path('merged.json'), JSON.stringify(merged));
  expect(report('diff', file, 'merged.json')).toMatchObject({
    status: 0,
    new: [],
    mended: [],
    unchanged: [{ clauses: ['view.content-reachable'] }],
  });
  const { rows } = report('compare', file, 'merged.json');
  expect(rows.find(({ clause }) => clause === 'view.content-reachable').cells).toMatchObject([
    { status: 'failed' },
    { status: 'failed' },
  ]);
});

test('its reports fit the schema', () => {
  const schema = JSON.parse(readFileSync(packagePath('schema/report.schema.json'), 'utf8'));
  const isReport = new Ajv({ strict: false }).compile(schema);
  const ofPage = ['whole', 'shard-1', 'shard-2'].map((name) => `web/reports/${name}.json`);
  const files = ['reports/run.json', ...ofPage];
  expect(files.filter((file) => !isReport(JSON.parse(read(file))))).toEqual([]);
});
