import { rmSync } from 'node:fs';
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
  private readonly callOff = beforeDying(() => this.kill());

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

  isAlive(): boolean {
    return this.browser.connected;
  }

  /** It is given no chance to send what a page has kept for its end. Its profile goes too. */
  kill(): void {
    const child = this.browser.process();
    if (!child?.pid) return;
    const isRunning = child.exitCode === null && child.signalCode === null;
    try {
      // It leads a group of its own, whose other processes write to the profile too.
      if (isRunning) process.kill(process.platform === 'win32' ? child.pid : -child.pid, 'SIGKILL');
      const profile = /--(?:user-data-dir=|profile\n)(.*puppeteer_dev_.*)/.exec(
        child.spawnargs.join('\n'),
      )?.[1];
      if (profile) rmSync(profile, { recursive: true, force: true, maxRetries: 3 });
    } catch {
      // It has just ended, or Windows still holds a file, which Puppeteer removes later.
    }
  }

  async close(): Promise<void> {
    const timer = setTimeout(() => this.kill(), CLOSE_MS);
    // While the browser is there to hold what its pages send as they go.
    for (const context of this.browser.browserContexts().slice(1))
      await context.close().catch(() => {});
    await this.browser.close().catch(() => {});
    clearTimeout(timer);
    this.callOff();
  }
}
