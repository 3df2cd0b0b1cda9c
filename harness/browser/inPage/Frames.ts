import type { Patience } from '../Patience.js';
import { Clock } from './Clock.js';
import type { Pace } from './Clock.js';
import { overlay } from './overlay.js';
import type { Root } from './tree.js';
import type { Undo } from './Undo.js';

const FRAME_MS = 16;
/** A page may follow the offset by looking this often. */
const LONGEST_POLL_MS = 250;
/** For what never rests. */
const MOST_FRAMES = 200;
/** What comes back to the same state this often is going round in a circle. */
const MOST_RETURNS = 6;
/** A page with an endless loop of timers or frames is never idle, so this much stillness has to do. */
const STILL_ENOUGH = 8;

/** What is to come to rest. */
export interface Watch {
  /** The clocks that may have work for it. */
  readonly clocks: readonly Clock[];
  /** Anything that differs when it has changed. */
  readonly look: () => string;
  /** More of that, which is looked at only after each frame. */
  readonly lookFurther?: () => string;
  readonly afterFrame?: () => void;
}

/** Lets the page run, frame by frame. */
export class Frames {
  /** In this document. */
  static played = 0;
  /** Virtual time delivers no message while it stands, so a frame's end cannot be waited for. */
  hasVirtualTime = false;
  private readonly own = Clock.of(window);
  private dot: HTMLElement | undefined;
  private count = 0;

  constructor(
    private readonly hurries: boolean,
    private readonly undo: Undo,
  ) {}

  /** Counts frames and not time, so that a busy machine only makes it slower. Gives whether it came to rest. */
  async settle(
    patience: Patience,
    { clocks, look, lookFurther, afterFrame }: Watch,
  ): Promise<boolean> {
    const {
      quiet,
      timerMs,
      realMs = 0,
      stillMs = 0,
      isHeld = false,
      mostFrames = MOST_FRAMES,
    } = patience;
    if (realMs > 0) await this.pause(realMs);
    const stopped = clocks.filter((clock) => clock.isStopped());
    const isInRealTime = stopped.length < clocks.length;
    const stillEnough = isInRealTime ? Math.ceil(timerMs / FRAME_MS) + 4 : STILL_ENOUGH;
    const isPutOff = ({ delay, repeats, isOfHold }: Pace): boolean =>
      !repeats && !isOfHold && delay <= timerMs;
    const polls = ({ delay, repeats }: Pace): boolean => repeats && delay <= LONGEST_POLL_MS;
    if (!isHeld) for (const clock of stopped) await clock.advance(clock.longestDelay(polls), polls);
    let [last, lastFurther] = [look(), ''];
    let changedAt = this.own.realNow();
    const visits = new Map<string, number>();
    if (this.hasVirtualTime) await this.start();
    for (let frame = 0, still = 0; frame < mostFrames; frame++) {
      for (const clock of stopped)
        await clock.advance(Math.max(FRAME_MS, clock.nextDue(isPutOff) ?? 0), isPutOff);
      await (this.hasVirtualTime ? this.start() : this.end());
      Frames.played++;
      afterFrame?.();
      const [now, further] = [look(), lookFurther?.() ?? ''];
      still = now === last && (frame === 0 || further === lastFurther) ? still + 1 : 0;
      [last, lastFurther] = [now, further];
      if (still === 0) changedAt = this.own.realNow();
      if (still === 0) visits.set(now + further, (visits.get(now + further) ?? 0) + 1);
      if ((visits.get(now + further) ?? 0) > MOST_RETURNS) break;
      const isBusy = clocks.some(
        (clock) =>
          clock.wantsFrames() || clock.nextDue(isPutOff) !== null || clock.awaitsTimeout(timerMs),
      );
      const isEarly = this.own.realNow() - changedAt < stillMs;
      if (still >= quiet + (isBusy && stillMs === 0 ? stillEnough : 0) && !isEarly) return true;
      // Frames come as fast as they can, and work that goes by the real clock needs its time.
      if (isEarly || (isBusy && isInRealTime)) await this.pause(FRAME_MS);
    }
    return false;
  }

  /** The start of the next frame, by when the one before it is done. */
  start(): Promise<void> {
    return new Promise((done) => this.onFrame(done));
  }

  /** The end of the next frame. A message is handled after its callbacks, its observers and its layout. */
  end(): Promise<void> {
    return new Promise((done) => {
      const { port1, port2 } = new MessageChannel();
      port1.addEventListener('message', () => done(port1.close()));
      port1.start();
      this.onFrame(() => port2.postMessage(null));
    });
  }

  /** In real time, and not counted among the page's timers. */
  pause(ms: number): Promise<void> {
    return new Promise((done) => this.own.realTimeout(done, ms));
  }

  /** Chromium holds a frame that draws nothing new back for 1/60 s, so this changes a dot too faint to show. */
  hurry(): void {
    if (!this.hurries) return;
    if (!this.dot?.isConnected) {
      this.dot = document.createElement('div');
      this.dot.style.cssText =
        'width: 1px; height: 1px; background: rgb(255 255 255 / 1%); will-change: opacity';
      overlay(this.undo).append(this.dot);
    }
    this.dot.style.opacity = String(0.1 + (this.count++ % 10) / 200);
  }

  private onFrame(run: () => void): void {
    this.own.realFrame(() => {
      this.hurry();
      run();
    });
  }
}

export function finishAnimations(root: Root): void {
  for (const animation of root.getAnimations()) {
    // One that follows the scroll position has no end in milliseconds, and must go on.
    const end = animation.effect?.getComputedTiming().endTime;
    if (animation.playState === 'running' && animation.playbackRate && Number.isFinite(end))
      animation.finish();
  }
}
