// `npm run gallery -- [PATTERN] [flags for check]`: plays the gallery's pages, and says which verdicts are true.
import { execFile } from 'node:child_process';

import { join } from 'node:path';
import { judgeVerdict, PAGES } from './judgeVerdict.mjs';
import { serveGallery } from './serveGallery.mjs';

const CLI = join(import.meta.dirname, '..', '..', 'dist', 'cli.cjs');
const AT_ONCE = 2;

const words = process.argv.slice(2);
const pattern = new RegExp(words[0]?.startsWith('-') ? '' : (words.shift() ?? ''));
const pages = PAGES.filter(({ page }) => pattern.test(page));
const { origin, close } = await serveGallery();

/** @type {(page: string) => Promise<{ status: number, stdout: string, stderr: string }>} */
const check = (page) =>
  new Promise((done) => {
    const args = [
      CLI,
      'check',
      `${origin}/${page}`,
      '--config',
      'none',
      '--reporter',
      'json',
      ...words,
    ];
    execFile(process.execPath, args, { maxBuffer: 2 ** 26 }, (error, stdout, stderr) =>
      done({ status: Number(error?.code ?? 0), stdout, stderr }),
    );
  });

let wrong = 0;
const queue = pages.values();
const work = async () => {
  for (const page of queue) {
    const { status, stdout, stderr } = await check(page.page);
    const report = stdout ? JSON.parse(stdout) : {};
    const untruths = judgeVerdict(page, status, report);
    wrong += Number(untruths.length > 0);
    const found = report.causes?.map(
      ({ clauses, minor }) => clauses[0] + (minor ? ' (minor)' : ''),
    );
    const said =
      status === 2 ? stderr.trim().split('\n').at(-1) : found.join(', ') || 'nothing wrong';
    console.log(
      `${untruths.length > 0 ? 'WRONG' : 'true '} ${page.page}: ${[said, ...untruths].join('; ')}`,
    );
  }
};
await Promise.all(Array.from({ length: AT_ONCE }, work));
await close();
console.log(`\n${pages.length - wrong} of ${pages.length} verdicts are true`);
process.exitCode = wrong > 0 || pages.length === 0 ? 1 : 0;
