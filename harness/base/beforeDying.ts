export const SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const;
const duties = new Set<() => void>();

/** Does this on exit or on a signal, so that what we started does not outlive us. Gives a way to call it off. */
export function beforeDying(duty: () => void): () => void {
  if (duties.size === 0) {
    process.on('exit', doAll);
    for (const signal of SIGNALS) process.on(signal, onSignal);
  }
  duties.add(duty);
  return () => callOff(duty);
}

function callOff(duty: () => void): void {
  duties.delete(duty);
  if (duties.size > 0) return;
  process.off('exit', doAll);
  for (const signal of SIGNALS) process.off(signal, onSignal);
}

function doAll(): void {
  for (const duty of duties) {
    duty();
    callOff(duty);
  }
}

function onSignal(signal: NodeJS.Signals): void {
  // A command with a handler of its own, such as the recorder, closes its subject itself.
  if (process.listenerCount(signal) > 1) return;
  doAll();
  // Windows can tell of SIGHUP, but cannot send it.
  process.kill(process.pid, process.platform === 'win32' ? 'SIGTERM' : signal);
}
