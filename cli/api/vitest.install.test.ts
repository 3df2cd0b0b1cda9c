// Each test runs a real Vitest on the packed package.
import { existsSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { beforeAll, expect, test } from '@jest/globals';
import { PNG } from 'pngjs';
import { withSlashes } from '../../harness/base/files/displayPath.js';
import { packagePath } from '../../harness/base/files/packageRoot.js';
import { scratch } from '../../harness/base/testing/scratch.js';
import { barScenario, setValue } from '../testing/cli.js';
import { copyOfCheckout, devDependencies, must, pack, sh } from '../testing/install.js';

const HELPERS = `
const dot = (red) => ({ width: 1, height: 1, data: Uint8Array.of(red, 0, 0, 255) });
const after = (ms) => new Promise((done) => setTimeout(done, ms));
const isLater = process.env.LATER === '1';
`;
const PRELUDE = `
import { describe, expect, test, vi } from 'vitest';
import { describeScenarios } from 'scrollproof/vitest';
${HELPERS}`;

const LATER = { LATER: '1' };
const CI = { CI: 'true' };

const home = scratch({ 'package.json': '{ "private": true }' });
let installedAlone;

beforeAll(() => {
  must(home, `npm install "${pack(copyOfCheckout())}"`);
  installedAlone = readdirSync(join(home, 'node_modules'));
  must(
    home,
    `npm install vitest@${devDependencies.vitest} jsdom@26.1.0 @types/node@${devDependencies['@types/node']}`,
  );
}, 600_000);

function project(name, files) {
  const folder = join(home, name);
  const write = (file, text) => {
    mkdirSync(dirname(join(folder, file)), { recursive: true });
    writeFileSync(join(folder, file), text);
  };
  write('package.json', '{}');
  for (const [file, text] of Object.entries(files)) write(file, text);
  return {
    folder,
    write,
    /** `failed` has the first message of each failed test, by its title. */
    vitest(flags, env) {
      const command = `node ../node_modules/vitest/vitest.mjs run --reporter=json --outputFile=out.json ${flags}`;
      const { status, output } = sh(folder, command, env);
      if (!existsSync(join(folder, 'out.json'))) throw new Error(output);
      const report = JSON.parse(readFileSync(join(folder, 'out.json'), 'utf8'));
      const failed = report.testResults.flatMap(({ assertionResults: all, message }) =>
        all.length > 0
          ? all
              .filter((each) => each.status === 'failed')
              .map((each) => [each.title, each.failureMessages[0]])
          : [['the file', message]],
      );
      return { ...report, status, failed: Object.fromEntries(failed) };
    },
    /** The red of each golden under a folder, by its path without the hash. */
    reds: (under = '__goldens__/a.test.js') =>
      Object.fromEntries(
        readdirSync(join(folder, under), { recursive: true, encoding: 'utf8' })
          .filter((file) => file.endsWith('.png'))
          .map((file) => [
            withSlashes(file).replace(/-[\da-f]{8}|\.png$/g, ''),
            PNG.sync.read(readFileSync(join(folder, under, file))).data[0],
          ]),
      ),
  };
}

const saying = (words) => expect.stringContaining(words);

test('the package does not bring Vitest with it', () => {
  expect(installedAlone).toContain('scrollproof');
  expect(installedAlone).not.toContain('vitest');
});

test.each(['node', 'jsdom'])('in %s, both obey CI and -u', (environment) => {
  const scenario = (value) => barScenario('Mine', setValue(value), 'frame: half');
  const user = project(environment, {
    'vitest.config.mjs': `export default { test: { environment: '${environment}', expect: { requireAssertions: true } } };`,
    'a.yaml': scenario(50),
    'view.yaml':
      'scrollproof: 1\nname: View\nsteps:\n  - { new: view, as: v, args: [200, 100, 100, 900] }\n',
    'a.test.js': `${PRELUDE}
      import { createCanvas } from '@napi-rs/canvas';
      describeScenarios('a.yaml');
      describeScenarios({ subject: 'reference-lanterna', paths: ['a.yaml', 'view.yaml'] });
      test('pictures', () => {
        const red = isLater ? 9 : 1;
        const canvas = createCanvas(8, 8);
        canvas.getContext('2d').fillStyle = \`rgb(\${red}, 0, 0)\`;
        canvas.getContext('2d').fillRect(0, 0, 4, 4);
        expect(canvas).toMatchGolden();
        expect(canvas.toBuffer('image/png')).toMatchGolden('png');
        expect(dot(red)).toMatchGolden();
      });`,
  });
  const first = user.vitest('', CI);
  expect(first.failed).toEqual({ Mine: saying('is missing'), pictures: saying('is missing') });
  // Lanterna has no AWT scrollbar, so there `Mine` is skipped.
  expect(first).toMatchObject({ numPassedTests: 1, numPendingTests: 1 });
  expect(readdirSync(user.folder).filter((name) => name.includes('golden'))).toEqual([]);
  expect(user.vitest('')).toMatchObject({ status: 0, snapshot: { added: 3, updated: 1 } });
  user.write('a.yaml', scenario(60));
  expect(user.vitest('', LATER).failed).toEqual({
    Mine: saying('pixels differ'),
    pictures: saying('Run vitest with -u'),
  });
  expect(user.vitest('-u', LATER)).toMatchObject({ status: 0, snapshot: { updated: 4 } });
  expect(user.reds()).toEqual({ pictures: 9, 'pictures.png': 9, 'pictures+2': 9 });
  expect(user.vitest('', { ...CI, ...LATER }).status).toBe(0);
});

test('no way of running a test again, or beside another, passes a changed picture', () => {
  const user = project('again', {
    'a.test.js': `${PRELUDE}
      let [attempts, repeats, tries] = [0, 0, 0];
      test('changed', { retry: 2 }, () => expect(dot(isLater ? 9 : 1)).toMatchGolden());
      test('flaky', { retry: 2 }, () => {
        expect(dot(2)).toMatchGolden();
        expect(dot(isLater && attempts++ === 0 ? 9 : 3)).toMatchGolden();
      });
      test('drifts', { repeats: 2 }, () => expect(dot(isLater && repeats++ === 2 ? 9 : 4)).toMatchGolden());
      test('never settles', () => vi.waitFor(() => expect(dot(isLater ? 9 : 5)).toMatchGolden(), { timeout: 200 }));
      test('settles', () => vi.waitFor(() => expect(dot(isLater && tries++ === 0 ? 9 : 5)).toMatchGolden(), { timeout: 9000 }));
      test('soft', () => {
        expect.soft(dot(isLater ? 9 : 1)).toMatchGolden();
        expect.soft(dot(2)).toMatchGolden();
      });
      test.each([1, 2])('case %i', (red) => expect(dot(isLater ? 1 : red)).toMatchGolden());
      test.each([6, 7])('twin', (red) => expect(dot(isLater ? 6 : red)).toMatchGolden());
      test.concurrent('slow', ({ expect }) => expect(after(30).then(() => dot(isLater ? 2 : 1))).resolves.toMatchGolden());
      test.concurrent('quick', async ({ expect }) => expect(await after(1).then(() => dot(2))).toMatchGolden());`,
  });
  expect(user.vitest('')).toMatchObject({ status: 0, snapshot: { added: 13, matched: 1 } });
  const later = user.vitest('', LATER);
  expect(Object.keys(later.failed)).toEqual([
    'changed',
    'drifts',
    'never settles',
    'soft',
    'case 2',
    'twin',
    'slow',
  ]);
  expect(later.snapshot).toMatchObject({ added: 0, matched: 7, unmatched: 7 });
  expect(user.reds()).toEqual({
    changed: 1,
    flaky: 2,
    'flaky+2': 3,
    drifts: 4,
    'never-settles': 5,
    settles: 5,
    soft: 1,
    'soft+2': 2,
    'case-1': 1,
    'case-2': 2,
    twin: 6,
    'twin+2': 7,
    slow: 1,
    quick: 2,
  });
});

test('a test.fails never writes a golden, and fails once its picture is right', () => {
  const user = project('fails', {
    'a.test.js': `${PRELUDE}
      test.fails('never right', () => expect(dot(9)).toMatchGolden());
      (isLater ? test.fails : test)('broken', () => expect(dot(isLater ? 9 : 1)).toMatchGolden());
      (isLater ? test.fails : test)('mended', () => expect(dot(2)).toMatchGolden());`,
  });
  expect(user.vitest('').status).toBe(0);
  expect(user.vitest('-u', LATER).failed).toEqual({ mended: saying('Expect test to fail') });
  expect(user.reds()).toEqual({ broken: 1, mended: 2 });
});

test('what could meet the wrong golden is refused, as is bad input', () => {
  const user = project('refused', {
    'a.test.js': `${PRELUDE}
      test.concurrent('shared', async () => expect(await after(1).then(() => dot(1))).toMatchGolden());
      test.concurrent('own', async ({ expect }) => expect(await after(30).then(() => dot(2))).toMatchGolden());
      test('poll', () => expect.poll(() => dot(1), { timeout: 100 }).toMatchGolden());
      test.concurrent.for([3, 3])('twin', (red, { expect }) => expect(dot(red)).toMatchGolden());
      test('not', () => expect(dot(1)).not.toMatchGolden());
      test('no picture', () => expect(1).toMatchGolden());
      test('option', () => expect(dot(1)).toMatchGolden({ nmae: 'a' }));
      test('scenarios', () => describeScenarios({ subjct: 'a' }));`,
    'b.test.js': `${PRELUDE}
      test.concurrent.fails('shared', () => expect(dot(1)).toMatchGolden());`,
  });
  expect(user.vitest('a.test').failed).toEqual({
    shared: saying("use the test's own expect"),
    poll: saying('cannot be used with expect.poll'),
    twin: saying('two concurrent tests are called "twin"'),
    not: saying('cannot be used with .not'),
    'no picture': saying('expected a PNG'),
    option: saying('nmae'),
    scenarios: saying('unknown option "subjct"'),
  });
  expect(user.reds()).toEqual({ own: 2, twin: 3 });
  expect(user.vitest('b.test')).toMatchObject({ status: 1, numPassedTests: 1 });
});

test("from setupFiles, in files that share a worker, it finds Jest's goldens", () => {
  const tests = (red) => `${HELPERS}
    describe('outer', () => describe('inner', () => test('dot', () => {
      expect(dot(${red})).toMatchGolden();
      expect(dot(${red})).toMatchGolden();
      expect(dot(${red})).toMatchGolden({ name: 'far', goldenDir: 'shots' });
    })));`;
  const user = project('moved', {
    'package.json': '{ "jest": { "transform": {}, "setupFilesAfterEnv": ["scrollproof/jest"] } }',
    'vitest.config.mjs': `export default { test: { globals: true, isolate: false, maxWorkers: 1, setupFiles: ['scrollproof/vitest'] } };`,
    'a/x.test.js': tests(1),
    'b/x.test.js': tests(2),
  });
  must(user.folder, `node "${packagePath('node_modules/jest/bin/jest.js')}" -i --ci=false`);
  expect(user.vitest('', CI)).toMatchObject({ status: 0, snapshot: { matched: 6 } });
  expect(user.reds('shots')).toEqual({
    'a/x.test.js/outer-inner-dot.far': 1,
    'b/x.test.js/outer-inner-dot.far': 2,
  });
});

test('the matcher and the options have types', () => {
  const user = project('types', {
    'a.mts': `
      import { expect } from 'vitest';
      import { describeScenarios, type GoldenOptions } from 'scrollproof/vitest';
      const options: GoldenOptions = { name: 'a' };
      describeScenarios({ strict: true });
      expect(1).toMatchGolden(options);
      await expect(Promise.resolve(1)).resolves.toMatchGolden('a');
      // @ts-expect-error
      expect(1).toMatchGolden({ nmae: 'a' });
      // @ts-expect-error
      describeScenarios({ strict: 'no' });`,
    'b.mts': "import { expect } from 'vitest';\nexpect(1).toMatchGolden();",
  });
  const tsc = `node "${packagePath('node_modules/typescript/bin/tsc')}" --strict --noEmit --module nodenext`;
  expect(must(user.folder, `${tsc} --types node a.mts`)).toBe('');
  expect(must(user.folder, `${tsc} --types node,scrollproof/vitest b.mts`)).toBe('');
});
