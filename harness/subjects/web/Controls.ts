import type { Button } from '../../../core/screen/Gesture.js';
import type { Chosen, Reading, Refusal, VisitOptions } from '../../browser/Agent.js';
import { indexOf, lengthOf } from '../../browser/boxes.js';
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
/** By the real clock, what has stood still this long is at rest. An easing takes less over its last pixel. */
const REAL_STILL_MS = 200;
/** By the real clock a held track goes on to repeat, so under that only an animation's timers are waited for. */
const WHILE_REPEATING = { timerMs: 20 };
/** A page that goes a section at a time takes no input until it has arrived; and one that snaps may wait first. */
export const FRAMES_TO_ARRIVE = 30;

export const COVERED = 'something else covers all of it';

/** Works one area as a person would, and reads it each time that it has come to rest. */
export class Controls {
  /** Real time to allow after each scroll, and after each change of size. */
  readonly lagMs = { scroll: 0, resize: 0 };
  /** A script may move it on, some time after each scroll. */
  snapsLate = false;
  /** When the latest press was sent, or the latest release had been. */
  buttonAt = 0;
  pointer: Pair = [-1, -1];
  /** By the real clock, the latest press has scrolled it, and so was on an arrow or the track. */
  private mayRepeat = false;
  private error: Reading['error'] = null;
  private readonly held = new Map<Button, Pair>();

  private constructor(
    readonly tab: Tab,
    readonly chosen: Chosen,
    public reading: Reading,
    readonly isReal: boolean,
  ) {
    if (tab.driver.isLate) this.lagMs.resize = UNSEEN_TIMERS_MS;
  }

  static async of(
    tab: Tab,
    selector: string,
    options: Omit<VisitOptions, 'hurries'> = {},
  ): Promise<Controls> {
    await tab.gate.shut();
    const { hurries, isLate: isBorrowed } = tab.driver;
    const chosen = await tab.ask('choose', selector, { ...options, hurries, isBorrowed });
    if (typeof chosen === 'string') throw new Refused(chosen);
    return new Controls(tab, chosen, await tab.ask('settle', USUAL), options.isReal === true);
  }

  /** The offset, the range and the viewport's length along an axis. */
  on(axis: Axis): { offset: number; max: number; length: number } {
    const { offset, maxOffset, viewport } = this.reading.state;
    const at = indexOf(axis);
    return { offset: offset[at], max: maxOffset[at], length: lengthOf(viewport, axis) };
  }

  isHeld(): boolean {
    return this.held.size > 0;
  }

  isDragging(): boolean {
    return [...this.held.values()].some((at) => at !== this.pointer);
  }

  async settle(patience: Partial<Patience> = {}, withInk = false): Promise<void> {
    this.note(await this.tab.ask('settle', this.patience(patience), withInk));
  }

  /** After what may have scrolled it. */
  async settleScroll(withInk = false): Promise<void> {
    if (this.snapsLate && !this.isHeld()) {
      await this.settle(AFTER_GESTURE);
      await this.tick(FRAMES_TO_ARRIVE);
    }
    await this.settle({ ...AFTER_GESTURE, ...this.stillness() }, withInk);
  }

  async settleResize(): Promise<void> {
    await this.settle({
      ...AFTER_RESIZE,
      realMs: Math.max(this.lagMs.resize, this.lagMs.scroll),
      ...(this.isReal && { stillMs: AFTER_RESIZE.timerMs }),
    });
  }

  async tick(frames: number): Promise<void> {
    const patience = this.patience({ quiet: 1, realMs: 0, ...(this.isReal && { mostFrames: 1 }) });
    this.note(await this.tab.ask('tick', frames * TICK_MS, patience));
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
    if (!clear) throw new Refused(COVERED);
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
    const before = String(this.reading.state.offset);
    const patience = { ...USUAL, quiet: 3, isHeld: true };
    if (!this.isReal) return this.settle(patience);
    await this.settle({ ...patience, ...WHILE_REPEATING });
    if (isDown) this.mayRepeat = String(this.reading.state.offset) !== before;
    if (this.mayRepeat) return;
    const { pushed = 0 } = this.reading.state;
    await this.settle(patience);
    const { state } = this.reading;
    if (pushed > (state.pushed ?? 0))
      this.reading = { ...this.reading, state: { ...state, pushed } };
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
    await this.turn(axis, Math.round(notches * NOTCH));
    await this.settleScroll();
  }

  /** Wherever the pointer is, and with no wait. */
  async turn(axis: Axis, pixels: number): Promise<void> {
    await this.tab.guard(this.tab.driver.wheel(axis === 'vertical' ? [0, pixels] : [pixels, 0]));
  }

  /** Does it, and says whether that scrolled. If not, it waits and does it once more, as a person would. */
  async insist(gesture: () => Promise<void>): Promise<boolean> {
    const before = String(this.reading.state.offset);
    const hasMoved = (): boolean => String(this.reading.state.offset) !== before;
    await gesture();
    if (hasMoved()) return true;
    await this.tick(FRAMES_TO_ARRIVE);
    if (!hasMoved()) await gesture();
    return hasMoved();
  }

  async key(key: string): Promise<void> {
    heed(await this.tab.ask('focus'));
    await this.tab.guard(this.tab.driver.key(key));
    await this.settleScroll();
  }

  async scrollTo(x: number, y: number): Promise<void> {
    this.note(await this.tab.ask('scrollTo', x, y, this.patience({})));
    if (this.snapsLate) await this.settleScroll(true);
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
    if (!this.error?.isReaction) this.error = reading.error ?? this.error;
  }

  private stillness(): Partial<Patience> {
    return this.isReal && !this.isHeld() ? { stillMs: REAL_STILL_MS } : {};
  }

  private patience(more: Partial<Patience>): Patience {
    const isHeld = this.held.size > 0;
    return {
      ...USUAL,
      ...(!isHeld && FREE),
      ...(isHeld && this.mayRepeat && WHILE_REPEATING),
      realMs: this.lagMs.scroll,
      isHeld,
      ...more,
    };
  }
}

export function heed(refusal: Refusal | undefined): void {
  if (refusal) throw new Refused(refusal);
}
