import type { Browser } from 'puppeteer-core';
import { beforeDying } from '../base/beforeDying.js';
import { ChromiumDriver } from './ChromiumDriver.js';
import type { OwnDriver } from './Driver.js';
import type { BrowserName } from './findBrowser.js';
import { FirefoxDriver } from './FirefoxDriver.js';
import { launchBrowser } from './launchBrowser.js';
import type { LaunchOptions } from './launchBrowser.js';

export interface BrowserOptions extends LaunchOptions {
  readonly deviceScale?: number | undefined;
}

const CLOSE_MS = 3000;

/** A browser that we have started, with a profile of its own. */
export class OwnBrowser {
  private readonly callOff = beforeDying(() => this.browser.process()?.kill('SIGKILL'));

  private constructor(
    private readonly browser: Browser,
    readonly name: BrowserName,
    readonly version: string,
    private readonly options: BrowserOptions,
  ) {}

  static async start(options: BrowserOptions): Promise<OwnBrowser> {
    const { name, browser } = await launchBrowser(options);
    const version = (await browser.version()).replace(/^.*\//, '');
    return new OwnBrowser(browser, name, version, options);
  }

  /** It shares no cookies, storage or cache with any other. */
  async newTab(): Promise<OwnDriver> {
    const page = await (await this.browser.createBrowserContext()).newPage();
    const options = { ...this.options, browser: `${this.name} ${this.version}` };
    return this.name === 'firefox'
      ? new FirefoxDriver(page, options)
      : ChromiumDriver.of(page, options);
  }

  async close(): Promise<void> {
    const timer = setTimeout(() => this.browser.process()?.kill('SIGKILL'), CLOSE_MS);
    await this.browser.close().catch(() => {});
    clearTimeout(timer);
    this.callOff();
  }
}
