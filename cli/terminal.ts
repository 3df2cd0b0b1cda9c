import { Console } from 'node:console';
import { fstatSync, writeFileSync } from 'node:fs';
import { Terminal } from '../harness/report/Terminal.js';

export const terminal = new Terminal(process.stdout);

const notes = new Terminal(process.stderr);

/** On standard error: a line that counts on a terminal, and one for each job anywhere else. */
export const progressLine = {
  show(job: string, done: number, total: number): void {
    if (notes.isInteractive) notes.progress(`${done + 1}/${total} ${job}`);
    else if (done === 0) notes.line(job);
  },
  end: (): void => notes.clear(),
};

/** What an adapter module logs must not end up inside a report. */
export function keepStdoutForReports(): void {
  globalThis.console = new Console(process.stderr);
}

export function onStdoutFailure(handle: (error: Error) => void): void {
  const { stdout } = process;
  stdout.on('error', handle);
  if (!fstatSync(stdout.fd).isFile()) return;
  // Node takes a write to a file for done even when the disk had room for only a part of it.
  // oxlint-disable-next-line no-underscore-dangle -- the name is Node's
  stdout._write = (chunk: Buffer, _encoding, done) => {
    try {
      writeFileSync(stdout.fd, chunk);
    } catch (error) {
      return done(error as Error);
    }
    return done();
  };
}

/** Afterwards all is written, or its failure has been told. */
export async function flushOutput(): Promise<void> {
  for (const stream of [process.stdout, process.stderr]) {
    // Even an empty write fails on a full device, and a command may have had nothing to say there.
    if (stream.writableLength > 0) await new Promise((done) => stream.write('', done));
  }
  await new Promise(setImmediate);
}

/** Waits while a slow reader catches up, so that long output does not pile up in memory. */
export async function letStdoutDrain(): Promise<void> {
  if (process.stdout.writableNeedDrain)
    await new Promise((done) => process.stdout.once('drain', done));
}
