import type { CDPSession, HTTPRequest, Page, Target } from 'puppeteer-core';
import type { Network, Realm } from '../Driver.js';
import type { Outgoing } from './Outgoing.js';

const ignore = (): void => {};

/** These stay open for as long as the page does. */
const ENDLESS = ['eventsource', 'media', 'websocket'];

/** The requests of one tab, in a browser that has no other. */
export class PuppeteerNetwork implements Network {
  private readonly pending = new Set<HTTPRequest>();
  private readonly sharedWorkers = new Map<Target, Realm>();
  private session: CDPSession | undefined;

  constructor(
    private readonly page: Page,
    private readonly isChromium: boolean,
  ) {}

  async intercept(lets: (request: Outgoing) => boolean): Promise<void> {
    const { page, pending } = this;
    page.on('request', (request) => {
      // A request that a page leaves behind is never told as finished.
      if (request.isNavigationRequest() && request.frame() === page.mainFrame()) pending.clear();
      if (!this.isChromium || !ENDLESS.includes(request.resourceType())) pending.add(request);
    });
    for (const end of ['requestfinished', 'requestfailed'] as const)
      page.on(end, (request) => void pending.delete(request));
    await (this.isChromium ? this.interceptInBrowser(lets) : this.interceptInPage(lets));
  }

  async stopIntercepting(): Promise<void> {
    await this.session?.detach().catch(ignore);
  }

  isLoading(): boolean {
    return [...this.pending].some(
      (request) => request.url().startsWith('http') && !request.response(),
    );
  }

  realms(): Realm[] {
    return [...this.page.frames(), ...this.page.workers(), ...this.sharedWorkers.values()];
  }

  onRealm(listener: (realm: Realm) => void): void {
    const { page, sharedWorkers } = this;
    for (const event of ['frameattached', 'framenavigated', 'workercreated'] as const)
      page.on(event, listener);
    if (!this.isChromium) return;
    const adopt = async (target: Target): Promise<void> => {
      const worker = await target.worker();
      if (!worker) return;
      sharedWorkers.set(target, worker);
      listener(worker);
    };
    page.browserContext().on('targetcreated', (target) => void adopt(target).catch(ignore));
    page.browserContext().on('targetdestroyed', (target) => void sharedWorkers.delete(target));
  }

  /** The browser's own session also sees service workers, pop-ups, and what is sent as a page goes. */
  private async interceptInBrowser(lets: (request: Outgoing) => boolean): Promise<void> {
    const session = (this.session = await this.page.browser().target().createCDPSession());
    session.on('Fetch.requestPaused', ({ requestId, request, resourceType }) => {
      const { method, url, postData: body } = request;
      const isBeacon = resourceType === 'Ping' || resourceType === 'CSPViolationReport';
      (lets({ method, url, body, isBeacon })
        ? session.send('Fetch.continueRequest', { requestId })
        : // After any other error a form's post would leave an error page.
          session.send('Fetch.failRequest', { requestId, errorReason: 'Aborted' })
      ).catch(ignore);
    });
    await session.send('Fetch.enable', { patterns: [{ urlPattern: 'http*' }] });
  }

  private async interceptInPage(lets: (request: Outgoing) => boolean): Promise<void> {
    const decide = async (request: HTTPRequest): Promise<void> => {
      const [method, url] = [request.method(), request.url()];
      const body = method === 'POST' ? await request.fetchPostData().catch(ignore) : undefined;
      const passes = lets({ method, url, body: body ?? undefined, isBeacon: false });
      await (passes ? request.continue() : request.abort());
    };
    this.page.on('request', (request) => void decide(request).catch(ignore));
    await this.page.setRequestInterception(true);
  }
}
