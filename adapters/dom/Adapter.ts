import type { Point, Pointer } from './browser/Pointer.js';
import type { Finger } from './browser/Finger.js';
import type { BrowserTab } from './browser/BrowserTab.js';
import { isOnBar } from './native/barGeometry.js';
import type { NativeBars } from './native/NativeBars.js';
import { RunawayRepeat } from './native/RunawayRepeat.js';
import { isScrolling, watchScrolling } from './page/scrolling.js';
import * as views from './page/views.js';
import { Unsupported } from './protocol.js';
import type { Button, Pair, Request, State, TouchPhase } from './protocol.js';
import type { Subject } from './subjects/Subject.js';
import { TICK_MS } from './time/Clock.js';
import type { Clock, Patience } from './time/Clock.js';
import { Views } from './Views.js';

/** The browser answers a wheel turn or a key first, and scrolls for it some frames later. */
const AFTER_GESTURE = { quiet: 4 };
/** A picture should not depend on how far a bar has faded. */
const BEFORE_FRAME = { timerMs: 2000 };
const LONGEST_FLING_MS = 8000;

/** Plays the requests of scenarios in one tab. */
export class Adapter {
  private screen: Pair = [0, 0];
  private readonly views: Views;
  private readonly runaway = new RunawayRepeat();

  constructor(
    private readonly subject: Subject,
    private readonly tab: BrowserTab,
    private readonly mouse: Pointer,
    private readonly clock: Clock,
    private readonly nativeBars: NativeBars | null,
    private readonly finger?: Finger,
  ) {
    this.views = new Views(subject, tab, () => this.settle());
  }

  async handle(request: Request): Promise<unknown> {
    if (request.op !== 'get' && request.op !== 'move') this.nativeBars?.forgetPicture();
    const value = await this.play(request);
    this.runaway.check();
    return value;
  }

  async stateOf(name: string): Promise<State> {
    return this.nativeBars?.stateOf(name) ?? (await this.tab.read(name)).state;
  }

  private async play(request: Request): Promise<unknown> {
    switch (request.op) {
      case 'reset':
        return this.reset(request.screen);
      case 'new':
        if (request.kind !== 'view') throw new Unsupported(`it has no kind "${request.kind}"`);
        return this.views.create(request.as ?? '', request.args, request.in ?? null);
      case 'call':
        return this.views.call(request);
      case 'get':
        if (request.property !== 'state') throw new Unsupported('a view has only a "state"');
        return this.stateOf(request.target);
      case 'move':
        return this.move({ x: request.x, y: request.y });
      case 'press':
        return this.press(request.button);
      case 'release':
        return this.release(request.button);
      case 'wheel':
        await this.mouse.wheel(request.notches, request.shift);
        return this.settle(AFTER_GESTURE);
      case 'touch':
        return this.touch(request.phase, { x: request.x, y: request.y });
      case 'key':
        return this.key(request.key);
      case 'tick':
        this.runaway.stop();
        this.finger?.pass(request.frames * TICK_MS);
        await this.clock.tick(request.frames);
        return this.tab.throwUncaught();
      case 'frame':
        if (!request.peek) await this.settle(BEFORE_FRAME);
        return this.tab.screenshot(this.screen);
      default:
        throw new Unsupported(`it has no op "${request.op}"`);
    }
  }

  private async reset(screen: Pair): Promise<void> {
    this.screen = screen;
    this.views.forget();
    this.runaway.stop();
    if (this.nativeBars) this.nativeBars.held = null;
    await this.mouse.reset();
    await this.finger?.reset();
    await this.subject.open(this.tab, screen);
  }

  private async move(to: Point): Promise<void> {
    const { nativeBars, mouse } = this;
    const before = nativeBars && (await this.scene());
    await mouse.move(to);
    await this.settle();
    // Only a free pointer that has kept off the bars, and has moved nothing, leaves them as they are.
    if (nativeBars && (before === null || before !== (await this.scene())))
      nativeBars.forgetPicture();
  }

  /** Where every view is and how far it has scrolled; `null` if the pointer can act on a bar. */
  private async scene(): Promise<string | null> {
    if (this.mouse.isHeld()) return null;
    const readings = await this.views.readAll();
    if (readings.some((reading) => isOnBar(reading, this.mouse.at))) return null;
    return JSON.stringify(readings.map(({ state, gutters }) => [state.offset, gutters]));
  }

  private async press(button: Button): Promise<void> {
    const { tab, mouse, nativeBars } = this;
    await tab.run(views.forgetPresses);
    const before = nativeBars && button === 'left' ? await this.views.readAll() : [];
    const index = before.findIndex((reading) => isOnBar(reading, mouse.at));
    const name = this.views.names[index];
    const pressedAt = performance.now();
    await mouse.press(button);
    await this.settle();
    if (!nativeBars || name === undefined) return;
    nativeBars.held = name;
    if (!this.clock.runsByItself) return;
    // A press on the thumb scrolls nothing, and never repeats.
    const { offset } = (await tab.read(name)).state;
    if (String(offset) !== String(before[index]?.state.offset)) this.runaway.watch(pressedAt);
  }

  private async release(button: Button): Promise<void> {
    await this.mouse.release(button);
    if (button === 'left' && this.nativeBars) {
      this.nativeBars.held = null;
      this.runaway.check();
      this.runaway.stop();
    }
    await this.settle();
  }

  private async touch(phase: TouchPhase, at: Point): Promise<void> {
    const { tab, finger } = this;
    if (!finger || !this.subject.capabilities.includes('touch'))
      throw new Unsupported('it lacks the capability "touch"');
    if (phase === 'down') await tab.run(watchScrolling);
    await finger.touch(phase, at);
    await this.settle(AFTER_GESTURE);
    // A fling goes by the real clock, which no tick can move, so it is let run to its end.
    const deadline = performance.now() + LONGEST_FLING_MS;
    if (phase !== 'up') return;
    while (await tab.run(isScrolling)) {
      if (performance.now() > deadline) throw new Unsupported('its fling did not end in time');
      await this.settle();
    }
  }

  private async key(key: string): Promise<void> {
    const [outermost] = this.views.names;
    if (outermost !== undefined) await this.tab.run(views.focus, outermost);
    await this.tab.pressKey(key).catch((error: unknown) => {
      throw /Unknown key/.test(String(error)) ? new Unsupported(`it has no key "${key}"`) : error;
    });
    await this.settle(AFTER_GESTURE);
  }

  private async settle(patience?: Partial<Patience>): Promise<void> {
    await this.clock.settle(patience);
    this.tab.throwUncaught();
  }
}
