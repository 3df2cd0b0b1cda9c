import { execSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { once } from 'node:events';
import { existsSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { readFile } from 'node:fs/promises';
import { createServer } from 'node:http';
import { extname, join } from 'node:path';
import { fileURLToPath } from 'node:url';

const HERE = fileURLToPath(new URL('.', import.meta.url));
const LIBRARIES = join(HERE, 'libraries');
/** @type {Record<string, string | undefined>} */
const TYPES = {
  '.html': 'text/html',
  '.css': 'text/css',
  '.js': 'text/javascript',
  '.json': 'application/json',
};

/**
 * Runs `make` unless `stamp` shows that it has already finished for these inputs.
 * @param {string} stamp
 * @param {string[]} inputs
 * @param {() => unknown} make
 * @returns {Promise<void>}
 */
async function refresh(stamp, inputs, make) {
  const hash = createHash('sha256');
  for (const input of inputs) hash.update(readFileSync(input));
  const digest = hash.digest('hex');
  if (existsSync(stamp) && readFileSync(stamp, 'utf8') === digest) return;
  await make();
  writeFileSync(stamp, digest);
}

/** @returns {Promise<void>} */
async function prepareLibraries() {
  const lock = join(LIBRARIES, 'package-lock.json');
  const sources = readdirSync(LIBRARIES)
    .filter((name) => /\.(jsx?|css)$/.test(name))
    .toSorted();
  const entries = sources.filter((name) => /^[^_].*\.jsx?$/.test(name));
  // The shell finds npm.cmd on Windows. Standard output is kept for the origin.
  await refresh(join(LIBRARIES, 'node_modules/.stamp'), [lock], () =>
    execSync('npm ci --ignore-scripts --no-audit', { cwd: LIBRARIES, stdio: ['ignore', 2, 2] }),
  );
  const inputs = [
    fileURLToPath(import.meta.url),
    lock,
    ...sources.map((name) => join(LIBRARIES, name)),
  ];
  await refresh(join(LIBRARIES, 'dist/.stamp'), inputs, async () => {
    const { build } = await import('esbuild');
    await build({
      absWorkingDir: LIBRARIES,
      entryPoints: entries.map((name) => `./${name}`),
      outdir: 'dist',
      bundle: true,
      minify: true,
      format: 'esm',
      jsx: 'automatic',
      define: {
        'process.env.NODE_ENV': '"production"',
        __VUE_OPTIONS_API__: 'true',
        __VUE_PROD_DEVTOOLS__: 'false',
        __VUE_PROD_HYDRATION_MISMATCH_DETAILS__: 'false',
      },
      logLevel: 'error',
    });
  });
}

/**
 * @param {import('node:http').IncomingMessage} request
 * @param {import('node:http').ServerResponse} response
 * @returns {Promise<void>}
 */
async function respond(request, response) {
  try {
    // URL resolves dot segments, and nothing is decoded, so the path stays inside the gallery.
    const { pathname } = new URL(request.url ?? '/', 'http://127.0.0.1');
    // Browsers ask for an icon unbidden, and would log a 404 as the page's error.
    if (pathname === '/favicon.ico') {
      response.writeHead(204).end();
      return;
    }
    const body = await readFile(join(HERE, pathname));
    const type = TYPES[extname(pathname)] ?? 'text/plain';
    response.writeHead(200, { 'content-type': `${type}; charset=utf-8` }).end(body);
  } catch {
    response.writeHead(404).end('Not in the gallery. /pages.json lists its pages.');
  }
}

/**
 * Serves the gallery on a free port. The first use installs and bundles the libraries.
 * @returns {Promise<{ origin: string, close: () => Promise<void> }>}
 */
export async function serveGallery() {
  await prepareLibraries();
  return serveFiles();
}

/**
 * Enough for the pages that need no library.
 * @returns {Promise<{ origin: string, close: () => Promise<void> }>}
 */
export async function serveFiles() {
  const server = createServer((request, response) => void respond(request, response));
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const { port } = server.address();
  return {
    origin: `http://127.0.0.1:${port}`,
    close: () =>
      new Promise((resolve) => {
        server.close(() => resolve());
        server.closeAllConnections();
      }),
  };
}

if (process.argv[1] === fileURLToPath(import.meta.url)) console.log((await serveGallery()).origin);
