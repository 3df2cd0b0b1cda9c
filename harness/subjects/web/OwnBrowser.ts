import type { Browser, CDPSession, KeyInput, Page } from 'puppeteer-core';
import { messageOf } from '../../base/errors/messageOf.js';
import { beforeDying } from '../process/beforeDying.js';
import type { Deadlines } from '../Subject.js';
import { USUAL_WINDOW } from './Agent.js';
import type { BrowserName, Pair } from './Agent.js';
import type { Driver } from './Driver.js';
import { launchBrowser } from './launchBrowser.js';
import { urlOf } from './pageAddress.js';
import { agentScript, PageError, Tab } from './Tab.js';

export interface BrowserOptions {
  readonly browser?: BrowserName | undefined;
  readonly headed?: boolean | undefined;
  readonly window?: Pair | undefined;
  readonly deviceScale?: number | undefined;
}

const CLOSE_MS = 3000;
/** So that a person can follow it. */
const HEADED_PAUSE_MS = 250;

/** A browser that we have started, with a profile of its own. */
export class OwnBrowser {
  private page: Page | undefined;
  private readonly callOff = beforeDying(() => this.browser.process()?.kill('SIGKILL'));

  private constructor(
    private readonly browser: Browser,
    readonly name: BrowserName,
    readonly version: string,
    private readonly options: BrowserOptions,
    private readonly deadlines: Deadlines,
  ) {}

  static async start(
    addresses: readonly string[],
    options: BrowserOptions,
    deadlines: Deadlines,
  ): Promise<OwnBrowser> {
    const opensFiles = addresses.map(urlOf).some((url) => url.startsWith('file:'));
    const { name, browser } = await launchBrowser({
      ...options,
      opensFiles,
      startupMs: deadlines.startupMs,
    });
    const version = (await browser.version()).replace(/^.*\//, '');
    return new OwnBrowser(browser, name, version, options, deadlines);
  }

  /** The page before it is closed. */
  async open(address: string): Promise<Tab> {
    const { stepMs, startupMs } = this.deadlines;
    // One that hangs may never close.
    void this.page?.close().catch(() => {});
    const page = (this.page = await this.browser.newPage());
    page.on('dialog', (dialog) => void dialog.dismiss().catch(() => {}));
    const load = async (): Promise<void> => {
      const refuse = (cause: string): PageError =>
        new PageError(`the page did not load: ${cause}.`, { file: address });
      const response = await page
        .goto(urlOf(address), {
          waitUntil: 'domcontentloaded',
          timeout: Math.min(startupMs, 3 * stepMs),
        })
        .catch((error: unknown) => {
          throw refuse(describeLoadError(messageOf(error)));
        });
      if (response && response.status() >= 400)
        throw refuse(`its server answers with the status ${response.status()}`);
      await tab.enter();
    };
    const tab = new Tab({ ...this.driverOf(page), reload: load }, address, stepMs);
    await tab.driver.resizeWindow(this.options.window ?? USUAL_WINDOW);
    await page.evaluateOnNewDocument(agentScript());
    await load();
    return tab;
  }

  async close(): Promise<void> {
    const timer = setTimeout(() => this.browser.process()?.kill('SIGKILL'), CLOSE_MS);
    await this.browser.close().catch(() => {});
    clearTimeout(timer);
    this.callOff();
  }

  private driverOf(page: Page): Driver {
    const { name, options } = this;
    const { mouse, keyboard } = page;
    let cdp: Promise<CDPSession> | undefined;
    const shown = async (input: Promise<void>): Promise<void> => {
      await input;
      if (options.headed) await new Promise((done) => setTimeout(done, HEADED_PAUSE_MS));
    };
    return {
      browser: `${name} ${this.version}`,
      hurries: name === 'chromium' && !options.headed,
      reachesOutside: name === 'chromium',
      isLate: false,
      evaluate: (expression) => page.evaluate(expression),
      move: ([x, y]) => shown(mouse.move(x, y)),
      button: (button, isDown) => (isDown ? mouse.down({ button }) : mouse.up({ button })),
      wheel: ([deltaX, deltaY]) => shown(mouse.wheel({ deltaX, deltaY })),
      key: (key) => shown(keyboard.press(key as KeyInput)),
      screenshot: async (part) => {
        const clip = part && {
          x: part.box[0] + part.scrolled[0],
          y: part.box[1] + part.scrolled[1],
          width: part.box[2],
          height: part.box[3],
        };
        if (name === 'firefox')
          return page.screenshot({ captureBeyondViewport: false, ...(clip && { clip }) });
        // Puppeteer's own would cut the window's bars off.
        const session = await (cdp ??= page.createCDPSession());
        const { data } = await session.send('Page.captureScreenshot', {
          optimizeForSpeed: true,
          ...(clip && { clip: { ...clip, scale: options.deviceScale ?? 1 } }),
        });
        return Buffer.from(data, 'base64');
      },
      windowSize: () => {
        const size = page.viewport();
        return size && [size.width, size.height];
      },
      resizeWindow: ([width, height]) =>
        page.setViewport({ width, height, deviceScaleFactor: options.deviceScale ?? 1 }),
    };
  }
}

function describeLoadError(message: string): string {
  if (/CONNECTION_REFUSED|connectionFailure/.test(message))
    return 'nothing answers there. Is its server running';
  if (/timeout/i.test(message)) return 'it hangs, or its server does not answer';
  return (message.split('\n')[0] ?? '').replace(/ at \w+:\/\/.*/, '');
}
