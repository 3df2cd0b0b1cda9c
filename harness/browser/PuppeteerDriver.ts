import type { KeyInput, Page } from 'puppeteer-core';
import type { Network } from './Driver.js';
import type { Pair } from './geometry.js';
import { PuppeteerNetwork } from './writes/PuppeteerNetwork.js';

export interface DriverOptions {
  /** The browser, with its version. */
  readonly browser: string;
  readonly headed?: boolean | undefined;
  readonly deviceScale?: number | undefined;
}

/** So that a person can follow it. */
const HEADED_PAUSE_MS = 250;

/** What is the same over Chromium's protocol and over WebDriver BiDi. */
export abstract class PuppeteerDriver {
  readonly browser: string;
  readonly isLate = false;
  readonly network: Network;
  private size: Pair | null = null;

  constructor(
    protected readonly page: Page,
    protected readonly options: DriverOptions,
  ) {
    this.browser = options.browser;
    this.network = new PuppeteerNetwork(page, options.browser.startsWith('chromium'));
    page.on('dialog', (dialog) => {
      (dialog.type() === 'beforeunload' ? dialog.accept() : dialog.dismiss()).catch(() => {});
    });
  }

  protected abstract setWindowSize(size: Pair): Promise<void>;

  async addScript(script: string): Promise<void> {
    await this.page.evaluateOnNewDocument(script);
  }

  async load(
    url: string,
    waitUntil: 'load' | 'domcontentloaded',
    timeout: number,
  ): Promise<number | undefined> {
    return (await this.page.goto(url, { waitUntil, timeout }))?.status();
  }

  async navigate(how: 'reload' | 'back', timeout: number): Promise<void> {
    await this.page[how === 'back' ? 'goBack' : 'reload']({
      waitUntil: 'domcontentloaded',
      timeout,
    });
  }

  key(key: string): Promise<void> {
    return this.shown(this.page.keyboard.press(key as KeyInput));
  }

  windowSize(): Pair | null {
    return this.size;
  }

  resizeWindow(size: Pair): Promise<void> {
    this.size = size;
    return this.setWindowSize(size);
  }

  onFailedRequest(listener: (url: string) => void): void {
    this.page.on('requestfailed', (request) => listener(request.url()));
  }

  async close(): Promise<void> {
    await this.page.browserContext().close();
    await this.network.stopIntercepting();
  }

  protected async shown(input: Promise<void>): Promise<void> {
    await input;
    if (this.options.headed) await new Promise((done) => setTimeout(done, HEADED_PAUSE_MS));
  }
}
