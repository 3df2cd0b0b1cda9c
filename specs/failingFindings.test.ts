import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { expect, test } from '@jest/globals';
import { load } from 'js-yaml';
import { packagePath } from '../harness/base/files/packageRoot.js';

test('failingFindings.yaml says yes or no of every finding, and of nothing else', () => {
  const files = readdirSync(packagePath('adapters'))
    .map((adapter) => `${adapter}/findings`)
    .filter((folder) => existsSync(packagePath('adapters', folder)))
    .flatMap((folder) =>
      readdirSync(packagePath('adapters', folder)).map((name) => `${folder}/${name}`),
    );
  expect(load(readFileSync(packagePath('specs/failingFindings.yaml'), 'utf8'))).toEqual(
    Object.fromEntries(files.map((file) => [file, expect.any(Boolean)])),
  );
});
