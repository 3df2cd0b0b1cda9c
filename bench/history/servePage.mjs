import { once } from 'node:events';
import { createServer } from 'node:http';
import { basename, extname, join } from 'node:path';
import { build } from 'esbuild';
import { installVersion } from './installVersion.mjs';

const PAGES = join(import.meta.dirname, 'pages');
const TYPES = { '': 'text/html', '.css': 'text/css', '.js': 'text/javascript' };

const htmlOf = (name) => `<!doctype html>
<html lang="en">
  <title>${name}</title>
  <link rel="icon" href="data:," />
  <link rel="stylesheet" href="page.css" />
  <div id="root"></div>
  <script type="module" src="page.js"></script>
</html>`;

/** Takes every package from `modules`, and none from the project's own install. */
const resolveIn = (modules) => ({
  name: 'one-version',
  setup: (bundler) =>
    bundler.onResolve({ filter: /^[@\w]/ }, ({ path, kind, resolveDir }) =>
      resolveDir.startsWith(PAGES) ? bundler.resolve(path, { kind, resolveDir: modules }) : null,
    ),
});

/**
 * Serves a page of `pages/` on a free port, bundled with one version of the pair's package.
 * @param {import('./readPairs.mjs').Pair} pair
 * @param {string} version
 * @returns {Promise<{ origin: string, url: string, close: () => void }>}
 */
export async function servePage(pair, version) {
  const [name] = pair.page.split('?');
  const { outputFiles } = await build({
    absWorkingDir: PAGES,
    entryPoints: { page: `./${name}` },
    outdir: 'served',
    write: false,
    bundle: true,
    format: 'esm',
    jsx: 'automatic',
    plugins: [resolveIn(await installVersion(pair, version))],
    define: {
      'process.env.NODE_ENV': '"production"',
      __VUE_OPTIONS_API__: 'true',
      __VUE_PROD_DEVTOOLS__: 'false',
      __VUE_PROD_HYDRATION_MISMATCH_DETAILS__: 'false',
    },
    logLevel: 'silent',
  });
  const files = new Map(outputFiles.map(({ path, contents }) => [`/${basename(path)}`, contents]));
  files.set(`/${name}`, htmlOf(name));
  const server = createServer((request, response) => {
    const [path] = request.url.split('?');
    const type = `${TYPES[extname(path)]}; charset=utf-8`;
    if (files.has(path)) response.writeHead(200, { 'content-type': type }).end(files.get(path));
    else response.writeHead(404).end();
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const origin = `http://127.0.0.1:${server.address().port}`;
  return {
    origin,
    url: `${origin}/${pair.page}`,
    close: () => server.close().closeAllConnections(),
  };
}
