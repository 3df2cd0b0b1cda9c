import type { Mouse } from './rig/Mouse.js';
import { Finger } from '../../harness/browser/Finger.js';
import { AFTER_GESTURE, TICK_MS } from '../../harness/browser/Patience.js';
import type { Patience } from '../../harness/browser/Patience.js';
import type { Stage } from './rig/Stage.js';
import { isOnBar } from './native/isOnBar.js';
import type { NativeBars } from './native/NativeBars.js';
import { RunawayRepeat } from './native/RunawayRepeat.js';
import { isScrolling, watchScrolling } from './page/scrolling.js';
import * as views from './page/views.js';
import { Unsupported } from './protocol.js';
import type { Button, Pair, Request, State, TouchPhase } from './protocol.js';
import type { Subject } from './subjects/Subject.js';

import type { Time } from './rig/Time.js';
import { Views } from './Views.js';

/** A picture should not depend on how far a bar has faded. */
const BEFORE_FRAME = { timerMs: 2000 };
const LONGEST_FLING_MS = 8000;

/** Plays the requests of scenarios on the stage. */
export class Adapter {
  private screen: Pair = [0, 0];
  private readonly views: Views;
  private readonly finger: Finger | undefined;
  private readonly runaway = new RunawayRepeat();

  constructor(
    private readonly subject: Subject,
    private readonly stage: Stage,
    private readonly mouse: Mouse,
    private readonly time: Time,
    private readonly nativeBars: NativeBars | null,
  ) {
    this.finger = stage.driver.cdp && new Finger(stage.driver.cdp);
    this.views = new Views(subject, stage, () => this.settle());
  }

  async handle(request: Request): Promise<unknown> {
    const value = await this.play(request);
    this.runaway.check();
    return value;
  }

  async stateOf(name: string): Promise<State> {
    const reading = this.time.atRest(name) ?? (await this.stage.read(name));
    return this.nativeBars?.stateOf(name, reading) ?? reading.state;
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
        await this.mouse.move([request.x, request.y]);
        return this.settle();
      case 'press':
        return this.press(request.button);
      case 'release':
        return this.release(request.button);
      case 'wheel':
        await this.mouse.wheel(request.notches, request.shift);
        return this.settle(AFTER_GESTURE);
      case 'touch':
        return this.touch(request.phase, [request.x, request.y]);
      case 'key':
        return this.key(request.key);
      case 'tick':
        this.runaway.stop();
        this.finger?.pass(request.frames * TICK_MS);
        await this.time.tick(request.frames);
        return this.stage.throwUncaught();
      case 'frame':
        if (!request.peek) await this.settle(BEFORE_FRAME);
        return Buffer.from(await this.stage.screenshot(this.screen)).toString('base64');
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
    await this.subject.open(this.stage, screen);
  }

  private async press(button: Button): Promise<void> {
    const { stage, mouse, nativeBars } = this;
    await stage.run(views.forgetPresses);
    const before = nativeBars && button === 'left' ? await this.views.readAll() : [];
    const index = before.findIndex((reading) => isOnBar(reading, mouse.at));
    const name = this.views.names[index];
    const pressedAt = performance.now();
    await mouse.press(button);
    await this.settle();
    if (!nativeBars || name === undefined) return;
    nativeBars.held = name;
    if (!this.time.runsByItself) return;
    // A press on the thumb scrolls nothing, and never repeats.
    const { offset } = (await stage.read(name)).state;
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

  private async touch(phase: TouchPhase, at: Pair): Promise<void> {
    const { stage, finger } = this;
    if (!finger || !this.subject.capabilities.includes('touch'))
      throw new Unsupported('it lacks the capability "touch"');
    if (phase === 'down') await stage.run(watchScrolling);
    await finger.touch(phase, at);
    await this.settle(AFTER_GESTURE);
    // A fling goes by the real clock, which no tick can move, so it is let run to its end.
    const deadline = performance.now() + LONGEST_FLING_MS;
    if (phase !== 'up') return;
    while (await stage.run(isScrolling)) {
      if (performance.now() > deadline) throw new Unsupported('its fling did not end in time');
      await this.settle();
    }
  }

  private async key(key: string): Promise<void> {
    const [outermost] = this.views.names;
    if (outermost !== undefined) await this.stage.run(views.focus, outermost);
    await this.stage.pressKey(key);
    await this.settle(AFTER_GESTURE);
  }

  private async settle(patience?: Partial<Patience>): Promise<void> {
    await this.time.settle(patience);
    this.stage.throwUncaught();
  }
}
