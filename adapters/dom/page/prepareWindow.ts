import type { Shared } from './types.js';

/** Runs before the page's own scripts, so that it sees all the work that they put off. */
export function prepareWindow(): void {
  const pending = new Map<string, number>();
  const requestFrame = window.requestAnimationFrame.bind(window);

  type Start = (callback: unknown, ...rest: unknown[]) => number;
  const watch = (start: string, cancel: string): void => {
    const originalStart = Reflect.get(window, start) as Start;
    const originalCancel = Reflect.get(window, cancel) as (id: number) => void;
    const watchedStart: Start = (callback, ...rest) => {
      if (typeof callback !== 'function') return originalStart(callback, ...rest);
      const id = originalStart(
        (...args: unknown[]) => {
          pending.delete(start + id);
          Reflect.apply(callback, window, args);
        },
        ...rest,
      );
      pending.set(start + id, Number(rest[0]) || 0);
      return id;
    };
    Reflect.set(window, start, watchedStart);
    Reflect.set(window, cancel, (id: number) => {
      pending.delete(start + id);
      originalCancel(id);
    });
  };
  watch('setTimeout', 'clearTimeout');
  watch('requestAnimationFrame', 'cancelAnimationFrame');

  // The browser's menu would take the input that follows a right press.
  window.addEventListener('contextmenu', (event) => event.preventDefault(), true);

  const views: Shared['views'] = new Map();
  window.scrollproof = {
    views,
    pending,
    // A message is handled after the frame's other callbacks, its observers and its layout.
    nextFrame: () =>
      new Promise((done) => {
        const { port1, port2 } = new MessageChannel();
        port1.addEventListener('message', () => done(port1.close()));
        port1.start();
        requestFrame(() => port2.postMessage(null));
      }),
    view(name) {
      const view = views.get(name);
      if (!view?.parts) throw new Error(`there is no view named "${name}"`);
      return view as ReturnType<Shared['view']>;
    },
    read() {
      throw new Error('the page has reloaded itself, or gone to another address');
    },
  };
}
