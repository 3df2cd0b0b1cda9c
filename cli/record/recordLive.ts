import { spawn } from 'node:child_process';
import { journalFileOf } from '../../harness/recording/Journal.js';
import { LiveRecording } from '../../harness/recording/live/LiveRecording.js';
import type { LiveSetup } from '../../harness/recording/live/LiveRecording.js';
import { servePage } from '../../harness/recording/live/servePage.js';
import { plainLine } from '../../harness/base/escape.js';
import { terminal } from '../terminal.js';

const SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const;

/** Serves the page until Finish is pressed or a signal comes, and gives the number of steps saved. */
export async function recordLive(
  setup: LiveSetup,
  port: number,
  shouldOpen: boolean,
): Promise<number> {
  const served = await servePage(port, () => LiveRecording.open(setup));
  const { recording } = served;
  const signalled = new Promise((done) => {
    for (const signal of SIGNALS) process.on(signal, done);
  });
  try {
    terminal.line(`Record at ${served.url}`);
    terminal.line(
      plainLine(
        `Each step goes to ${journalFileOf(setup.file)} at once. Press Finish on the page, or Ctrl-C here, to end.`,
      ),
    );
    if (shouldOpen) openInBrowser(served.url);
    await Promise.race([served.ended, signalled]).finally(() => served.stop());
    await recording.apply({ type: 'finish' });
  } finally {
    recording.close();
  }
  return recording.close();
}

function openInBrowser(url: string): void {
  const openers: Record<string, string[]> = {
    darwin: ['open'],
    win32: ['rundll32', 'url.dll,FileProtocolHandler'],
  };
  const [command = 'xdg-open', ...args] = openers[process.platform] ?? [];
  spawn(command, [...args, url], { stdio: 'ignore', detached: true })
    .on('error', () => terminal.line('No browser could be opened; open the address yourself.'))
    .unref();
}
