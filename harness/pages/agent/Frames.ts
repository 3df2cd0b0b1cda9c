import type { Patience } from '../../subjects/web/Agent.js';
import type { Area } from './Area.js';
import { Clock } from './Clock.js';
import type { Pace } from './Clock.js';
import { overlay } from './paint.js';
import { windowOf } from './tree.js';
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

/** Lets the page run, frame by frame, until the area is at rest. */
export class Frames {
  /** In this document, for all its areas. */
  static played = 0;
  private readonly clocks: Clock[];
  private readonly own = Clock.of(window);
  private readonly dot = document.createElement('div');
  private count = 0;

  constructor(
    private readonly area: Area,
    hurries: boolean,
    undo: Undo,
  ) {
    this.clocks = [...new Set([this.own, Clock.of(windowOf(area.scroller.element))])];
    for (const clock of this.clocks) {
      clock.stop();
      undo.add(() => clock.resume());
    }
    if (!hurries) return;
    // Chromium holds a frame that draws nothing new back for 1/60 s, so each changes a dot too faint to show.
    this.dot.style.cssText =
      'width: 1px; height: 1px; background: rgb(255 255 255 / 1%); will-change: opacity';
    overlay(undo).append(this.dot);
    undo.listen(window, 'pointermove', () => this.hurry());
  }

  tick(ms: number, isHeld: boolean): void {
    for (const clock of this.clocks) clock[isHeld ? 'hold' : 'advance'](ms);
  }

  /** Counts frames and not time, so that a busy machine only makes it slower. `look` tells what else may change. Gives whether it came to rest. */
  async settle({ quiet, timerMs, realMs, isHeld }: Patience, look: () => string): Promise<boolean> {
    const { area, clocks } = this;
    if (realMs > 0) await new Promise<void>((done) => this.own.realTimeout(done, realMs));
    const isPutOff = ({ delay, repeats, isOfHold }: Pace): boolean =>
      !repeats && !isOfHold && delay <= timerMs;
    const polls = ({ delay, repeats }: Pace): boolean => repeats && delay <= LONGEST_POLL_MS;
    // Under a button, only a tick may make it repeat.
    if (!isHeld) for (const clock of clocks) clock.advance(clock.longestDelay(polls), polls);
    let [last, lastMore] = [JSON.stringify(area.glance()), ''];
    const visits = new Map<string, number>();
    for (let frame = 0, still = 0; frame < MOST_FRAMES; frame++) {
      for (const clock of clocks)
        clock.advance(Math.max(FRAME_MS, clock.nextDue(isPutOff) ?? 0), isPutOff);
      await this.next();
      Frames.played++;
      this.finishTransitions();
      area.around.hold();
      const now = JSON.stringify(area.glance());
      const more = look();
      still = now === last && (frame === 0 || more === lastMore) ? still + 1 : 0;
      [last, lastMore] = [now, more];
      if (still === 0) visits.set(now + more, (visits.get(now + more) ?? 0) + 1);
      if ((visits.get(now + more) ?? 0) > MOST_RETURNS) break;
      const isBusy = clocks.some(
        (clock) => clock.wantsFrames() || clock.nextDue(isPutOff) !== null,
      );
      if (still >= quiet + (isBusy ? STILL_ENOUGH : 0)) return true;
    }
    return false;
  }

  /** A message is handled after the frame's other callbacks, its observers and its layout. */
  private next(): Promise<void> {
    return new Promise((done) => {
      const { port1, port2 } = new MessageChannel();
      port1.addEventListener('message', () => done(port1.close()));
      port1.start();
      this.own.realFrame(() => {
        this.hurry();
        port2.postMessage(null);
      });
    });
  }

  private hurry(): void {
    this.dot.style.opacity = String(0.1 + (this.count++ % 10) / 200);
  }

  private finishTransitions(): void {
    finishAnimations(this.area.scroller.element.getRootNode() as Root);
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
