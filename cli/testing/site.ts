import { createHash } from 'node:crypto';
import { createServer } from 'node:http';
import { afterAll, beforeAll } from '@jest/globals';

/** A server on loopback that logs whatever could write. A page is its text, or a function of the response. */
export function site(pages) {
  const writes = [];
  const sockets = new Set();
  const server = createServer((request, response) => {
    const { pathname } = new URL(request.url, 'http://x');
    if (request.method !== 'GET') writes.push(`${request.method} ${pathname}`);
    const page = pages[pathname] ?? '';
    if (typeof page === 'function') return page(response);
    response.setHeader('content-type', pathname.endsWith('.js') ? 'text/javascript' : 'text/html');
    return response.end(page);
  });
  server.on('connection', (socket) => sockets.add(socket));
  server.on('upgrade', ({ url, headers }, socket) => {
    const accept = createHash('sha1')
      .update(`${headers['sec-websocket-key']}258EAFA5-E914-47DA-95CA-C5AB0DC85B11`)
      .digest('base64');
    socket.write(
      `HTTP/1.1 101 Switching Protocols\r\nUpgrade: websocket\r\nConnection: Upgrade\r\nSec-WebSocket-Accept: ${accept}\r\n\r\n`,
    );
    const TEXT_FRAME = 0x81;
    socket.on('data', ([first]) => first === TEXT_FRAME && writes.push(`WebSocket ${url}`));
    socket.on('error', () => {});
  });
  beforeAll(() => new Promise((done) => server.listen(0, '127.0.0.1', done)));
  afterAll(() => {
    for (const socket of sockets) socket.destroy();
    server.close();
  });
  return {
    url: (path) => `http://127.0.0.1:${server.address().port}${path}`,
    takeWrites: () => [...new Set(writes.splice(0))].toSorted((a, b) => a.localeCompare(b)),
  };
}
