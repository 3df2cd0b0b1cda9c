import type { CDPSession } from 'puppeteer-core';
import type { Pair } from './geometry.js';

const TYPES = { down: 'touchStart', move: 'touchMove', up: 'touchEnd' } as const;

/** One finger on Chromium's touch screen. Its events carry the time of the ticks, which gives its speed. */
export class Finger {
  private isDown = false;
  private nowMs = 0;

  constructor(private readonly cdp: CDPSession) {}

  pass(ms: number): void {
    this.nowMs += ms;
  }

  async touch(phase: keyof typeof TYPES, [x, y]: Pair): Promise<void> {
    if (phase === 'down') this.nowMs = Date.now();
    this.isDown = phase !== 'up';
    await this.cdp.send('Input.dispatchTouchEvent', {
      type: TYPES[phase],
      touchPoints: this.isDown ? [{ x, y }] : [],
      timestamp: this.nowMs / 1000,
    });
  }

  async reset(): Promise<void> {
    if (!this.isDown) return;
    this.isDown = false;
    await this.cdp.send('Input.dispatchTouchEvent', { type: 'touchCancel', touchPoints: [] });
  }
}
