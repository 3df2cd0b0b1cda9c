// Bundles each entry point into dist/. Hundreds of small modules would cost more to load than a run takes.
import { chmodSync } from 'node:fs';
import { build } from 'esbuild';

const node = {
  bundle: true,
  platform: 'node',
  target: 'node20',
  packages: 'external',
  logLevel: 'warning',
};

await build({
  ...node,
  format: 'esm',
  splitting: true,
  outdir: 'dist',
  chunkNames: 'chunks/[name]-[hash]',
  entryPoints: { cli: 'cli/main.ts', worker: 'cli/worker.ts', core: 'core/index.ts' },
});
chmodSync('dist/cli.js', 0o755);
await build({
  ...node,
  format: 'esm',
  entryPoints: ['adapters/dom/main.ts'],
  outfile: 'dist/adapters/dom.js',
});
