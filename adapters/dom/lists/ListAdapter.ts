import { holds } from '../../../harness/browser/boxes.js';
import type { Finger } from '../../../harness/browser/Finger.js';
import { TICK_MS } from '../../../harness/browser/Patience.js';
import type { Mouse } from '../rig/Mouse.js';
import type { Stage } from '../rig/Stage.js';
import { isOnBar } from '../native/isOnBar.js';
import * as views from '../page/views.js';
import { AXES, Unsupported } from '../protocol.js';
import type { Button, Pair } from '../protocol.js';
import { FRAMES_OF_TICK } from '../rig/Time.js';
import type { ListReader } from './ListReader.js';

import { LIST, MARGIN } from './page/placement.js';
import * as requests from './page/requests.js';
import type { ListRequest, Phase } from './protocol.js';

/** How many of the browser's frames input may take to scroll. */
const QUIET = { pointer: 2, gesture: 4 };
/** A fling would run by the real clock, so the finger rests this long before it lifts. */
const REST_MS = 100;

/** Plays the requests of scenarios on one list on the stage. */
export class ListAdapter {
  private hasClicked = false;
  /** While the page has nothing to do, its ticks are only added up. */
  private sleptMs: number | null = null;

  constructor(
    private readonly stage: Stage,
    private readonly mouse: Mouse,
    private readonly reader: ListReader,
    private readonly finger: Finger,
  ) {}

  async handle(request: ListRequest): Promise<unknown> {
    if (request.op !== 'get' && request.op !== 'tick') await this.wake();
    try {
      return await this.play(request);
    } finally {
      this.stage.throwUncaught();
    }
  }

  private async play(request: ListRequest): Promise<unknown> {
    const { stage, mouse } = this;
    switch (request.op) {
      case 'reset':
        this.hasClicked = false;
        await this.finger.reset();
        await mouse.reset();
        return stage.run(requests.clear);
      case 'new':
        if (request.kind !== 'list') throw new Unsupported(`it has no kind "${request.kind}"`);
        if (request.in) throw new Unsupported('it lacks the capability "nesting"');
        await this.makeRoom(request.args[0], request.args[1]);
        return refuse(await stage.run(requests.create, request.args));
      case 'call':
        if (request.method === 'setSize') await this.makeRoom(...request.args);
        return refuse(await stage.run(requests.call, request));
      case 'get':
        if (request.property !== 'state') throw new Unsupported('a list has only a "state"');
        return this.reader.state();
      case 'move':
        await mouse.move([request.x, request.y]);
        return this.afterInput(mouse.isHeld() ? QUIET.gesture : 0);
      case 'press':
        return this.press(request.button);
      case 'release':
        if (request.button === 'left' && this.hasClicked) this.hasClicked = false;
        else await mouse.release(request.button);
        return this.afterInput(QUIET.pointer);
      case 'wheel':
        await mouse.wheel(request.notches, request.shift);
        return this.afterInput(QUIET.gesture);
      case 'key':
        return this.key(request.key);
      case 'touch':
        return this.touch(request.phase, [request.x, request.y]);
      case 'tick':
        return this.tick(request.frames);
      default:
        throw new Unsupported(`it has no op "${request.op}"`);
    }
  }

  private async tick(frames: number): Promise<void> {
    this.finger.pass(frames * TICK_MS);
    if (this.sleptMs !== null) {
      this.sleptMs += frames * TICK_MS;
      return;
    }
    const steps = Array.from({ length: frames }, () => FRAMES_OF_TICK).flat();
    const { hasDrawn, isAsleep } = await this.stage.run(
      (all) => window.heldFrames.pass(all),
      steps,
    );
    if (hasDrawn) this.reader.forget();
    if (isAsleep) this.sleptMs = 0;
  }

  private async wake(): Promise<void> {
    if (this.sleptMs) await this.stage.run((all) => window.heldFrames.pass(all), [this.sleptMs]);
    this.sleptMs = null;
    this.reader.forget();
  }

  /** A held arrow or track would repeat by the real clock, so there the button goes up at once. */
  private async press(button: Button): Promise<void> {
    await this.stage.run(() => window.application.forgetPress());
    if (button === 'left' && (await this.isBesideThumb())) {
      this.hasClicked = true;
      await this.mouse.click();
    } else await this.mouse.press(button);
    await this.afterInput(QUIET.gesture);
  }

  private async isBesideThumb(): Promise<boolean> {
    const { at } = this.mouse;
    if (!isOnBar(await this.stage.read(LIST), at)) return false;
    const state = await this.reader.read();
    return !AXES.some((axis) => state[axis]?.thumb && holds(state[axis].thumb, at));
  }

  private async key(key: string): Promise<void> {
    await this.stage.run(views.focus, LIST);
    await this.stage.pressKey(key);
    await this.afterInput(QUIET.gesture);
  }

  private async touch(phase: Phase, at: Pair): Promise<void> {
    if (phase === 'up') this.finger.pass(REST_MS);
    await this.finger.touch(phase, at);
    await this.afterInput(QUIET.gesture);
  }

  private async afterInput(quiet: number): Promise<void> {
    await this.stage.run(requests.afterInput, LIST, quiet);
  }

  /** What lies outside the window is not drawn, and takes no input. */
  private async makeRoom(width: number, height: number): Promise<void> {
    await this.stage.growTo([Math.ceil(width) + 2 * MARGIN, Math.ceil(height) + 2 * MARGIN]);
  }
}

function refuse(reason: string | null): void {
  if (reason) throw new Unsupported(reason);
}
