// Each test runs a real Jest on the built entry point.
import { spawnSync } from 'node:child_process';
import { mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname } from 'node:path';
import { expect, test } from '@jest/globals';
import { PNG } from 'pngjs';
import { withSlashes } from '../../harness/base/files/displayPath.js';
import { packagePath } from '../../harness/base/files/packageRoot.js';
import { foreignPng } from '../../harness/images/testing/foreignPng.js';
import { barScenario, project } from '../testing/cli.js';

const PRELUDE = `
const load = () => require(${JSON.stringify(packagePath('dist/jest.cjs'))});
const { describeScenarios } = load();
const dot = (red) => ({ width: 1, height: 1, data: Uint8Array.of(red, 0, 0, 255) });
const isLater = process.env.LATER === '1';
`;

function jestProject(tests, files = {}) {
  const user = project({
    'package.json': '{ "jest": { "transform": {}, "testMatch": ["**/*.spec.js"] } }',
    ...Object.fromEntries(Object.entries(tests).map(([file, code]) => [file, PRELUDE + code])),
    ...files,
  });
  return {
    ...user,
    jest(flag, isLater = false) {
      const args = [
        packagePath('node_modules/jest/bin/jest.js'),
        '--json',
        '-i',
        ...flag.split(' '),
      ];
      const env = { ...user.options.env, LATER: String(Number(isLater)) };
      const { status, stdout } = spawnSync(process.execPath, args, { ...user.options, env });
      const { testResults, snapshot } = JSON.parse(stdout);
      const failed = testResults.flatMap(({ assertionResults: all, message }) =>
        all.length > 0
          ? all.filter((each) => each.status === 'failed').map(({ title }) => title)
          : [message],
      );
      return { status, failed, snapshot };
    },
    /** The red of each golden under a folder, by its path without the hash. */
    reds: (folder) =>
      Object.fromEntries(
        readdirSync(user.path(folder), { recursive: true, encoding: 'utf8' })
          .filter((file) => file.endsWith('.png'))
          .map((file) => [
            withSlashes(file).replace(/-[\da-f]{8}|\.png$/g, ''),
            PNG.sync.read(readFileSync(user.path(`${folder}/${file}`))).data[0],
          ]),
      ),
  };
}

test('a retry meets the golden of the first attempt', () => {
  const user = jestProject({
    'a.spec.js': `
      jest.retryTimes(2);
      let attempts = 0;
      test('changed', () => expect(dot(isLater ? 9 : 1)).toMatchGolden());
      test('flaky', () => {
        expect(dot(2)).toMatchGolden();
        expect(dot(isLater && attempts++ === 0 ? 9 : 3)).toMatchGolden();
      });
      test('twin', () => expect(dot(4)).toMatchGolden());
      test('twin', () => expect(dot(isLater ? 4 : 5)).toMatchGolden());`,
  });
  user.jest('--ci=false');
  expect(user.jest('--ci=false', true)).toMatchObject({
    failed: ['changed', 'twin'],
    snapshot: { added: 0, matched: 3, unmatched: 2 },
  });
  expect(user.reds('__goldens__/a.spec.js')).toEqual({
    changed: 1,
    flaky: 2,
    'flaky+2': 3,
    twin: 4,
    'twin+2': 5,
  });
});

test('concurrent tests, failing tests and resetModules each keep to their own goldens', () => {
  const user = jestProject({
    'a.spec.js': `
      const after = (ms) => new Promise((done) => setTimeout(done, ms));
      test.concurrent('slow', async () => expect(await after(30).then(() => dot(1))).toMatchGolden());
      test.concurrent('quick', async () => expect(await after(1).then(() => dot(2))).toMatchGolden());
      test.concurrent.failing('never right', async () => expect(dot(9)).toMatchGolden());
      (isLater ? test.failing : test)('broken', () => expect(dot(isLater ? 9 : 3)).toMatchGolden());
      test('reset', () => {
        expect(dot(4)).toMatchGolden();
        jest.resetModules();
        load();
        expect(dot(5)).toMatchGolden();
      });`,
  });
  const goldens = { slow: 1, quick: 2, broken: 3, reset: 4, 'reset+2': 5 };
  expect(user.jest('--ci=false')).toMatchObject({ status: 0, failed: [] });
  expect(user.jest('-u', true)).toMatchObject({ status: 0, snapshot: { unmatched: 0 } });
  expect(user.reds('__goldens__/a.spec.js')).toEqual(goldens);
});

test('files of one base name share a goldenDir, and the first release’s goldens are still found', () => {
  const check = (name, red) =>
    `test('${name}', () => expect(dot(${red})).toMatchGolden({ goldenDir: 'shots' }));`;
  const user = jestProject({
    'x.spec.js': check('same', 1),
    'a/x.spec.js': check('same', 2) + check('the widget', 'isLater ? 9 : 7'),
    'b/x.spec.js': check('same', 3),
  });
  // The name is that of the first release's sample.
  const old = user.path('shots/x.spec.js/the-widget-e11b8748.png');
  mkdirSync(dirname(old), { recursive: true });
  writeFileSync(old, foreignPng({ width: 1, height: 1, data: Buffer.of(7, 0, 0, 255) }, {}));
  expect(user.jest('--ci=false')).toMatchObject({ status: 0, snapshot: { added: 3, matched: 1 } });
  expect(user.jest('-u', true).snapshot).toMatchObject({ matched: 3, updated: 1 });
  expect(user.reds('shots')).toEqual({
    'x.spec.js/same': 1,
    'a/x.spec.js/same': 2,
    'b/x.spec.js/same': 3,
    'x.spec.js/the-widget': 7,
    'a/x.spec.js/the-widget': 9,
  });
});

test('it needs none of the globals that jsdom lacks', () => {
  const user = jestProject(
    {
      'a.spec.js': `
        describeScenarios('a.yaml');
        test('dot', () => expect(dot(1)).toMatchGolden());`,
    },
    {
      'a.yaml': barScenario('Mine', 'expect: { bar.value: 0 }'),
      'bare.js': `for (const name of ['TextDecoder', 'TextEncoder', 'setImmediate', 'structuredClone']) globalThis[name] = undefined;`,
    },
  );
  expect(user.jest('--ci=false --setupFiles ./bare.js')).toMatchObject({
    status: 0,
    failed: [],
    snapshot: { added: 1 },
  });
});

test('a minor finding fails a scenario only under `strict`', () => {
  const user = jestProject(
    {
      'a.spec.js': `
        describeScenarios({ paths: ['a.yaml'], subject: 'stray.mjs', strict: isLater });
        test('a word', () => expect(() => describeScenarios({ strict: 'no' })).toThrow('true or false'));`,
    },
    {
      'a.yaml':
        'scrollproof: 1\nname: Sliver\nsteps:\n  - { new: view, as: v, args: [200, 1, 100, 900] }\n',
      // Its offset is out of range, which in a view one pixel high is minor.
      'stray.mjs': `
        const hello = { protocol: 1, name: 'stray', version: '1', kinds: ['view'], capabilities: ['vertical', 'clamping'], metrics: {} };
        const get = { offset: [0, -5], maxOffset: [0, 899], viewport: [0, 0, 200, 1], horizontal: null, vertical: null };
        export default ({ op }) => ({ value: { hello, get }[op] });`,
    },
  );
  expect(user.jest('--ci')).toMatchObject({ status: 0, failed: [] });
  expect(user.jest('--ci', true)).toMatchObject({ status: 1, failed: ['Sliver'] });
});
