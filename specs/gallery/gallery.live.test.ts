import { execFile } from 'node:child_process';
import { afterAll, expect, test } from '@jest/globals';
import { packagePath } from '../../harness/base/files/packageRoot.js';
import { scratch } from '../../harness/base/testing/scratch.js';
import { judgeVerdict, PAGES } from './judgeVerdict.mjs';
import { SAMPLE } from './sample.mjs';
import { serveFiles } from './serveGallery.mjs';

const cwd = scratch({});
const { origin, close } = await serveFiles();
afterAll(close);

/** Each stands for a sort of false accusation, or of fault that passed, so these are played whole. */
const WHOLE = PAGES.filter(({ page }) => /^designs\/|footer-|contain/.test(page)).map(
  ({ page }) => [page, ''],
);

test.concurrent.each([...Object.entries(SAMPLE), ...WHOLE])(
  '%s gets its true verdict',
  async (page, name) => {
    const args = [
      'check',
      `${origin}/${page}`,
      ...(name ? ['--name', name] : []),
      '--reporter',
      'json',
    ];
    const [status, report] = await new Promise((done) =>
      execFile(process.execPath, [packagePath('dist/cli.cjs'), ...args], { cwd }, (error, stdout) =>
        done([error?.code ?? 0, stdout]),
      ),
    );
    const known = PAGES.find((each) => each.page === page);
    expect(judgeVerdict(known, status, JSON.parse(report))).toEqual([]);
  },
);
