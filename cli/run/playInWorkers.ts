import { fork } from 'node:child_process';
import { InputError } from '../../harness/base/errors/InputError.js';
import { messageOf } from '../../harness/base/errors/messageOf.js';
import { packagePath } from '../../harness/base/files/packageRoot.js';
import type { RunFacts } from '../../harness/play/results/Report.js';
import type { Result } from '../../harness/play/Result.js';
import { beforeDying } from '../../harness/base/beforeDying.js';
import { ProcessTree } from '../../harness/subjects/process/ProcessTree.js';
import type { OnResult } from './playAll.js';
import type { RunSettings } from './runOptions.js';

export type ToWorker =
  { readonly settings: RunSettings; readonly index: number; readonly count: number } | 'stop';

export type FromWorker =
  | { readonly result: Result; readonly index: number }
  | { readonly subject: RunFacts['subject'] }
  | { readonly error: string };

/** Each worker loads the same scenarios, plays its share on a subject of its own, and sends the results. */
export async function playInWorkers(
  count: number,
  settings: RunSettings,
  onResult: OnResult,
): Promise<RunFacts['subject']> {
  const workers = Array.from({ length: count }, () =>
    fork(packagePath('dist', 'worker.js'), {
      detached: process.platform !== 'win32',
      stdio: ['ignore', 2, 2, 'ipc'],
    }),
  );
  const stopAll = (): void => {
    for (const worker of workers)
      if (worker.connected) worker.send('stop' satisfies ToWorker, () => {});
  };
  const subjects: RunFacts['subject'][] = [];
  const errors: string[] = [];
  const finished = workers.map(async (worker, at) => {
    if (worker.pid === undefined) {
      const cause = await new Promise((done) => worker.on('error', done));
      errors.push(`worker ${at + 1} cannot be started: ${messageOf(cause)}.`);
      stopAll();
      return;
    }
    let isDone = false;
    const tree = new ProcessTree(worker);
    const release = beforeDying(() => tree.killAllButRoot());
    worker.on('message', (message: FromWorker) => {
      if ('result' in message) {
        if (onResult(message.result, message.index * count + at) === false) stopAll();
        return;
      }
      isDone = true;
      if ('subject' in message) subjects.push(message.subject);
      else errors.push(message.error);
    });
    worker.send({ settings, index: at + 1, count } satisfies ToWorker);
    await new Promise((done) => worker.on('close', done));
    tree.kill();
    release();
    if (!isDone) errors.push(`worker ${at + 1} ended before it had played its scenarios.`);
    if (errors.length > 0) stopAll();
  });
  await Promise.all(finished);
  const subject = subjects.find(({ version }) => version !== undefined) ?? subjects[0];
  if (errors.length > 0 || !subject) throw new InputError(errors[0] ?? 'no worker finished.');
  return subject;
}
