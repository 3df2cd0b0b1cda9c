import { spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, expect, test } from '@jest/globals';
import { packagePath } from '../../harness/base/files/packageRoot.js';

/** Small packages, on pages with one area. */
const QUICK = ['overlayscrollbars-rtl-thumb', 'rc-virtual-list-scaled', 'simplebar-rtl-drag'];

const out = mkdtempSync(join(tmpdir(), 'scrollproof-history-'));
afterAll(() => rmSync(out, { recursive: true, force: true }));

const history = (...words) =>
  spawnSync(
    process.execPath,
    [packagePath('bench', 'history', 'main.mjs'), '--out', out, ...words],
    { encoding: 'utf8' },
  );

test('three buggy releases are told from their fixes', () => {
  const { status, stdout, stderr } = history(...QUICK);
  expect(stderr.match(/^(caught|missed|not played) .*/gm)).toEqual(
    QUICK.map((id) => `caught ${id}`),
  );
  expect(stdout).toContain('Caught now: 3 of 3');
  expect(status).toBe(0);
}, 600_000);

// To know this, it has read and checked every file of pairs.
test('a pattern that matches no pair is refused', () => {
  const { status, stderr } = history('no-such-pair');
  expect(stderr).toBe('history: no pair\'s id or package matches "no-such-pair"\n');
  expect(status).toBe(2);
});
