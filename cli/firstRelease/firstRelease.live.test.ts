import { cpSync, writeFileSync } from 'node:fs';
import { expect, test } from '@jest/globals';
import { packagePath } from '../../harness/base/files/packageRoot.js';
import { project } from '../testing/cli.js';

const { cli, folder, options, path, read, report } = project();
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

test('that config may be UTF-16 and have a query, and a bad one is bad input', () => {
  const run = (change) => {
    const config = { ...JSON.parse(read('dom/config.json')), ...change };
    writeFileSync(path('dom/other.json'), `\ufeff${JSON.stringify(config)}`, 'utf16le');
    options.env = { ...options.env, SCROLLPROOF_DOM: 'dom/other.json' };
    return cli(...'run --config none --subject dom --id view.thumb-end'.split(' '));
  };
  expect(run({ page: 'index.html?theme=dark' }).status).toBe(0);
  expect(run({ scroler: '#a' })).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('dom/other.json: unknown key "scroler"'),
  });
});
