import { createServer, request as forward } from 'node:http';
import { connect } from 'node:net';
import { pipeline } from 'node:stream';
import { text } from 'node:stream/consumers';
import { POLICY, listen } from '../serveFolders.mjs';

/** @typedef {{ url: string, close: () => Promise<void> }} Served */

const OUTSIDE_LINK = /(<a\s[^>]*?href=["'])(?:https?:)?\/\/(?!127\.0\.0\.1[:/])[^"']*/gi;

/**
 * Stands in front of a server on loopback, so that its pages cannot load anything from another
 * host and the links in their HTML do not lead to one.
 * @param {Served} inner It is closed with the fence.
 * @param {string} path The page to open.
 * @returns {Promise<Served>}
 */
export async function fence(inner, path) {
  const port = Number(new URL(inner.url).port);
  const server = createServer((request, response) => {
    const { method, url } = request;
    const headers = { ...request.headers, 'accept-encoding': 'identity' };
    const asked = forward({ host: '127.0.0.1', port, method, path: url, headers, agent: false });
    asked.on('response', (answer) => void relay(answer, response).catch(() => response.destroy()));
    asked.on('error', () => response.destroy());
    request.pipe(asked);
  });
  server.on('upgrade', (request, socket) => tunnel(request, socket, port));
  const outer = await listen(server);
  const close = async () => {
    // The inner server goes first, since that is what ends the tunnels.
    await inner.close();
    await outer.close();
  };
  return { url: new URL(path, outer.url).href, close };
}

/**
 * @param {import('node:http').IncomingMessage} answer
 * @param {import('node:http').ServerResponse} response
 */
async function relay(answer, response) {
  const status = answer.statusCode ?? 502;
  const headers = {
    ...answer.headers,
    'content-security-policy': POLICY,
    'x-dns-prefetch-control': 'off',
  };
  if (!headers['content-type']?.startsWith('text/html')) {
    pipeline(answer, response.writeHead(status, headers), () => {});
    return;
  }
  // A browser does not follow a link to a `data:` address, but still draws it as a link.
  const html = (await text(answer)).replaceAll(OUTSIDE_LINK, '$1data:,');
  delete headers['content-length'];
  response.writeHead(status, headers).end(html);
}

/**
 * Passes a WebSocket through.
 * @param {import('node:http').IncomingMessage} request
 * @param {import('node:stream').Duplex} socket
 * @param {number} port
 */
function tunnel(request, socket, port) {
  const inner = connect(port, '127.0.0.1');
  const headers = Object.entries(request.headers).map((pair) => pair.join(': '));
  inner.write([`GET ${request.url} HTTP/1.1`, ...headers, '', ''].join('\r\n'));
  pipeline(socket, inner, socket, () => {});
}
