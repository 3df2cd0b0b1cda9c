import { spawnSync } from 'node:child_process';
import { readdirSync, readFileSync } from 'node:fs';
import { expect, test } from '@jest/globals';
import { packagePath } from './base/files/packageRoot.js';
import { scratch } from './base/testing/scratch.js';

const LAYERS = [
  ...readFileSync(packagePath('docs/architecture.md'), 'utf8').matchAll(/^\| `harness\/(\w+)`/gm),
].map(([, name]) => name);

/** The files that the project's own lint rules refuse under one rule. */
function refused(files, rule) {
  const cwd = scratch({ ...files, '.oxlintrc.json': readFileSync(packagePath('.oxlintrc.json')) });
  const oxlint = packagePath('node_modules/oxlint/bin/oxlint');
  const { stdout } = spawnSync(process.execPath, [oxlint, '-f', 'json'], { cwd, encoding: 'utf8' });
  return JSON.parse(stdout)
    .diagnostics.filter(({ code }) => code.includes(rule))
    .map(({ filename }) => filename)
    .toSorted();
}

test("the manual's table has every folder of the harness", () => {
  const folders = readdirSync(packagePath('harness'), { withFileTypes: true })
    .filter((entry) => entry.isDirectory())
    .map(({ name }) => name);
  expect(LAYERS.toSorted()).toEqual(folders.toSorted());
  expect(LAYERS.length).toBeLessThanOrEqual(10);
});

test('the linter refuses exactly the imports that go against the order', () => {
  const pairs = LAYERS.flatMap((from, i) =>
    [...LAYERS, '../specs'].map((to, j) => ({
      file: `harness/${from}/${j}.ts`,
      to,
      isWrong: j > i,
    })),
  );
  const files = pairs.map(({ file, to }) => [file, `export type { A } from '../${to}/a.js';`]);
  expect(refused(Object.fromEntries(files), 'no-restricted-imports')).toEqual(
    pairs.flatMap(({ file, isWrong }) => (isWrong ? [file] : [])).toSorted(),
  );
});

test('the linter refuses a circle between files, even one of types', () => {
  const files = {
    'harness/base/a.ts': "import type { B } from './b.js';\nexport type A = B[];",
    'harness/base/b.ts': "import type { A } from './a.js';\nexport type B = { a: A };",
  };
  expect(refused(files, 'no-cycle')).toEqual(Object.keys(files));
});
