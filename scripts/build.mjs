// Bundles each entry point into dist/: hundreds of small modules would take longer to load than a run takes.
import { execFileSync, spawnSync } from 'node:child_process';
import { chmodSync, copyFileSync, readFileSync, rmSync } from 'node:fs';
import { build } from 'esbuild';

rmSync('dist', { recursive: true, force: true });

const { dependencies } = JSON.parse(readFileSync('package.json', 'utf8'));
const node = { bundle: true, platform: 'node', target: 'node20', logLevel: 'warning' };
const esm = { ...node, format: 'esm', packages: 'external' };
const pages = 'harness/pages';

/** One CommonJS file with the named packages, and their licences, inside it. */
function commonJs(entry, outfile, included, more = {}) {
  const notices = included.map(
    (name) =>
      `/* This file includes ${name}.\n\n${readFileSync(`node_modules/${name}/LICENSE`, 'utf8')}*/`,
  );
  return build({
    ...node,
    format: 'cjs',
    entryPoints: [entry],
    outfile,
    external: Object.keys(dependencies).filter((name) => !included.includes(name)),
    define: { 'import.meta.url': 'moduleUrl' },
    banner: {
      js: [
        "'use strict';",
        ...notices,
        "const moduleUrl = require('node:url').pathToFileURL(__filename).href;",
      ].join('\n'),
    },
    ...more,
  });
}

await Promise.all([
  commonJs('cli/main.ts', 'dist/command.cjs', ['js-yaml', 'pixelmatch'], {
    minifyWhitespace: true,
  }),
  // A default Jest project can load only CommonJS, and pixelmatch is an ES module.
  commonJs('cli/api/jest.ts', 'dist/jest.cjs', ['pixelmatch']),
  build({
    ...esm,
    splitting: true,
    outdir: 'dist',
    chunkNames: 'chunks/[name]-[hash]',
    entryPoints: { worker: 'cli/worker.ts', index: 'cli/api/index.ts' },
  }),
  build({ ...esm, entryPoints: ['core/index.ts'], outfile: 'dist/core.js' }),
  build({ ...esm, entryPoints: ['adapters/dom/main.ts'], outfile: 'dist/adapters/dom.js' }),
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
copyFileSync('cli/launcher.cjs', 'dist/cli.cjs');
chmodSync('dist/cli.cjs', 0o755);

// A run compiles the functions that the code cache should hold. Its verdict is not the build's affair.
spawnSync(
  process.execPath,
  ['dist/cli.cjs', 'run', 'specs/examples/at-the-end.yaml', '--config', 'none'],
  {
    env: { ...process.env, SCROLLPROOF_WRITE_CODE_CACHE: '1' },
  },
);

if (process.argv.includes('--types')) {
  execFileSync(process.execPath, ['node_modules/typescript/bin/tsc'], { stdio: 'inherit' });
}
