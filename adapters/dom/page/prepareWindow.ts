import type { Shared } from './types.js';

/** Runs before the page's own scripts, so that it sees all the work that they put off. */
export function prepareWindow(): void {
  const startTimer = window.setTimeout.bind(window);
  const requestPlainFrame = window.requestAnimationFrame.bind(window);
  const requestFrame = (callback: () => void): number =>
    requestPlainFrame(() => {
      window.scrollproof.hurry?.();
      callback();
    });

  type Start = (callback: unknown, ...rest: unknown[]) => number;
  const watch = (start: string, cancel: string): Map<number, number> => {
    const pending = new Map<number, number>();
    const originalStart = Reflect.get(window, start) as Start;
    const originalCancel = Reflect.get(window, cancel) as (id: number) => void;
    const watchedStart: Start = (callback, ...rest) => {
      if (typeof callback !== 'function') return originalStart(callback, ...rest);
      const id = originalStart(
        (...args: unknown[]) => {
          pending.delete(id);
          Reflect.apply(callback, window, args);
        },
        ...rest,
      );
      pending.set(id, Number(rest[0]) || 0);
      return id;
    };
    Reflect.set(window, start, watchedStart);
    Reflect.set(window, cancel, (id: number) => {
      pending.delete(id);
      originalCancel(id);
    });
    return pending;
  };

  const guardInput = (): void => {
    // The browser's menu would take the input that follows a right press, and a middle one pastes.
    // A selection, even one that starts beside a view, has the browser scroll it.
    for (const type of ['contextmenu', 'paste', 'selectstart'])
      window.addEventListener(type, (event) => event.preventDefault(), true);
    // A move is handled in a frame of its own.
    window.addEventListener('pointermove', () => window.scrollproof.hurry?.(), true);
  };
  guardInput();

  const views: Shared['views'] = new Map();
  window.scrollproof = {
    views,
    timers: watch('setTimeout', 'clearTimeout'),
    frames: watch('requestAnimationFrame', 'cancelAnimationFrame'),
    pause: (ms) => new Promise((done) => startTimer(done, ms)),
    guardInput,
    frameStart: () => new Promise((done) => requestFrame(() => done())),
    // A message is handled after the frame's other callbacks, its observers and its layout.
    nextFrame: () =>
      new Promise((done) => {
        const { port1, port2 } = new MessageChannel();
        port1.addEventListener('message', () => done(port1.close()));
        port1.start();
        requestFrame(() => port2.postMessage(null));
      }),
    // Nothing in a style sheet may make a size other than the one that was asked for.
    fixSize({ style }, width, height) {
      Object.assign(style, { boxSizing: 'border-box', flex: 'none' });
      Object.assign(style, { minWidth: '0', minHeight: '0', maxWidth: 'none', maxHeight: 'none' });
      Object.assign(style, { width: `${width}px`, height: `${height}px` });
    },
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
