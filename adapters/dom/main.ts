import { createInterface } from 'node:readline';
import { messageOf, replyTo } from './protocol.js';
import type { Request } from './protocol.js';
import { start } from './start.js';
import type { Started } from './start.js';
import { ownPageSubject } from './subjects/ownPageSubject.js';

const [browser, libraries, subject, config] = process.argv.slice(2);
if (process.argv[2] === '--check-config') {
  try {
    ownPageSubject(process.argv[3] ?? '');
  } catch (error) {
    process.stderr.write(messageOf(error));
    process.exit(2);
  }
  process.exit(0);
}
if (!browser || !libraries || !subject) {
  process.stderr.write('Start this adapter through "scrollproof run --subject NAME".\n');
  process.exit(2);
}

// Exiting is what ends the browser and removes its files, so every way out must be an exit.
for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP']) process.on(signal, () => process.exit(1));
process.stdout.on('error', () => process.exit(1));

let started: Promise<Started> | undefined;
for await (const line of createInterface({ input: process.stdin })) {
  const request = JSON.parse(line) as Request & { id: number };
  started ??= start({ browser, libraries, subject, config });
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
