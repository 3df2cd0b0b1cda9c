import { NOTCH } from '../browser/Pointer.js';
import type { Point, Pointer } from '../browser/Pointer.js';
import { Unsupported } from '../protocol.js';
import type { Button } from '../protocol.js';
import type { FirefoxTab } from './FirefoxTab.js';

/** Input by WebDriver BiDi. */
export class FirefoxMouse implements Pointer {
  at: Point = { x: 0, y: 0 };
  private readonly held = new Set<Button>();

  constructor(private readonly tab: FirefoxTab) {}

  isHeld(): boolean {
    return this.held.size > 0;
  }

  async reset(): Promise<void> {
    for (const button of this.held) await this.release(button);
    const away = this.tab.farCorner();
    if (this.at.x !== away.x || this.at.y !== away.y) await this.move(away);
  }

  async move(to: Point): Promise<void> {
    if (to.x < 0 || to.y < 0)
      throw new Unsupported('Firefox takes no input above or left of its window');
    await this.tab.setWindowSize([Math.ceil(to.x) + 1, Math.ceil(to.y) + 1]);
    // Puppeteer would round a point into the next pixel.
    await this.tab.page.mouse.move(Math.floor(to.x), Math.floor(to.y));
    this.at = to;
  }

  press(button: Button): Promise<void> {
    this.held.add(button);
    return this.tab.page.mouse.down({ button });
  }

  release(button: Button): Promise<void> {
    this.held.delete(button);
    return this.tab.page.mouse.up({ button });
  }

  click(): Promise<void> {
    return this.tab.page.mouse.click(Math.floor(this.at.x), Math.floor(this.at.y));
  }

  async wheel(notches: number, shift: boolean): Promise<void> {
    const { keyboard, mouse } = this.tab.page;
    if (shift) await keyboard.down('Shift');
    // WebDriver carries only whole pixels.
    await mouse.wheel({ deltaY: Math.round(notches * NOTCH) });
    if (shift) await keyboard.up('Shift');
  }
}
