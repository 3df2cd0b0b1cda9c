import type { Browser, CDPSession, Page } from 'playwright-core';
import { hurryFrames } from '../page/hurryFrames.js';
import { installReader } from '../page/installReader.js';
import { prepareWindow } from '../page/prepareWindow.js';
import { renewDocument } from '../page/renewDocument.js';
import type { Reading } from '../page/types.js';
import { Threw } from '../protocol.js';
import type { Pair } from '../protocol.js';

interface Exception {
  readonly text: string;
  readonly exception?: { className?: string; description?: string; value?: unknown };
}

/** The one page that every scenario is played in. */
export class Tab {
  private size: Pair = [0, 0];
  private uncaught: Exception | null = null;

  private constructor(
    readonly page: Page,
    readonly cdp: CDPSession,
  ) {}

  static async open(browser: Browser, hurries: boolean): Promise<Tab> {
    const page = await browser.newPage({ viewport: null, colorScheme: 'light' });
    const tab = new Tab(page, await page.context().newCDPSession(page));
    page.on('requestfailed', (request) => {
      process.stderr.write(`The page could not load ${request.url()}\n`);
    });
    // On the session that also evaluates, an error arrives before the result that follows it.
    tab.cdp.on('Runtime.exceptionThrown', ({ exceptionDetails }) => {
      tab.uncaught ??= exceptionDetails;
    });
    await tab.cdp.send('Runtime.enable');
    await page.addInitScript(
      `(${String(prepareWindow)})(); ${hurries ? `(${String(hurryFrames)})()` : ''}`,
    );
    return tab;
  }

  async load(url: string, size: Pair): Promise<void> {
    await this.resize(size);
    this.uncaught = null;
    const response = await this.page.goto(url);
    if (response && response.status() >= 400)
      throw new Error(`${url} answers with the status ${response.status()}`);
    // A sideways turn of the wheel past the start would go back to the page before.
    await this.cdp.send('Page.resetNavigationHistory');
    await this.run(installReader);
  }

  /** Empties the page without loading another, and gives it a style sheet and a script. */
  async renew(styles: string, script: string, size: Pair): Promise<void> {
    await this.resize(size);
    await this.run(renewDocument, styles, script);
    this.uncaught = null;
  }

  /** Runs a function of `page/` in the page. Only its text gets there, so it can use no import. */
  async run<A extends unknown[], R>(action: (...args: A) => R, ...args: A): Promise<Awaited<R>> {
    const { result, exceptionDetails } = await this.cdp.send('Runtime.evaluate', {
      expression: `(${String(action)})(...${JSON.stringify(args)})`,
      awaitPromise: true,
      returnByValue: true,
    });
    if (exceptionDetails) throw new Error(describe(exceptionDetails));
    return result.value as Awaited<R>;
  }

  read(name: string): Promise<Reading> {
    return this.run((view) => window.scrollproof.read(view), name);
  }

  /** Throws the first error that the page's scripts have not caught since the last call. */
  throwUncaught(): void {
    const { uncaught } = this;
    this.uncaught = null;
    if (uncaught) throw new Threw(uncaught.exception?.className ?? 'Error', describe(uncaught));
  }

  /** The window never shrinks within a scenario. Says whether it grew. */
  async growTo([width, height]: Pair): Promise<boolean> {
    return this.resize([Math.max(width, this.size[0]), Math.max(height, this.size[1])]);
  }

  /** A base64 PNG of the window, or of that much of its top left corner. */
  async screenshot([width, height]: Pair = this.size): Promise<string> {
    const isWhole = width === this.size[0] && height === this.size[1];
    const { data } = await this.cdp.send('Page.captureScreenshot', {
      optimizeForSpeed: true,
      ...(!isWhole && { clip: { x: 0, y: 0, width, height, scale: 1 } }),
    });
    return data;
  }

  private async resize([width, height]: Pair): Promise<boolean> {
    if (width === this.size[0] && height === this.size[1]) return false;
    this.size = [width, height];
    await this.cdp.send('Emulation.setDeviceMetricsOverride', {
      width,
      height,
      deviceScaleFactor: 1,
      mobile: false,
    });
    return true;
  }
}

function describe({ text, exception }: Exception): string {
  const said = exception?.description ?? JSON.stringify(exception?.value) ?? text;
  return said.replace(/^\w*Error: /, '').replace(/\n\s+at [^]*/, '');
}
