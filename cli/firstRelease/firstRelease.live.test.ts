import { cpSync } from 'node:fs';
import { expect, test } from '@jest/globals';
import { packagePath } from '../../harness/base/files/packageRoot.js';
import { project } from '../testing/cli.js';

const { folder, options, report } = project();
cpSync(packagePath('cli/firstRelease/samples'), folder, { recursive: true });

test("the first release's Python starter passes", () => {
  const { status, summary } = report(
    ...'run --config none --adapter python/adapter.py --clause view'.split(' '),
    ...'--expected-failures python/expected-failures.yaml'.split(' '),
  );
  expect([status, summary.failed, summary.passed > 40]).toEqual([0, 0, true]);
});

test("the first release's DOM config plays its page", () => {
  options.env = { ...options.env, SCROLLPROOF_DOM: 'dom/config.json' };
  const { status, summary } = report(
    ...'run --config none --subject dom --id view.drag-follows --id view.thumb-end'.split(' '),
  );
  expect([status, summary.passed]).toEqual([0, 2]);
});
