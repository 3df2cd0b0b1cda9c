// `npm run gallery -- [PATTERN] [flags for check]`: plays the gallery's pages, and says which verdicts are true.
import { execFile } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { serveGallery } from './serveGallery.mjs';

const CLI = join(import.meta.dirname, '..', '..', 'dist', 'cli.cjs');
const AT_ONCE = 2;

const words = process.argv.slice(2);
const pattern = new RegExp(words[0]?.startsWith('-') ? '' : (words.shift() ?? ''));
/** @type {{ page: string, areas: number, fault: string | null, minor?: string }[]} */
const pages = JSON.parse(readFileSync(join(import.meta.dirname, 'pages.json'), 'utf8')).filter(
  ({ page }) => pattern.test(page),
);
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
  for (const { page, areas, fault, minor: blemish } of queue) {
    const { status, stdout, stderr } = await check(page);
    const { causes = [], results = [] } = stdout ? JSON.parse(stdout) : {};
    const found = new Set(results.map(({ area }) => area.selector)).size;
    const isTold = !blemish || causes.some(({ clauses }) => clauses.includes(blemish));
    const isTrue = fault && !blemish ? status === 1 : status === 0 && found === areas && isTold;
    wrong += Number(!isTrue);
    const said = causes
      .map(({ clauses, minor }) => clauses[0] + (minor ? ' (minor)' : ''))
      .join(', ');
    console.log(
      `${isTrue ? 'true ' : 'WRONG'} ${page}: ${status === 2 ? stderr.trim().split('\n').at(-1) : said || `${found} found, nothing wrong`}`,
    );
  }
};
await Promise.all(Array.from({ length: AT_ONCE }, work));
await close();
console.log(`\n${pages.length - wrong} of ${pages.length} verdicts are true`);
process.exitCode = wrong > 0 || pages.length === 0 ? 1 : 0;
