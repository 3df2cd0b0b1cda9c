interface Timer {
  readonly due: number;
  fire(): void;
}

/** From now on the page's timeouts and clocks move only by `advanceTimers`. */
export function stopTimers(): void {
  const shared = window.scrollproof;
  const waiting = new Map<number, Timer>();
  const epoch = Date.now();
  let now = 0;
  let lastId = 0;

  const cancel = (id: number): void => {
    waiting.delete(id);
    shared.timers.delete(id);
  };
  const start = (
    callback: (...args: unknown[]) => void,
    ms?: number,
    ...args: unknown[]
  ): number => {
    const delay = Math.max(0, Number(ms) || 0);
    waiting.set(++lastId, { due: now + delay, fire: () => callback(...args) });
    shared.timers.set(lastId, delay);
    return lastId;
  };
  Object.assign(window, { setTimeout: start, clearTimeout: cancel });
  Date.now = () => epoch + now;
  performance.now = () => now;

  shared.advanceTimers = async (ms) => {
    const end = now + ms;
    for (;;) {
      const [next] = [...waiting].toSorted(([, a], [, b]) => a.due - b.due);
      if (!next || next[1].due > end) break;
      const [id, timer] = next;
      cancel(id);
      now = Math.max(now, timer.due);
      try {
        timer.fire();
      } catch (error) {
        reportError(error);
      }
      // Lets its promises go on, and ends a chain of timers that have no delay.
      await Promise.resolve();
      now += 0.01;
    }
    now = Math.max(now, end);
  };
}
