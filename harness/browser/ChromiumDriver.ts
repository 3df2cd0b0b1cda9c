import type { CDPSession, Page, Protocol } from 'puppeteer-core';
import type { Button } from '../../core/screen/Gesture.js';
import type { Driver, OwnDriver, Uncaught } from './Driver.js';
import type { Pair } from './geometry.js';
import { PuppeteerDriver } from './PuppeteerDriver.js';
import type { DriverOptions } from './PuppeteerDriver.js';

const SHIFT = 8;
const BITS = { left: 1, right: 2, middle: 4 } as const;

/** Its input enters the browser where a real mouse's does, and passes the compositor. */
export class ChromiumDriver extends PuppeteerDriver implements OwnDriver {
  readonly hurries = !this.options.headed;
  readonly reachesOutside = true;
  private pointer: Pair = [0, 0];
  private readonly held = new Set<Button>();

  private constructor(
    page: Page,
    options: DriverOptions,
    readonly cdp: CDPSession,
  ) {
    super(page, options);
  }

  static async of(page: Page, options: DriverOptions): Promise<ChromiumDriver> {
    const cdp = await page.createCDPSession();
    // Another tab may be in front.
    await cdp.send('Emulation.setFocusEmulationEnabled', { enabled: true });
    return new ChromiumDriver(page, options, cdp);
  }

  async evaluate(expression: string): Promise<unknown> {
    const { result, exceptionDetails } = await this.cdp.send('Runtime.evaluate', {
      expression,
      awaitPromise: true,
      returnByValue: true,
    });
    if (exceptionDetails) throw new Error(describe(exceptionDetails).message);
    return result.value;
  }

  async onUncaught(listener: (error: Uncaught) => void): Promise<void> {
    // On the session that also evaluates, an error arrives before the result that follows it.
    this.cdp.on('Runtime.exceptionThrown', (event) => listener(describe(event.exceptionDetails)));
    await this.cdp.send('Runtime.enable');
  }

  move(to: Pair): Promise<void> {
    this.pointer = to;
    const button = (['left', 'middle', 'right'] as const).find((each) => this.held.has(each));
    return this.shown(this.mouse('mouseMoved', { button: button ?? 'none' }));
  }

  button(button: Button, isDown: boolean): Promise<void> {
    this.held[isDown ? 'add' : 'delete'](button);
    return this.mouse(isDown ? 'mousePressed' : 'mouseReleased', { button, clickCount: 1 });
  }

  async click(): Promise<void> {
    await Promise.all([this.button('left', true), this.button('left', false)]);
  }

  wheel([deltaX, deltaY]: Pair, withShift = false): Promise<void> {
    return this.shown(
      this.mouse('mouseWheel', { deltaX, deltaY, modifiers: withShift ? SHIFT : 0 }),
    );
  }

  /** Puppeteer's own would cut the window's bars off. */
  async screenshot(part?: Parameters<Driver['screenshot']>[0]): Promise<Uint8Array> {
    const clip = part && {
      x: part.box[0] + part.scrolled[0],
      y: part.box[1] + part.scrolled[1],
      width: part.box[2],
      height: part.box[3],
      scale: 1,
    };
    const { data } = await this.cdp.send('Page.captureScreenshot', {
      optimizeForSpeed: true,
      clip,
    });
    return Buffer.from(data, 'base64');
  }

  protected async setWindowSize([width, height]: Pair): Promise<void> {
    await this.cdp.send('Emulation.setDeviceMetricsOverride', {
      width,
      height,
      deviceScaleFactor: this.options.deviceScale ?? 1,
      mobile: false,
    });
  }

  private async mouse(
    type: Protocol.Input.DispatchMouseEventRequest['type'],
    details: object,
  ): Promise<void> {
    const [x, y] = this.pointer;
    const buttons = [...this.held].reduce((sum, button) => sum + BITS[button], 0);
    await this.cdp.send('Input.dispatchMouseEvent', { type, x, y, buttons, ...details });
  }
}

function describe({ text, exception }: Protocol.Runtime.ExceptionDetails): Uncaught {
  const said = exception?.description ?? JSON.stringify(exception?.value) ?? text;
  return {
    name: exception?.className ?? 'Error',
    message: said.replace(/^\w*Error: /, '').replace(/\n\s+at [^]*/, ''),
  };
}
