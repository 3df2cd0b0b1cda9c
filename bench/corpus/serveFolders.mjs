import { once } from 'node:events';
import { createReadStream, statSync } from 'node:fs';
import { createServer } from 'node:http';
import { extname, join } from 'node:path';

/** Lets a page do anything but reach another host. */
export const POLICY =
  "default-src 'self' 'unsafe-inline' 'unsafe-eval' data: blob:; form-action 'self'";

/** @type {Record<string, string>} */
const TYPES = {
  '.css': 'text/css; charset=utf-8',
  '.html': 'text/html; charset=utf-8',
  '.js': 'text/javascript; charset=utf-8',
  '.json': 'application/json',
  '.md': 'text/markdown; charset=utf-8',
  '.mjs': 'text/javascript; charset=utf-8',
  '.pdf': 'application/pdf',
  '.svg': 'image/svg+xml',
  '.wasm': 'application/wasm',
};

/**
 * Serves files on loopback, each from the first folder that has it.
 * @param {string[]} folders
 * @returns {Promise<{ url: string, close: () => Promise<void> }>}
 */
export function serveFolders(folders) {
  return listen(
    createServer((request, response) => {
      const file = findFile(folders, request.url ?? '/');
      if (!file) {
        // The browser asks for an icon by itself: a page without one has made no error.
        response.writeHead(request.url === '/favicon.ico' ? 204 : 404).end();
        return;
      }
      response.writeHead(200, {
        'Content-Type': TYPES[extname(file)] ?? 'application/octet-stream',
        'Content-Security-Policy': POLICY,
        'X-DNS-Prefetch-Control': 'off',
      });
      createReadStream(file).pipe(response);
    }),
  );
}

/**
 * Starts a server on loopback, on a port that the system picks.
 * @param {import('node:http').Server} server
 * @returns {Promise<{ url: string, close: () => Promise<void> }>}
 */
export async function listen(server) {
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const { port } = server.address();
  const close = async () => {
    server.close().closeAllConnections();
    await once(server, 'close');
  };
  return { url: `http://127.0.0.1:${port}/`, close };
}

/**
 * @param {string[]} folders
 * @param {string} address
 */
function findFile(folders, address) {
  try {
    // Joining to the root first drops every `..` that would lead out of a folder.
    const path = join('/', decodeURIComponent(address.split('?')[0]));
    return folders
      .map((folder) => join(folder, path, path.endsWith('/') ? 'index.html' : ''))
      .find((file) => statSync(file, { throwIfNoEntry: false })?.isFile());
  } catch {
    return undefined;
  }
}
