// Bundles each entry point into dist/: hundreds of small modules would take longer to load than a run takes.
import { execFileSync } from 'node:child_process';
import { chmodSync, readFileSync, rmSync } from 'node:fs';
import { build } from 'esbuild';

rmSync('dist', { recursive: true, force: true });

const { dependencies } = JSON.parse(readFileSync('package.json', 'utf8'));
const node = { bundle: true, platform: 'node', target: 'node20', logLevel: 'warning' };
const esm = { ...node, format: 'esm', packages: 'external' };
const pages = 'harness/pages/browser';

await Promise.all([
  build({
    ...esm,
    splitting: true,
    outdir: 'dist',
    chunkNames: 'chunks/[name]-[hash]',
    entryPoints: { cli: 'cli/main.ts', worker: 'cli/worker.ts', index: 'cli/api/index.ts' },
  }),
  build({ ...esm, entryPoints: ['core/index.ts'], outfile: 'dist/core.js' }),
  build({ ...esm, entryPoints: ['adapters/dom/main.ts'], outfile: 'dist/adapters/dom.js' }),
  // A default Jest project can load only CommonJS, and pixelmatch is an ES module, so it goes inside.
  build({
    ...node,
    format: 'cjs',
    entryPoints: ['cli/api/jest.ts'],
    outfile: 'dist/jest.cjs',
    external: Object.keys(dependencies).filter((name) => name !== 'pixelmatch'),
    define: { 'import.meta.url': 'moduleUrl' },
    banner: {
      js: [
        `/* This file includes pixelmatch.\n\n${readFileSync('node_modules/pixelmatch/LICENSE', 'utf8')}*/`,
        "const moduleUrl = require('node:url').pathToFileURL(__filename).href;",
      ].join('\n'),
    },
  }),
  build({
    bundle: true,
    minify: true,
    target: 'es2023',
    outdir: 'dist/pages',
    entryPoints: ['report.ts', 'report.css', 'recorder.ts', 'recorder.css'].map(
      (file) => `${pages}/${file}`,
    ),
  }),
]);
chmodSync('dist/cli.js', 0o755);

if (process.argv.includes('--types')) {
  execFileSync(process.execPath, ['node_modules/typescript/bin/tsc'], { stdio: 'inherit' });
}
