import { readFileSync } from 'node:fs';
import { expect, test } from '@jest/globals';
import { packagePath } from '../harness/base/files/packageRoot.js';

const packagesIn = (folder) =>
  Object.entries(
    JSON.parse(readFileSync(packagePath(folder, 'package-lock.json'), 'utf8')).packages,
  );

test.each(['.', 'bench', 'bench/mutation'])('the lock file in %s names no registry', (folder) => {
  expect(packagesIn(folder).filter(([, { resolved }]) => resolved)).toEqual([]);
});

test("the benchmark's lock file has every platform's package, or npm ci would refuse it", () => {
  const packages = packagesIn('bench');
  const optional = packages.flatMap(([, each]) => Object.keys(each.optionalDependencies ?? {}));
  expect(optional).toContain('@odiff/darwin-arm64');
  expect(packages.map(([path]) => path)).toEqual(
    expect.arrayContaining(optional.map((name) => `node_modules/${name}`)),
  );
});
