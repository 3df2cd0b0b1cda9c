import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { spawnSync } from 'node:child_process';
import { describe, expect, test } from '@jest/globals';
import { packagePath } from '../harness/files/packageRoot.js';
import { BUILTIN_SUBJECTS } from '../harness/subjects/builtin/builtinSubjects.js';
import { scratch } from '../harness/testing/scratch.js';
import { rules } from './suite.js';

const MINUTES = 60_000;
const folder = scratch({
  'gestures.yaml': `scrollproof: 1
name: Gestures
steps:
  - { new: awt.scrollbar, as: bar, args: [HORIZONTAL, 0, 60, 0, 300] }
  - { call: bar.setBounds, args: [10, 10, 300, 18] }
  - click: bar.trackAfter
  - click: bar.incrementArrow
  - { drag: bar.thumb, to: bar.incrementArrow }
  - key: PageUp
  - { drag: bar.thumb, by: [-80, 0] }
`,
});

function cli(...args) {
  const env = { ...process.env, SCROLLPROOF_DOM: packagePath('adapters/dom/example/DOMCONFIG') };
  return spawnSync(process.execPath, [packagePath('dist/cli.js'), ...args], {
    cwd: folder,
    env,
    encoding: 'utf8',
    maxBuffer: 2 ** 28,
  });
}

/** A subject that cannot be set up has no report, and so fails here: none is ever skipped. */
function report(...args) {
  const { stdout, stderr } = cli('run', ...args, '--reporter', 'json');
  if (!stdout) throw new Error(stderr);
  return JSON.parse(stdout);
}

const adapterOf = (subject) =>
  readdirSync(packagePath('adapters')).find((name) =>
    existsSync(packagePath('adapters', name, 'expected', `${subject}.yaml`)),
  );
const expectedFile = (subject) =>
  packagePath('adapters', adapterOf(subject), 'expected', `${subject}.yaml`);

function findingsOf(subject) {
  const findings = packagePath('adapters', adapterOf(subject), 'findings');
  return readdirSync(findings)
    .filter(
      (name) =>
        name.startsWith(`${subject}-`) &&
        !BUILTIN_SUBJECTS.has(/^\w+-\w+/.exec(name)[0].replace(new RegExp(`^${subject}$`), '')),
    )
    .map((name) => `${findings}/${name}`);
}

describe.each([...BUILTIN_SUBJECTS.keys()])('%s', (subject) => {
  test(
    'fails the suite only as listed, and fails each of its findings',
    () => {
      const findings = findingsOf(subject);
      const suite = ['scenarios', 'traces'].map((name) => packagePath('specs', name));
      // The pictures of real toolkits depend on the machine, so no goldens of theirs are kept.
      const { results, summary } = report(
        ...suite,
        ...findings,
        '--subject',
        subject,
        '--expected-failures',
        expectedFile(subject),
        '--update',
      );
      const isFinding = ({ file }) => file.includes('/findings/');
      const surprises = results.filter(
        (result) =>
          !isFinding(result) &&
          result.listed !== 'as-expected' &&
          (result.listed || !['passed', 'unsupported'].includes(result.status)),
      );
      expect(surprises).toEqual([]);
      expect(summary.passed).toBeGreaterThan(25);
      expect(results.filter(isFinding).map(({ status }) => status)).toEqual(
        findings.map(() => 'failed'),
      );

      const original = { awt: /^(traces\.)?awt[.-]/, lanterna: /^(traces\.)?lanterna/ }[subject];
      const own = results.filter(
        ({ covers }) =>
          original?.test(covers[0]) && rules.catalogue.find(covers[0]).strength !== 'platform',
      );
      const differences = rules.catalogue
        .all()
        .filter(({ difference }) => difference)
        .map(({ id }) => id);
      expect(
        own.filter(
          ({ status, covers }) =>
            status !== 'passed' && !(status === 'failed' && differences.includes(covers[0])),
        ),
      ).toEqual([]);
    },
    10 * MINUTES,
  );
});

test('the reference passes every finding', () => {
  const findings = [...BUILTIN_SUBJECTS.keys()].flatMap(findingsOf);
  expect(report(...findings).summary).toEqual({
    passed: findings.length,
    failed: 0,
    errored: 0,
    unsupported: 0,
  });
});

test('a recording on real AWT replays on the reference, and the other way round', () => {
  const record = (out, ...flags) =>
    cli('record', 'gestures.yaml', '--headless', '--drag-tolerance', '5', '--out', out, ...flags)
      .status;
  expect([record('on-awt.yaml', '--subject', 'awt'), record('on-reference.yaml')]).toEqual([0, 0]);
  expect(readFileSync(`${folder}/on-awt.yaml`, 'utf8')).toContain('expect: { bar.value: 230 }');
  expect([
    cli('replay', 'on-awt.yaml').status,
    cli('replay', 'on-reference.yaml', '--subject', 'awt').status,
  ]).toEqual([0, 0]);
});

test('the Python starter works as it is written', () => {
  cli('init', 'python');
  expect(cli('adapter', 'check', '--adapter', 'conformance/adapter.py').status).toBe(0);
  const { ok, summary } = report('--adapter', 'conformance/adapter.py');
  expect([ok, summary.passed > 40]).toEqual([true, true]);
});
