import { readFileSync } from 'node:fs';
import { packagePath } from '../../../harness/base/files/packageRoot.js';
import type { OwnDriver } from '../../../harness/browser/Driver.js';
import { OwnBrowser } from '../../../harness/browser/OwnBrowser.js';
import type { BrowserOptions } from '../../../harness/browser/OwnBrowser.js';
import { renewDocument } from '../page/renewDocument.js';
import type { Reading } from '../page/types.js';
import { Threw, Unsupported } from '../protocol.js';
import type { Pair } from '../protocol.js';

export const FIRST_SCREEN: Pair = [320, 240];

/** Firefox takes no pointer outside its window, and is slow to resize it, so there the real one grows in steps. */
const FIREFOX_SIDES = { step: 1024, most: 8192 };
/** Headless, Firefox has no desktop theme, and paints its bars without a colour. No size changes. */
const FIREFOX_STYLES = 'html { scrollbar-color: #8b8b8b #f0f0f0 }';

/** The one page that every scenario is played in. */
export class Stage {
  readonly isFirefox: boolean;
  readonly version: string;
  private size: Pair = [0, 0];
  private uncaught: Threw | null = null;

  private constructor(
    browser: OwnBrowser,
    readonly driver: OwnDriver,
  ) {
    this.isFirefox = browser.name === 'firefox';
    this.version = browser.version;
  }

  /** Starts a browser, which ends with this process. */
  static async open(options: Omit<BrowserOptions, 'startupMs'>): Promise<Stage> {
    // The harness keeps the deadlines.
    const browser = await OwnBrowser.start({ ...options, startupMs: 0 });
    const driver = await browser.newTab();
    const stage = new Stage(browser, driver);
    driver.onFailedRequest((url) => process.stderr.write(`The page could not load ${url}\n`));
    await driver.onUncaught(({ name, message }) => (stage.uncaught ??= new Threw(name, message)));
    const script = readFileSync(packagePath('dist', 'adapters', 'dom-page.js'), 'utf8');
    const hurries = driver.hurries && !options.hasVirtualTime;
    await driver.addScript(`(() => { ${script}; domPage.prepareWindow(${hurries}); })()`);
    return stage;
  }

  async load(url: string, size: Pair): Promise<void> {
    await this.resize(size);
    this.uncaught = null;
    const status = await this.driver.load(url, 'load', 0);
    if (status !== undefined && status >= 400)
      throw new Error(`${url} answers with the status ${status}`);
    // A sideways turn of the wheel past the start would go back to the page before.
    await this.driver.cdp?.send('Page.resetNavigationHistory');
  }

  async loadBlank(): Promise<void> {
    await this.load('data:text/html,<!doctype html>', FIRST_SCREEN);
    if (this.isFirefox) await this.renew('', '', FIRST_SCREEN);
  }

  /** Empties the page without loading another, and gives it a style sheet and a script. */
  async renew(styles: string, script: string, size: Pair): Promise<void> {
    await this.resize(size);
    await this.run(renewDocument, this.isFirefox ? `${FIREFOX_STYLES} ${styles}` : styles, script);
    this.uncaught = null;
  }

  /** Runs a function of `page/` in the page. Only its text gets there, so it can use no import. */
  run<A extends unknown[], R>(action: (...args: A) => R, ...args: A): Promise<Awaited<R>> {
    const expression = `(${String(action)})(...${JSON.stringify(args)})`;
    return this.driver.evaluate(expression) as Promise<Awaited<R>>;
  }

  read(name: string): Promise<Reading> {
    return this.run((view) => window.scrollproof.read(view), name);
  }

  async pressKey(key: string): Promise<void> {
    await this.driver.key(key).catch((error: unknown) => {
      throw /Unknown key/.test(String(error)) ? new Unsupported(`it has no key "${key}"`) : error;
    });
  }

  /** A PNG of the window, or of that much of its top left corner. */
  screenshot(size: Pair = this.size): Promise<Uint8Array> {
    const isWhole = String(size) === String(this.driver.windowSize());
    return this.driver.screenshot(isWhole ? undefined : { box: [0, 0, ...size], scrolled: [0, 0] });
  }

  /** Throws the first error that the page's scripts have not caught since the last call. */
  throwUncaught(): void {
    const { uncaught } = this;
    this.uncaught = null;
    if (uncaught) throw uncaught;
  }

  /** The window never shrinks within a scenario. Says whether it grew. */
  async growTo([width, height]: Pair): Promise<boolean> {
    return this.resize([Math.max(width, this.size[0]), Math.max(height, this.size[1])]);
  }

  /** Lets Firefox's real window hold that much. */
  async makeRoomInFirefox(size: Pair): Promise<void> {
    const { step, most } = FIREFOX_SIDES;
    if (Math.max(...size) > most)
      throw new Unsupported(`Firefox takes no input beyond a window of ${most} pixels`);
    const real = this.driver.windowSize() ?? [0, 0];
    if (size[0] <= real[0] && size[1] <= real[1]) return;
    const grown = (at: 0 | 1): number => Math.max(real[at], Math.ceil(size[at] / step) * step);
    await this.driver.resizeWindow([grown(0), grown(1)]);
  }

  private async resize(size: Pair): Promise<boolean> {
    if (String(size) === String(this.size)) return false;
    this.size = size;
    await (this.isFirefox ? this.makeRoomInFirefox(size) : this.driver.resizeWindow(size));
    return true;
  }
}
