import { messageOf } from '../harness/base/errors/messageOf.js';
import { takeShard } from '../harness/play/results/shards.js';
import { ownProcess } from './ownProcess.js';
import { playAll } from './run/playAll.js';
import type { FromWorker, ToWorker } from './run/playInWorkers.js';
import { planRun } from './run/planRun.js';

const end = ownProcess();
const sendToParent = process.send?.bind(process);
// A module that finds it may announce itself to what it takes for a process manager.
delete process.send;
let isStopped = false;

function send(message: FromWorker): Promise<unknown> {
  return new Promise((done) => sendToParent?.(message, done));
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
  end(0);
}

process.on('disconnect', () => end(2));
process.on('message', (message: ToWorker) => {
  if (message === 'stop') isStopped = true;
  else void work(message);
});
