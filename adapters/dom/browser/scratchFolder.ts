import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

/** Makes a folder, and points Playwright's and the browser's temporary files into it. */
export function makeScratchFolder(): string {
  const folder = mkdtempSync(join(tmpdir(), 'scrollproof-'));
  for (const variable of ['TMPDIR', 'TMP', 'TEMP']) process.env[variable] = folder;
  return folder;
}

export function removeAtExit(folder: string): void {
  process.on('exit', () => rmSync(folder, { recursive: true, force: true, maxRetries: 5 }));
}
