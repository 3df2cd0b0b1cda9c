// Bundles each entry point into dist/: hundreds of small modules would take longer to load than a run takes.
import { execFileSync } from 'node:child_process';
import { appendFileSync, chmodSync, readdirSync, readFileSync, rmSync } from 'node:fs';
import { basename } from 'node:path';
import { build } from 'esbuild';

rmSync('dist', { recursive: true, force: true });

const { dependencies } = JSON.parse(readFileSync('package.json', 'utf8'));
const node = { bundle: true, platform: 'node', target: 'node20', logLevel: 'warning' };
const esm = { ...node, format: 'esm', packages: 'external' };
const inPage = { bundle: true, minify: true, target: 'es2023' };
const pages = 'harness/pages';

/** The licence of each package that a bundle took in. */
function noticesFor({ inputs }) {
  const folders = Object.keys(inputs).flatMap(
    (file) => /^.*node_modules\/(@[^/]+\/)?[^/]+/.exec(file)?.[0] ?? [],
  );
  return [...new Set(folders)].map((folder) => {
    const licence = readdirSync(folder).find((name) => /^licen[cs]e/i.test(name));
    return `\n/* This file includes ${basename(folder)}.\n\n${readFileSync(`${folder}/${licence}`, 'utf8')}*/\n`;
  });
}

/** One CommonJS file with the named packages inside it. */
async function commonJs(entry, outfile, included, firstLines = []) {
  const { metafile } = await build({
    ...node,
    format: 'cjs',
    entryPoints: [entry],
    outfile,
    metafile: true,
    minifyWhitespace: true,
    external: Object.keys(dependencies).filter((name) => !included.includes(name)),
    define: { 'import.meta.url': 'moduleUrl' },
    banner: {
      js: [
        ...firstLines,
        "'use strict';",
        // In Jest's sandbox each look-up of a global is slow, and pixelmatch makes several a pixel.
        'const { Math } = globalThis;',
        "const moduleUrl = require('node:url').pathToFileURL(__filename).href;",
      ].join('\n'),
    },
  });
  appendFileSync(outfile, noticesFor(metafile).join(''));
}

await Promise.all([
  commonJs(
    'cli/main.ts',
    'dist/cli.cjs',
    ['filename-reserved-regex', 'js-yaml', 'pixelmatch', 'yargs'],
    ['#!/usr/bin/env node'],
  ),
  // A default Jest project can load only CommonJS, and these are ES modules.
  commonJs('cli/api/jest.ts', 'dist/jest.cjs', ['filename-reserved-regex', 'pixelmatch']),
  commonJs('cli/api/playwright.ts', 'dist/playwright.cjs', [
    'filename-reserved-regex',
    'pixelmatch',
  ]),
  build({
    ...esm,
    splitting: true,
    outdir: 'dist',
    chunkNames: 'chunks/[name]-[hash]',
    entryPoints: {
      worker: 'cli/worker.ts',
      index: 'cli/api/index.ts',
      vitest: 'cli/api/vitest.ts',
    },
  }),
  build({ ...esm, entryPoints: ['core/index.ts'], outfile: 'dist/core.js' }),
  build({
    ...esm,
    entryPoints: ['adapters/cassowary/main.ts'],
    outfile: 'dist/adapters/cassowary.js',
  }),
  build({
    ...esm,
    entryPoints: ['adapters/dom/anchors/main.ts'],
    outfile: 'dist/adapters/css-anchors.js',
  }),
  build({ ...esm, entryPoints: ['adapters/dom/main.ts'], outfile: 'dist/adapters/dom.js' }),
  build({
    ...esm,
    entryPoints: ['adapters/dom/lists/main.ts'],
    outfile: 'dist/adapters/dom-lists.js',
  }),
  build({
    ...inPage,
    entryPoints: ['adapters/dom/page/prepareWindow.ts'],
    globalName: 'domPage',
    outfile: 'dist/adapters/dom-page.js',
  }),
  // These run in a page. Their libraries are bundled with them on first use.
  build({
    ...esm,
    entryPoints: ['adapters/dom/lists/subjects/*.ts'],
    outdir: 'dist/adapters/lists',
  }),
  build({
    ...inPage,
    entryPoints: ['harness/browser/inPage/agent/main.ts'],
    outfile: 'dist/pages/agent.js',
  }),
  build({
    ...inPage,
    outdir: 'dist/pages',
    entryPoints: ['report.ts', 'report.css', 'recorder.ts', 'recorder.css'].map(
      (file) => `${pages}/${file}`,
    ),
  }),
]);
chmodSync('dist/cli.cjs', 0o755);

if (process.argv.includes('--types')) {
  execFileSync(process.execPath, ['node_modules/typescript/bin/tsc'], { stdio: 'inherit' });
}
