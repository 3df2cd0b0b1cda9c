import type { Button } from '../../core/screen/Gesture.js';
import { messageOf } from '../base/errors/messageOf.js';
import type { Driver, OwnDriver, Uncaught } from './Driver.js';
import type { Pair } from './geometry.js';
import { PuppeteerDriver } from './PuppeteerDriver.js';

/** Over WebDriver BiDi, which carries only whole pixels. */
export class FirefoxDriver extends PuppeteerDriver implements OwnDriver {
  readonly hurries = false;
  readonly reachesOutside = false;
  private pointer: Pair = [0, 0];

  /** As text, which BiDi carries much faster than a tree of values. */
  async evaluate(expression: string): Promise<unknown> {
    const text = await this.page.evaluate(`(async () => JSON.stringify(await (${expression})))()`);
    return typeof text === 'string' ? JSON.parse(text) : undefined;
  }

  async onUncaught(listener: (error: Uncaught) => void): Promise<void> {
    this.page.on('pageerror', (error) =>
      listener({ name: error instanceof Error ? error.name : 'Error', message: messageOf(error) }),
    );
  }

  move([x, y]: Pair): Promise<void> {
    // Puppeteer would round a point into the next pixel.
    this.pointer = [Math.floor(x), Math.floor(y)];
    return this.shown(this.page.mouse.move(...this.pointer));
  }

  button(button: Button, isDown: boolean): Promise<void> {
    return isDown ? this.page.mouse.down({ button }) : this.page.mouse.up({ button });
  }

  click(): Promise<void> {
    return this.page.mouse.click(...this.pointer);
  }

  async wheel([x, y]: Pair, withShift = false): Promise<void> {
    const { keyboard, mouse } = this.page;
    if (withShift) await keyboard.down('Shift');
    await this.shown(mouse.wheel({ deltaX: Math.round(x), deltaY: Math.round(y) }));
    if (withShift) await keyboard.up('Shift');
  }

  screenshot(part?: Parameters<Driver['screenshot']>[0]): Promise<Uint8Array> {
    if (!part) return this.page.screenshot({ captureBeyondViewport: false });
    const [[x, y, width, height], [left, top]] = [part.box, part.scrolled];
    return this.page.screenshot({
      captureBeyondViewport: false,
      clip: { x: x + left, y: y + top, width, height },
    });
  }

  protected setWindowSize([width, height]: Pair): Promise<void> {
    return this.page.setViewport({
      width,
      height,
      deviceScaleFactor: this.options.deviceScale ?? 1,
    });
  }
}
