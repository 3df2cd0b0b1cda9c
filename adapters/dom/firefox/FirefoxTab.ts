import type { Browser, KeyInput, Page } from 'puppeteer-core';
import { BrowserTab } from '../browser/BrowserTab.js';
import type { Point } from '../browser/Pointer.js';
import { installReader } from '../page/installReader.js';
import { prepareWindow } from '../page/prepareWindow.js';
import { messageOf, Threw, Unsupported } from '../protocol.js';
import type { Pair } from '../protocol.js';

const LEAST_SIDE = 1024;
const MOST_SIDE = 8192;
/** Headless, it has no desktop theme, and paints its bars without a colour. No size changes. */
const BAR_COLOURS = 'html { scrollbar-color: #8b8b8b #f0f0f0 }';

/**
 * Firefox takes no pointer outside its window, and is slow to resize it. So its real window is
 * larger than the one that is asked for, and a picture is of the top left corner.
 */
export class FirefoxTab extends BrowserTab {
  private real: Pair = [0, 0];

  private constructor(readonly page: Page) {
    super();
  }

  static async open(browser: Browser): Promise<FirefoxTab> {
    const tab = new FirefoxTab(await browser.newPage());
    tab.page.on('pageerror', (error) => {
      tab.uncaught ??= new Threw(error instanceof Error ? error.name : 'Error', messageOf(error));
    });
    return tab;
  }

  farCorner(): Point {
    return { x: this.real[0] - 1, y: this.real[1] - 1 };
  }

  /** For a page with no script of its own, since ours comes after the load. */
  async load(url: string, size: Pair): Promise<void> {
    await this.page.goto(url);
    await this.resize(size);
    await this.run(prepareWindow);
    await this.run(installReader);
    await this.renew('', '', size);
  }

  override renew(styles: string, script: string, size: Pair): Promise<void> {
    return super.renew(`${BAR_COLOURS} ${styles}`, script, size);
  }

  async screenshot([width, height]: Pair = this.size): Promise<string> {
    return this.page.screenshot({
      encoding: 'base64',
      // It spares a look at the page's own offset, which is always 0.
      captureBeyondViewport: true,
      clip: { x: 0, y: 0, width, height },
    });
  }

  pressKey(key: string): Promise<void> {
    return this.page.keyboard.press(key as KeyInput);
  }

  /** Lets the real window hold that much. */
  async setWindowSize(size: Pair): Promise<void> {
    if (Math.max(...size) > MOST_SIDE)
      throw new Unsupported(`Firefox takes no input beyond a window of ${MOST_SIDE} pixels`);
    if (size[0] <= this.real[0] && size[1] <= this.real[1]) return;
    const grown = (at: 0 | 1): number =>
      Math.max(this.real[at], Math.ceil(size[at] / LEAST_SIDE) * LEAST_SIDE);
    this.real = [grown(0), grown(1)];
    await this.page.setViewport({ width: this.real[0], height: this.real[1] });
  }

  /** As text, which BiDi carries much faster than a tree of values. */
  protected async evaluate(expression: string): Promise<unknown> {
    const text = await this.page.evaluate(`(async () => JSON.stringify(await ${expression}))()`);
    return typeof text === 'string' ? JSON.parse(text) : undefined;
  }
}
