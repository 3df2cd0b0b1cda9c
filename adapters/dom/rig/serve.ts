import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import { replyTo } from '../protocol.js';

export type Handle<Request> = (request: Request) => Promise<unknown>;

/** Answers each line of standard input. The browser starts at the first. */
export async function serve<Request>(start: () => Promise<Handle<Request>>): Promise<never> {
  // Exiting is what ends the browser and removes its files, so every way out must be an exit.
  for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP']) process.on(signal, () => process.exit(1));
  process.stdout.on('error', () => process.exit(1));
  const scratch = mkdtempSync(join(tmpdir(), 'scrollproof-'));
  for (const variable of ['TMPDIR', 'TMP', 'TEMP']) process.env[variable] = scratch;
  const removeAtExit = (): void =>
    void process.on('exit', () => rmSync(scratch, { recursive: true, force: true, maxRetries: 5 }));
  removeAtExit();

  let started: Promise<Handle<Request>> | undefined;
  for await (const line of createInterface({ input: process.stdin })) {
    const request = JSON.parse(line) as Request & { id: number };
    // Once more, after the handler that ends the browser which writes there.
    started ??= start().finally(removeAtExit);
    const reply = await started
      .then((handle) => handle(request))
      .then((value) => ({ value }), replyTo);
    await new Promise((written) =>
      process.stdout.write(`${JSON.stringify({ id: request.id, ...reply })}\n`, written),
    );
  }
  process.exit(0);
}
