import type { Network, Realm } from '../Driver.js';

interface Route {
  request(): { method(): string; url(): string; postData(): string | null; resourceType(): string };
  abort(reason: 'aborted'): Promise<void>;
  fallback(): Promise<void>;
}

/** The little of Playwright's `Page` that this uses. */
export interface RoutedPage {
  route(url: string, handler: (route: Route) => Promise<void>): Promise<unknown>;
  unroute(url: string, handler: (route: Route) => Promise<void>): Promise<void>;
  frames(): Realm[];
  workers(): Realm[];
  on(event: never, listener: never): unknown;
  off(event: never, listener: never): unknown;
}

const EVENTS = ['frameattached', 'framenavigated', 'worker'];
const EVERY_URL = '**/*';

/** What it lets through goes on to the test's own routes. */
export function playwrightNetwork(page: RoutedPage): Network {
  const undo: (() => unknown)[] = [];
  return {
    async intercept(lets) {
      const handler = (route: Route): Promise<void> => {
        const request = route.request();
        const passes = lets({
          method: request.method(),
          url: request.url(),
          body: request.postData() ?? undefined,
          isBeacon: request.resourceType() === 'ping',
        });
        return (passes ? route.fallback() : route.abort('aborted')).catch(() => {});
      };
      await page.route(EVERY_URL, handler);
      undo.push(() => page.unroute(EVERY_URL, handler));
    },
    async stopIntercepting() {
      for (const step of undo.splice(0)) await step();
    },
    // The test has waited for its page.
    isLoading: () => false,
    realms: () => [...page.frames(), ...page.workers()],
    onRealm(listener) {
      for (const event of EVENTS) {
        page.on(event as never, listener as never);
        undo.push(() => page.off(event as never, listener as never));
      }
    },
  };
}
