import type { Mouse, Point } from './browser/Mouse.js';
import type { Tab } from './browser/Tab.js';
import { isOnBar } from './native/barGeometry.js';
import type { NativeBars } from './native/NativeBars.js';
import { RunawayRepeat } from './native/RunawayRepeat.js';
import * as views from './page/views.js';
import { Unsupported } from './protocol.js';
import type { Button, Pair, Request, State } from './protocol.js';
import type { Subject } from './subjects/Subject.js';
import type { Clock, Patience } from './time/Clock.js';
import { Views } from './Views.js';

/** The browser answers a wheel turn or a key first, and scrolls for it some frames later. */
const AFTER_GESTURE = { quiet: 4 };
/** A picture should not depend on how far a bar has faded. */
const BEFORE_FRAME = { timerMs: 2000 };

/** Plays the requests of scenarios in one tab. */
export class Adapter {
  private screen: Pair = [0, 0];
  private readonly views: Views;
  private readonly runaway = new RunawayRepeat();

  constructor(
    private readonly subject: Subject,
    private readonly tab: Tab,
    private readonly mouse: Mouse,
    private readonly clock: Clock,
    private readonly nativeBars: NativeBars | null,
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
      case 'key':
        return this.key(request.key);
      case 'tick':
        this.runaway.stop();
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

  private async key(key: string): Promise<void> {
    const [outermost] = this.views.names;
    if (outermost !== undefined) await this.tab.run(views.focus, outermost);
    await this.tab.page.keyboard.press(key).catch((error: unknown) => {
      throw /Unknown key/.test(String(error)) ? new Unsupported(`it has no key "${key}"`) : error;
    });
    await this.settle(AFTER_GESTURE);
  }

  private async settle(patience?: Partial<Patience>): Promise<void> {
    await this.clock.settle(patience);
    this.tab.throwUncaught();
  }
}
