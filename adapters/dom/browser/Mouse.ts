import type { CDPSession } from 'playwright-core';
import type { Button } from '../protocol.js';
import { NOTCH } from './Pointer.js';
import type { Point, Pointer } from './Pointer.js';

export type { Point };

const SHIFT = 8;
const BITS = { left: 1, right: 2, middle: 4 } as const;
/** Outside the window, so that a new page has nothing hovered. */
const AWAY = { x: -100, y: -100 };

/** Input that enters the browser where a real mouse's does, and passes its compositor. */
export class Mouse implements Pointer {
  at: Point = AWAY;
  private readonly held = new Set<Button>();

  constructor(private readonly cdp: CDPSession) {}

  isHeld(): boolean {
    return this.held.size > 0;
  }

  async reset(): Promise<void> {
    for (const button of this.held) await this.release(button);
    if (this.at !== AWAY) await this.move(AWAY);
  }

  move(to: Point): Promise<void> {
    this.at = to;
    const button = (['left', 'middle', 'right'] as const).find((each) => this.held.has(each));
    return this.send('mouseMoved', { button: button ?? 'none' });
  }

  press(button: Button): Promise<void> {
    this.held.add(button);
    return this.send('mousePressed', { button, clickCount: 1 });
  }

  release(button: Button): Promise<void> {
    this.held.delete(button);
    return this.send('mouseReleased', { button, clickCount: 1 });
  }

  async click(): Promise<void> {
    await Promise.all([this.press('left'), this.release('left')]);
  }

  wheel(notches: number, shift: boolean): Promise<void> {
    return this.send('mouseWheel', {
      deltaX: 0,
      deltaY: notches * NOTCH,
      modifiers: shift ? SHIFT : 0,
    });
  }

  private async send(
    type: 'mouseMoved' | 'mousePressed' | 'mouseReleased' | 'mouseWheel',
    details: object,
  ): Promise<void> {
    const buttons = [...this.held].reduce((sum, button) => sum + BITS[button], 0);
    await this.cdp.send('Input.dispatchMouseEvent', { type, ...this.at, buttons, ...details });
  }
}
