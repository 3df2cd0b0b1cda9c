import { randomBytes, timingSafeEqual } from 'node:crypto';
import { createServer } from 'node:http';
import type { IncomingMessage, Server, ServerResponse } from 'node:http';
import type { AddressInfo } from 'node:net';
import { InputError } from '../../base/errors/InputError.js';
import { codeOf, messageOf } from '../../base/errors/messageOf.js';
import { Problem } from '../../base/errors/Problem.js';
import { buildPage } from '../../base/buildPage.js';
import { button } from '../../scenario/stepForms.js';
import { listOf, record } from '../../base/values/compounds.js';
import { boolean, count, finite, int, oneOf, string } from '../../base/values/scalars.js';
import { parseAs } from '../../base/values/ValueType.js';
import type { LiveRecording } from './LiveRecording.js';
import type { Batch } from './messages.js';

const MAX_BODY_BYTES = 1024 * 1024;

/** The steps that the events become are checked again, in full. */
const eventForm = record(
  {
    type: oneOf('event', [
      'move',
      'press',
      'release',
      'wheel',
      'key',
      'tick',
      'check',
      'frame',
      'leave',
      'finish',
    ]),
  },
  {
    x: int,
    y: int,
    button,
    notches: finite,
    shift: boolean,
    key: string,
    frames: count,
    path: string,
    name: string,
  },
);
const FIELDS_OF: Readonly<Record<string, string[]>> = {
  move: ['x', 'y'],
  key: ['key'],
  frame: ['name'],
};
const batchForm = record({ page: string, first: count, events: listOf(eventForm) });

export interface Served {
  readonly recording: LiveRecording;
  readonly url: string;
  /** Settles when the person presses Finish, or rejects when recording breaks down. */
  readonly ended: Promise<void>;
  /** Ends the recording after what is under way, and stops listening. */
  stop(): Promise<void>;
}

/** On loopback only. The port is taken first, since opening a recording replaces an older one. */
export async function servePage(port: number, open: () => Promise<LiveRecording>): Promise<Served> {
  const page = buildPage('recorder', 'scrollproof recorder');
  const server = await listen(port);
  try {
    return serve(server, page, await open());
  } catch (error) {
    server.close();
    throw error;
  }
}

function listen(port: number): Promise<Server> {
  const server = createServer();
  return new Promise((resolve, reject) => {
    const explain = (error: Error): string =>
      codeOf(error) === 'EADDRINUSE' ? 'it is in use' : messageOf(error);
    server.on('error', (error) =>
      reject(new InputError(`cannot listen on port ${port}: ${explain(error)}.`)),
    );
    server.listen(port, '127.0.0.1', () => resolve(server));
  });
}

/** A request needs the run's token, our own Host, and no other site's Origin. */
function serve(server: Server, html: string, recording: LiveRecording): Served {
  const token = randomBytes(18).toString('base64url');
  const applied = new Map<string, number>();
  let queue: Promise<unknown> = Promise.resolve();
  let end = (_failure?: Error): void => {};
  const ended = new Promise<void>(
    (resolve, reject) => (end = (failure) => (failure ? reject(failure) : resolve())),
  );

  const applyBatch = async ({ page, first, events }: Batch): Promise<string> => {
    for (const event of events.slice(Math.max(0, (applied.get(page) ?? 0) - first)))
      await recording.apply(event);
    applied.set(page, Math.max(applied.get(page) ?? 0, first + events.length));
    return JSON.stringify(await recording.view());
  };

  const handle = async (request: IncomingMessage, response: ServerResponse): Promise<void> => {
    const send = (status: number, type: string, body: string): void => {
      const headers = {
        'Cache-Control': 'no-store',
        'Referrer-Policy': 'same-origin',
        'X-Frame-Options': 'DENY',
        'X-Content-Type-Options': 'nosniff',
      };
      response
        .writeHead(status, { ...headers, 'Content-Type': `${type}; charset=utf-8` })
        .end(body);
    };
    const [path, query = ''] = (request.url ?? '').split('?');
    const refusal = refuse(request, new URLSearchParams(query).get('token') ?? '', token);
    if (refusal) return send(403, 'text/plain', refusal);
    if (request.method === 'GET' && path === '/') return send(200, 'text/html', html);
    if (request.method !== 'POST' || path !== '/events')
      return send(404, 'text/plain', 'There is nothing here.');
    const batch = await readBatch(request);
    if (typeof batch === 'string') return send(400, 'text/plain', batch);
    const view = queue.then(() => applyBatch(batch));
    queue = view.catch(() => {});
    try {
      const body = await view;
      if (recording.isFinished()) response.on('close', () => end());
      return send(200, 'application/json', body);
    } catch (error) {
      response.on('close', () => end(error as Error));
      return send(500, 'text/plain', messageOf(error));
    }
  };

  server.on('request', (request, response) => void handle(request, response));
  return {
    recording,
    url: `http://127.0.0.1:${(server.address() as AddressInfo).port}/?token=${token}`,
    ended,
    async stop() {
      server.close();
      await queue;
      server.closeAllConnections();
    },
  };
}

function refuse(
  { headers, method, socket }: IncomingMessage,
  given: string,
  token: string,
): string | null {
  // A site that points its own name at 127.0.0.1 still sends that name as the Host.
  if (
    ![`127.0.0.1:${socket.localPort}`, `localhost:${socket.localPort}`].includes(headers.host ?? '')
  )
    return 'Wrong Host.';
  const mayLackOrigin = method === 'GET' && headers.origin === undefined;
  if (!mayLackOrigin && headers.origin !== `http://${headers.host}`) return 'Wrong Origin.';
  const [a, b] = [Buffer.from(given), Buffer.from(token)];
  return a.length === b.length && timingSafeEqual(a, b)
    ? null
    : 'Wrong token. Open the address that "scrollproof record" printed.';
}

/** Gives the reason as a string if the body is no batch. */
async function readBatch(request: IncomingMessage): Promise<Batch | string> {
  try {
    const chunks: Buffer[] = [];
    let size = 0;
    for await (const chunk of request as AsyncIterable<Buffer>) {
      size += chunk.length;
      if (size <= MAX_BODY_BYTES) chunks.push(chunk);
    }
    if (size > MAX_BODY_BYTES) throw new Problem('the body is too long.');
    const batch = parseAs(batchForm, JSON.parse(Buffer.concat(chunks).toString()));
    if (batch.events.some((event) => FIELDS_OF[event.type]?.some((field) => !(field in event))))
      throw new Problem('an event lacks a field.');
    return batch as Batch;
  } catch (error) {
    return messageOf(error);
  }
}
