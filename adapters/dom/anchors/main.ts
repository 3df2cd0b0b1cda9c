import { createInterface } from 'node:readline';
import { replyTo } from '../protocol.js';
import { AnchorAdapter } from './AnchorAdapter.js';
import type { Request } from './requests.js';

const [browser, libraries] = process.argv.slice(2);
if (!browser || !libraries) {
  process.stderr.write('Start this adapter through "scrollproof run --subject css-anchors".\n');
  process.exit(2);
}

// Exiting is what ends the browser and removes its files, so every way out must be an exit.
for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP']) process.on(signal, () => process.exit(1));
process.stdout.on('error', () => process.exit(1));

let started: Promise<AnchorAdapter> | undefined;
for await (const line of createInterface({ input: process.stdin })) {
  const request = JSON.parse(line) as Request & { id: number };
  started ??= AnchorAdapter.start(browser, libraries);
  const reply = await started
    .then((adapter) => adapter.answer(request))
    .then((value) => ({ value }), replyTo);
  await new Promise((written) =>
    process.stdout.write(`${JSON.stringify({ id: request.id, ...reply })}\n`, written),
  );
}
process.exit(0);
