import { cpSync, existsSync, mkdirSync, readdirSync, rmSync } from 'node:fs';
import { basename, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { build } from 'esbuild';
import { runOnce } from './runOnce.mjs';

const SHARED = join(import.meta.dirname, 'shared');
const ASSETS = ['.ttf', '.woff', '.woff2', '.eot', '.svg', '.png', '.gif'];

/**
 * Bundles a page's `main.js` or `main.jsx`, and runs its `build.mjs`, where it has them.
 * @param {string} folder
 * @param {string} cache Holds the page's installed packages.
 * @returns {Promise<string>} The folder of what was built.
 */
export async function buildPage(folder, cache) {
  const site = join(cache, 'site');
  const inputs = [import.meta.filename, ...sourcesIn(folder), ...sourcesIn(SHARED)];
  await runOnce(join(cache, 'built.stamp'), inputs, async () => {
    // Sources are built from a copy, so that their imports find the page's own packages.
    const copy = join(cache, 'pages', basename(folder));
    for (const old of [site, copy]) rmSync(old, { recursive: true, force: true });
    mkdirSync(site);
    cpSync(folder, copy, { recursive: true });
    cpSync(SHARED, join(cache, 'shared'), { recursive: true });

    const entry = ['main.js', 'main.jsx'].map((file) => join(copy, file)).find(existsSync);
    if (entry) await bundle(entry, site);
    const script = join(copy, 'build.mjs');
    if (existsSync(script)) {
      const { default: generate } = await import(pathToFileURL(script).href);
      await generate({ cache, site });
    }
  });
  return site;
}

/** @param {string} folder */
function sourcesIn(folder) {
  const names = readdirSync(folder).filter((name) => name !== 'page.json');
  return names.toSorted().map((name) => join(folder, name));
}

/**
 * @param {string} entry
 * @param {string} outdir
 */
function bundle(entry, outdir) {
  return build({
    entryPoints: [entry],
    outdir,
    bundle: true,
    format: 'esm',
    jsx: 'automatic',
    define: { 'process.env.NODE_ENV': '"production"', global: 'globalThis' },
    loader: Object.fromEntries(ASSETS.map((extension) => [extension, 'file'])),
    // The repository's own compiler settings are not the page's.
    tsconfigRaw: {},
    logLevel: 'error',
  });
}
