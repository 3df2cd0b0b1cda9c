import { spawn } from 'node:child_process';
import { existsSync, statSync, watch } from 'node:fs';
import { basename, dirname, resolve } from 'node:path';
import { isInside } from '../../harness/base/files/displayPath.js';
import { DEFAULT_OUTPUT } from '../options.js';
import { terminal } from '../terminal.js';
import type { RunSettings } from './runOptions.js';

const QUIET_MS = 100;

/** Each run is a new process, so that a changed adapter module is loaded afresh. It ends only with a signal. */
export async function watchAndRun(settings: RunSettings): Promise<never> {
  const args = process.argv.slice(1).filter((word) => !/^--watch(=|$)/.test(word));
  const reportFiles = (settings.reporter ?? []).flatMap((spec) => /=(.+)/.exec(spec)?.[1] ?? []);
  const ownOutput = [
    settings.out ?? DEFAULT_OUTPUT,
    ...reportFiles,
    ...(settings.updateExpectedFailures ? [settings.expectedFailures ?? ''] : []),
  ];
  let isStale = true;
  let wake = (): void => {};
  const onChange = (file: string): void => {
    if (/^\.|\.png$|~$/i.test(basename(file)) || ownOutput.some((output) => isInside(output, file)))
      return;
    isStale = true;
    wake();
  };
  const adapterWords =
    settings.adapter === undefined ? [] : [settings.adapter, ...settings.adapter.split(/["']|\s+/)];
  const inputs = [
    ...settings.paths,
    settings.subject,
    settings.expectedFailures,
    settings.config,
    ...adapterWords,
  ];
  for (const path of inputs)
    if (typeof path === 'string' && existsSync(path)) watchPath(path, onChange);
  // Keeps the process alive even with nothing to watch.
  setInterval(() => {}, 60_000);
  for (;;) {
    if (!isStale) await new Promise<void>((done) => (wake = done));
    await new Promise((done) => setTimeout(done, QUIET_MS));
    isStale = false;
    await new Promise((done) =>
      spawn(process.execPath, args, { stdio: 'inherit' }).on('close', done),
    );
    terminal.line(terminal.paint('dim', '\nWatching for changes. Ctrl-C ends.'));
  }
}

/** Editors replace a file when they save it, so a file is watched through its folder. */
function watchPath(path: string, onChange: (file: string) => void): void {
  const isFolder = statSync(path).isDirectory();
  const folder = isFolder ? path : dirname(path);
  watch(folder, { recursive: isFolder }, (_, name) => {
    if (name && (isFolder || name === basename(path))) onChange(resolve(folder, name));
  }).on('error', () => onChange(path));
}
