import type { Browser, CDPSession, Page } from 'playwright-core';
import { hurryFrames } from '../page/hurryFrames.js';
import { installReader } from '../page/installReader.js';
import { prepareWindow } from '../page/prepareWindow.js';
import { Threw } from '../protocol.js';
import type { Pair } from '../protocol.js';
import { BrowserTab } from './BrowserTab.js';

interface Exception {
  readonly text: string;
  readonly exception?: { className?: string; description?: string; value?: unknown };
}

/** A tab of Chromium. */
export class Tab extends BrowserTab {
  private constructor(
    readonly page: Page,
    readonly cdp: CDPSession,
  ) {
    super();
  }

  static async open(browser: Browser, hurries: boolean): Promise<Tab> {
    const page = await browser.newPage({ viewport: null, colorScheme: 'light' });
    const tab = new Tab(page, await page.context().newCDPSession(page));
    page.on('requestfailed', (request) => {
      process.stderr.write(`The page could not load ${request.url()}\n`);
    });
    // On the session that also evaluates, an error arrives before the result that follows it.
    tab.cdp.on('Runtime.exceptionThrown', ({ exceptionDetails }) => {
      const thrown = exceptionDetails.exception?.className ?? 'Error';
      tab.uncaught ??= new Threw(thrown, describe(exceptionDetails));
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

  pressKey(key: string): Promise<void> {
    return this.page.keyboard.press(key);
  }

  async screenshot([width, height]: Pair = this.size): Promise<string> {
    const isWhole = width === this.size[0] && height === this.size[1];
    const { data } = await this.cdp.send('Page.captureScreenshot', {
      optimizeForSpeed: true,
      ...(!isWhole && { clip: { x: 0, y: 0, width, height, scale: 1 } }),
    });
    return data;
  }

  protected async evaluate(expression: string): Promise<unknown> {
    const { result, exceptionDetails } = await this.cdp.send('Runtime.evaluate', {
      expression,
      awaitPromise: true,
      returnByValue: true,
    });
    if (exceptionDetails) throw new Error(describe(exceptionDetails));
    return result.value;
  }

  protected async setWindowSize([width, height]: Pair): Promise<void> {
    await this.cdp.send('Emulation.setDeviceMetricsOverride', {
      width,
      height,
      deviceScaleFactor: 1,
      mobile: false,
    });
  }
}

function describe({ text, exception }: Exception): string {
  const said = exception?.description ?? JSON.stringify(exception?.value) ?? text;
  return said.replace(/^\w*Error: /, '').replace(/\n\s+at [^]*/, '');
}
