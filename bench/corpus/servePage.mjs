import { existsSync, mkdirSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { buildPage } from './buildPage.mjs';
import { installPackages } from './installPackages.mjs';
import { serveFolders } from './serveFolders.mjs';

/**
 * Serves one page of the corpus on loopback, installing and building it on first use.
 * @param {string} name A folder of `pages/`.
 * @returns {Promise<{ url: string, close: () => Promise<void> }>} The `path` of the page's
 *   `page.json` is relative to `url`.
 */
export async function servePage(name) {
  const folder = join(import.meta.dirname, 'pages', name);
  if (!existsSync(folder)) throw new Error(`The corpus has no page named ${name}.`);
  const cache = join(import.meta.dirname, '.cache', name);
  mkdirSync(cache, { recursive: true });

  const ownServer = join(folder, 'serve.mjs');
  if (existsSync(ownServer)) {
    const { default: serve } = await import(pathToFileURL(ownServer).href);
    return serve({ cache });
  }

  await installPackages(folder, cache);
  const site = await buildPage(folder, cache);
  // The cache comes last, for the pages that load files from /node_modules/ as they ship.
  return serveFolders([site, folder, cache]);
}
