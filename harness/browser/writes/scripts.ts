/** Scripts for every frame and worker. They are text, since a worker has no script of ours. */

/**
 * No browser lets a driver intercept a WebSocket's messages. A heartbeat passes, or the server
 * would hang up. The script gives the addresses of what it has held since it last ran.
 */
export function holdSockets(allowed: readonly RegExp[] | null): string {
  return String.raw`(() => {
    const key = Symbol.for('scrollproof.sockets');
    if (!globalThis[key]) {
      const own = (globalThis[key] = { held: new Set() });
      const send = WebSocket.prototype.send;
      const heartbeat = /^([23]|p[io]ng|\{"type": ?"p[io]ng"\})$/i;
      WebSocket.prototype.send = function (message) {
        const passes =
          !own.allowed ||
          (typeof message === 'string' && heartbeat.test(message)) ||
          own.allowed.some((pattern) => pattern.test('WebSocket ' + this.url));
        if (passes) send.call(this, message);
        else own.held.add(this.url);
      };
    }
    const gate = globalThis[key];
    gate.allowed = ${allowed ? `[${allowed.join()}]` : 'null'};
    const held = [...gate.held].join(' ');
    gate.held.clear();
    return held;
  })()`;
}

/** The page is not told that it goes, and keeps nothing: it may have queued a held request, to send at its next load. */
export const FORGET = `(async () => {
  if (typeof document === 'undefined') return;
  for (const type of ['beforeunload', 'pagehide', 'visibilitychange', 'unload'])
    addEventListener(type, (event) => event.stopImmediatePropagation(), true);
  const duties = [
    async () => { for (const { name } of await indexedDB.databases()) indexedDB.deleteDatabase(name); },
    async () => { for (const worker of await navigator.serviceWorker.getRegistrations()) void worker.unregister(); },
  ];
  await Promise.allSettled(duties.map((duty) => duty()));
  localStorage.clear();
  sessionStorage.clear();
  Storage.prototype.setItem = () => {};
})()`;
