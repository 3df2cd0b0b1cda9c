import { createInterface } from 'node:readline';
import { replyTo } from '../protocol.js';
import type { ListRequest } from './protocol.js';
import { start } from './start.js';
import type { Started } from './start.js';

const [browser, libraries, subject, bundle, version] = process.argv.slice(2);
if (!browser || !libraries || !subject || !bundle) {
  process.stderr.write('Start this adapter through "scrollproof run --subject NAME".\n');
  process.exit(2);
}

// Exiting is what ends the browser and removes its files, so every way out must be an exit.
for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP']) process.on(signal, () => process.exit(1));
process.stdout.on('error', () => process.exit(1));

let started: Promise<Started> | undefined;
for await (const line of createInterface({ input: process.stdin })) {
  const request = JSON.parse(line) as ListRequest & { id: number };
  started ??= start({ browser, libraries, subject, bundle, version });
  const reply = await started
    .then(({ adapter, handshake }) =>
      request.op === 'hello' ? handshake : adapter.handle(request),
    )
    .then((value) => ({ value }), replyTo);
  await new Promise((written) =>
    process.stdout.write(`${JSON.stringify({ id: request.id, ...reply })}\n`, written),
  );
}
process.exit(0);
