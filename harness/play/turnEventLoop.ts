import { setImmediate } from 'node:timers';

/** The canvas frees pixel buffers, and signals are heard, only when the event loop turns. */
export function turnEventLoop(): Promise<void> {
  return new Promise((resolve) => setImmediate(resolve));
}
