import type { Button } from '../../../core/screen/Gesture.js';
import type { Chosen, Reading, Refusal } from '../../browser/Agent.js';
import { NOTCH } from '../../browser/Driver.js';
import type { Axis, Pair } from '../../browser/geometry.js';
import type { Patience } from '../../browser/Patience.js';
import { AFTER_GESTURE, TICK_MS, USUAL } from '../../browser/Patience.js';
import { Refused } from '../../browser/Tab.js';
import type { Tab } from '../../browser/Tab.js';

/** With no button held, no timer can be a repeat's. */
const FREE = { timerMs: 200 };

/** A page may put off its answer to a new size. */
const AFTER_RESIZE = { quiet: 3, timerMs: 500 };
const UNSEEN_TIMERS_MS = 120;

/** Works one area as a person would, and reads it each time that it has come to rest. */
export class Controls {
  /** Real time to allow after each scroll, and after each change of size. */
  readonly lagMs = { scroll: 0, resize: 0 };
  /** More real time after each step that leaves no button held. */
  patienceMs = 0;
  /** When the latest press was sent, or the latest release had been. */
  buttonAt = 0;
  pointer: Pair = [-1, -1];
  private error: Reading['error'] = null;
  private readonly held = new Map<Button, Pair>();

  private constructor(
    readonly tab: Tab,
    readonly chosen: Chosen,
    public reading: Reading,
  ) {
    if (tab.driver.isLate) this.lagMs.resize = UNSEEN_TIMERS_MS;
  }

  static async of(tab: Tab, selector: string): Promise<Controls> {
    const chosen = await tab.ask('choose', selector, tab.driver.hurries);
    if (typeof chosen === 'string') throw new Refused(chosen);
    return new Controls(
      tab,
      chosen,
      await tab.ask('settle', { ...USUAL, realMs: 0, isHeld: false }),
    );
  }

  isHeld(): boolean {
    return this.held.size > 0;
  }

  isDragging(): boolean {
    return [...this.held.values()].some((at) => at !== this.pointer);
  }

  async settle(patience: Partial<Patience> = {}): Promise<void> {
    this.note(await this.tab.ask('settle', this.patience(patience)));
  }

  async settleResize(): Promise<void> {
    await this.settle({
      ...AFTER_RESIZE,
      realMs: Math.max(this.lagMs.resize, this.lagMs.scroll, 3 * this.patienceMs),
    });
  }

  async tick(frames: number): Promise<void> {
    this.note(await this.tab.ask('tick', frames * TICK_MS, this.patience({ quiet: 1, realMs: 0 })));
  }

  async move(to: Pair): Promise<void> {
    const { driver } = this.tab;
    const [x, y] = [to[0] * this.chosen.scale[0], to[1] * this.chosen.scale[1]];
    const [width, height] = driver.windowSize() ?? [Infinity, Infinity];
    if (!driver.reachesOutside && (x < 0 || y < 0 || x >= width || y >= height))
      throw new Refused('this browser takes no pointer outside its window');
    await this.tab.guard(driver.move([x, y]));
    this.pointer = to;
    await this.settle();
  }

  /** To where the wheel reaches the area. */
  async hover(): Promise<void> {
    const { clear } = this.reading.state;
    if (!clear) throw new Refused('something else covers all of it');
    // A page may not notice a pointer that is already there.
    await this.move([clear[0] + Number(this.pointer[0] === clear[0]), clear[1]]);
  }

  async button(button: Button, isDown: boolean): Promise<void> {
    if (this.held.has(button) === isDown)
      throw new Refused(`the ${button} button is ${isDown ? 'down' : 'up'} already`);
    heed(await this.tab.ask('mayUse', isDown ? 'press' : 'release', this.pointer));
    const sentAt = performance.now();
    await this.tab.guard(this.tab.driver.button(button, isDown));
    this.buttonAt = isDown ? sentAt : performance.now();
    if (isDown) this.held.set(button, this.pointer);
    else this.held.delete(button);
    // A repeat that outlives its release shows under the ticks that follow.
    await this.settle({ ...USUAL, quiet: 3, isHeld: true });
  }

  /** Each where it was pressed, which is on a bar. */
  async releaseAll(): Promise<void> {
    for (const [button, at] of this.held) {
      await this.move(at);
      await this.tab.guard(this.tab.driver.button(button, false));
      this.held.delete(button);
      await this.settle();
    }
  }

  async wheel(axis: Axis, notches: number): Promise<void> {
    heed(await this.tab.ask('mayUse', 'wheel', this.pointer));
    const by = Math.round(notches * NOTCH);
    await this.tab.guard(this.tab.driver.wheel(axis === 'vertical' ? [0, by] : [by, 0]));
    await this.settle(AFTER_GESTURE);
  }

  async key(key: string): Promise<void> {
    heed(await this.tab.ask('focus'));
    await this.tab.guard(this.tab.driver.key(key));
    await this.settle(AFTER_GESTURE);
  }

  async scrollTo(x: number, y: number): Promise<void> {
    this.note(await this.tab.ask('scrollTo', x, y, this.patience({})));
  }

  async resize(what: 'setSize' | 'setContentSize', width: number, height: number): Promise<void> {
    heed(await this.tab.ask(what, width, height));
    await this.settleResize();
  }

  async putBack(): Promise<void> {
    await ((await this.tab.ask('putBack')) ? this.settleResize() : this.settle());
  }

  /** The first error that the page has not caught since the last call. */
  takeError(): Reading['error'] {
    const { error } = this;
    this.error = null;
    return error;
  }

  private note(reading: Reading): void {
    this.reading = reading;
    this.error ??= reading.error;
  }

  private patience(more: Partial<Patience>): Patience {
    const isHeld = this.held.size > 0;
    return {
      ...USUAL,
      ...(!isHeld && FREE),
      realMs: Math.max(this.lagMs.scroll, isHeld ? 0 : this.patienceMs),
      isHeld,
      ...more,
    };
  }
}

export function heed(refusal: Refusal | undefined): void {
  if (refusal) throw new Refused(refusal);
}
