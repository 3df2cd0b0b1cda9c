import { messageOf } from '../harness/base/errors/messageOf.js';
import { takeShard } from '../harness/play/results/shards.js';
import { playAll } from './run/playAll.js';
import type { FromWorker, ToWorker } from './run/playInWorkers.js';
import { planRun } from './run/planRun.js';

let isStopped = false;

function send(message: FromWorker): Promise<unknown> {
  return new Promise((done) => process.send?.(message, done));
}

async function work(job: Exclude<ToWorker, 'stop'>): Promise<void> {
  try {
    const share = takeShard(planRun(job.settings).scenarios, job);
    const subject = await playAll(share, job.settings, async (result, index) => {
      await send({ result, index });
      // The parent's "stop" is heard only when the event loop turns.
      await new Promise(setImmediate);
      return !isStopped;
    });
    await send({ subject });
  } catch (error) {
    await send({ error: messageOf(error) });
  }
  process.exit(0);
}

process.on('disconnect', () => process.exit(2));
process.on('message', (message: ToWorker) => {
  if (message === 'stop') isStopped = true;
  else void work(message);
});
