import { spawnSync } from 'node:child_process';
import { expect, test } from '@jest/globals';
import { parse } from 'yaml';
import { CLI, project } from '../testing/cli.js';

test.each([
  ['# yarn lockfile v1\n', 'yarn install --frozen-lockfile'],
  ['__metadata:\n  version: 8\n', 'corepack enable && yarn install --immutable'],
])('a Yarn project in a subfolder gets a job at the top that works there', (lock, install) => {
  const user = project({ 'apps/shop/yarn.lock': lock });
  spawnSync('git', ['init'], user.options);
  spawnSync(process.execPath, [CLI, 'init', 'web'], { cwd: user.path('apps/shop') });
  const { defaults, jobs } = parse(user.read('.github/workflows/scrollproof-web-apps-shop.yml'));
  expect(defaults.run['working-directory']).toBe('apps/shop');
  expect(jobs.check.steps).toContainEqual({ run: install });
  expect(jobs.check.steps.at(-1).with.path).toBe('apps/shop/scrollproof-output');
});
