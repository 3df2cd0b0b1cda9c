import type { Mouse } from '../browser/Mouse.js';
import type { Tab } from '../browser/Tab.js';
import { scrollTo } from '../page/views.js';
import type { Pair } from '../protocol.js';
import { read } from './NativeBars.js';

/** Chromium's bars begin to repeat when they have been held this long. */
const REPEAT_MS = 250;

/**
 * The harness reads the state between a click's press and its release. On a busy machine that takes
 * long enough to make a hold of it, which nobody asked for. Such a click is made again.
 */
export class SlowClick {
  private readonly pressedAt = performance.now();

  private constructor(
    private readonly tab: Tab,
    private readonly offsets: ReadonlyMap<string, Pair>,
  ) {}

  static async beforePress(tab: Tab, names: readonly string[]): Promise<SlowClick> {
    const offsets = new Map<string, Pair>();
    for (const name of names) offsets.set(name, (await read(tab, name)).state.offset);
    return new SlowClick(tab, offsets);
  }

  async afterRelease(mouse: Mouse, settle: () => Promise<void>): Promise<void> {
    if (performance.now() - this.pressedAt < REPEAT_MS) return;
    await settle();
    let hasScrolled = false;
    for (const [name, offset] of this.offsets) {
      if (String((await read(this.tab, name)).state.offset) === String(offset)) continue;
      hasScrolled = true;
      await this.tab.run(scrollTo, name, ...offset);
    }
    if (!hasScrolled) return;
    await settle();
    // The compositor, which takes the click, has the old offset once it has drawn it.
    await this.tab.screenshot();
    await mouse.click();
  }
}
