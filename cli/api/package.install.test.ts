import { existsSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { describe, expect, test } from '@jest/globals';
import { load } from 'js-yaml';
import { packagePath } from '../../harness/base/files/packageRoot.js';
import { scratch } from '../../harness/base/testing/scratch.js';
import { barScenario, setValue } from '../testing/cli.js';
import { copyOfCheckout, devDependencies, must, pack, sh } from '../testing/install.js';

const checkout = copyOfCheckout();

const JEST_TEST = `
describeScenarios('scenarios');
describeScenarios({ subject: 'reference-lanterna', clause: ['view.thumb-end', 'view.hover'] });
const shade = Number(process.env.SHADE ?? 0);
test('a canvas, a PNG and RGBA bytes', () => {
  const canvas = createCanvas(8, 8);
  canvas.getContext('2d').fillStyle = \`rgba(200, \${shade}, 0, 0.5)\`;
  canvas.getContext('2d').fillRect(2, 2, 4, 4);
  expect(canvas).toMatchGolden();
  expect(canvas.toBuffer('image/png')).toMatchGolden('png');
  expect({ width: 1, height: 1, data: Uint8Array.of(1, shade, 3, 255) }).toMatchGolden();
});
`;

const SETUPS = {
  CommonJS: {
    file: 'a.test.js',
    jest: 'npx jest',
    imports:
      "const { describeScenarios } = require('scrollproof/jest');\nconst { createCanvas } = require('@napi-rs/canvas');",
  },
  jsdom: {
    file: 'a.test.js',
    jest: 'npx jest --env=jsdom',
    imports:
      "const { describeScenarios } = require('scrollproof/jest');\nconst { createCanvas } = require('@napi-rs/canvas');",
  },
  ESM: {
    file: 'a.test.js',
    type: 'module',
    jest: 'node --experimental-vm-modules ../node_modules/jest/bin/jest.js',
    imports:
      "import { describeScenarios } from 'scrollproof/jest';\nimport { createCanvas } from '@napi-rs/canvas';",
  },
};

test('in a fresh clone, npm start alone installs, builds and passes the suite', () => {
  expect(must(checkout, 'npm start')).toMatch(
    /reference [\d.]+: \d+ passed, 0 failed, 0 errored, 0 unsupported/,
  );
}, 600_000);

test("init's job passes in a clone that cannot reach the tarball", () => {
  const downloads = scratch();
  const packed = must(checkout, `npm pack --silent --pack-destination "${downloads}"`);
  const home = scratch({ 'package.json': '{}', '.gitignore': 'node_modules\n*.tgz\n' });
  must(home, `npm install --save-dev "${join(downloads, packed.trim().split('\n').at(-1))}"`);
  must(home, 'npx scrollproof init && git init -q && git add -A');
  const clone = scratch();
  must(home, `git checkout-index --all --prefix="${clone}/"`);
  rmSync(downloads, { recursive: true });
  const { jobs } = load(readFileSync(join(clone, '.github/workflows/scrollproof.yml'), 'utf8'));
  const commands = jobs.conformance.steps.flatMap(({ run }) => run?.trim().split('\n') ?? []);
  expect(commands.map((command) => must(clone, command)).at(-1)).toMatch(/\d+ passed, 0 failed/);
}, 600_000);

test('after a git install with --ignore-scripts, the step that it names makes it work', () => {
  const home = scratch({ 'package.json': '{}' });
  must(home, `npm install --ignore-scripts "git+${pathToFileURL(checkout).href}"`);
  const version = 'npx --no-install scrollproof --version';
  // Some versions of npm build it all the same.
  const step = /npm: run "(.*)"/.exec(sh(home, version).output)?.[1];
  if (step) must(home, step);
  expect(must(home, version)).toMatch(/^\d+\.\d+\.\d+\n$/);
}, 600_000);

describe.each([
  ['a packed tarball', () => pack(checkout)],
  ['a git URL', () => `git+${pathToFileURL(checkout).href}`],
])('installed from %s', (_, source) => {
  const home = scratch({
    'package.json': '{ "private": true }',
    'mine/a.yaml': barScenario('Mine', setValue(50), 'frame: half'),
  });

  test('it passes the bundled suite, and keeps what is mine in my folder', () => {
    must(
      home,
      `npm install --no-audit "${source()}" jest@${devDependencies.jest} jest-environment-jsdom@${devDependencies.jest} typescript@${devDependencies.typescript} @types/node@${devDependencies['@types/node']}`,
    );
    expect(must(home, 'npx scrollproof run')).toMatch(
      /\d{4} passed, 0 failed, 0 errored, 0 unsupported/,
    );
    expect(sh(home, 'npx scrollproof run mine').status).toBe(1);
    must(home, 'npx scrollproof run mine --update --reporter html');
    expect(readdirSync(home).toSorted()).toEqual([
      'golden',
      'mine',
      'node_modules',
      'package-lock.json',
      'package.json',
      'scrollproof-output',
    ]);
    expect(readdirSync(join(home, 'node_modules/scrollproof/golden'))).toEqual(
      readdirSync(packagePath('golden')),
    );
  }, 600_000);

  test('its classes, its functions and its starter adapter work, and have types', () => {
    const program = `
      import { record, run } from 'scrollproof';
      import { Constraint, GuiElement, GuiRoot, Scrollbar } from 'scrollproof/core';
      const row = new GuiElement(new GuiRoot(320, 240)).constrain('LEFT', Constraint.literal(7.9));
      const recorder = await record({ name: 'By hand' });
      await recorder.create('awt.scrollbar', 'bar');
      await recorder.key('End');
      recorder.save('by-hand.yaml');
      await recorder.close();
      const { summary } = await run({ paths: ['by-hand.yaml'] });
      console.log(JSON.stringify([new Scrollbar(Scrollbar.HORIZONTAL, 999, 60, 0, 300).getValue(), row.xMin(), summary.passed]));`;
    for (const file of ['use.mjs', 'use.mts']) writeFileSync(join(home, file), program);
    expect(must(home, 'node use.mjs')).toBe('[240,7,1]\n');
    must(home, 'npx scrollproof init');
    writeFileSync(join(home, 'conformance/package.json'), '{ "type": "module" }');
    expect(
      must(
        home,
        'npx tsc --strict --noEmit --module nodenext --types node use.mts conformance/adapter.ts',
      ),
    ).toBe('');
    expect(sh(home, 'npx scrollproof run --subject conformance/adapter.ts').status).toBe(0);
  });

  test.each(Object.entries(SETUPS))(
    'scrollproof/jest works in a %s project, and obeys --ci and -u',
    (name, { file, type, jest, imports }) => {
      const folder = join(home, name);
      mkdirSync(join(folder, 'scenarios'), { recursive: true });
      writeFileSync(join(folder, 'package.json'), JSON.stringify({ type }));
      writeFileSync(join(folder, file), imports + JEST_TEST);
      const setScenario = (value) =>
        writeFileSync(
          join(folder, 'scenarios/a.yaml'),
          barScenario('Mine', setValue(value), 'frame: half'),
        );
      const failures = (flags, more) => {
        const { output } = sh(folder, `${jest} ${flags}`, more);
        const summary = /Tests: +(?:(\d+) failed, )?\d+ skipped, \d+ passed/.exec(output);
        if (!summary) throw new Error(output);
        return Number(summary[1] ?? 0);
      };
      setScenario(50);
      expect(failures('--ci')).toBe(2);
      expect(existsSync(join(folder, '__goldens__'))).toBe(false);
      expect(failures('')).toBe(0);
      expect(readdirSync(join(folder, '__goldens__', file))).toHaveLength(3);
      setScenario(60);
      expect(failures('', { SHADE: '9' })).toBe(2);
      expect(failures('-u', { SHADE: '9' })).toBe(0);
      expect(failures('--ci', { SHADE: '9' })).toBe(0);
    },
  );
});
