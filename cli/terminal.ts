import { Console } from 'node:console';
import { Terminal } from '../harness/report/Terminal.js';

export const terminal = new Terminal(process.stdout);

/** What an adapter module logs must not end up inside a report. */
export function keepStdoutForReports(): void {
  globalThis.console = new Console(process.stderr);
}

/** Waits while a slow reader catches up, so that long output does not pile up in memory. */
export async function letStdoutDrain(): Promise<void> {
  if (process.stdout.writableNeedDrain)
    await new Promise((done) => process.stdout.once('drain', done));
}
