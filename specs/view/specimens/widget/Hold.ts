import type { Bars, Hit } from './Bars.js';
import type { Host } from './Host.js';
import type { Scroller } from './Scroller.js';

type View = Host & { readonly bars: Bars; readonly scroller: Scroller };

/** A press on an arrow or on the track, and its repeats. */
export class Hold {
  private readonly view: View;
  held: Hit | undefined;
  private wait = 0;

  constructor(view: View) {
    this.view = view;
  }

  begin(hit: Hit): void {
    this.held = hit;
    this.wait = this.view.traits.repeat?.delay ?? Infinity;
    this.step(hit);
  }

  tick(): void {
    if (!this.held || --this.wait > 0) return;
    this.wait = this.view.traits.repeat?.interval ?? Infinity;
    if (this.isPointerOn(this.held) && !this.hasArrived(this.held)) this.repeat(this.held);
  }

  isPointerOn({ axis, part, direction }: Hit): boolean {
    const hit = this.view.bars.hit(this.view.screen.pointer);
    if (hit?.axis !== axis) return false;
    if (part !== 'arrow') return hit.part !== 'arrow';
    return hit.part === 'arrow' && hit.direction === direction;
  }

  /** Judged where the thumb will rest, so that an animation does not run past the pointer. */
  hasArrived({ axis, part, direction }: Hit): boolean {
    if (part === 'arrow') return false;
    const { bars, scroller } = this.view;
    if (!bars.hasThumb(axis)) return true;
    const fromThumb = bars.pointerAlong(axis) - bars.thumbStart(axis, scroller.goal[axis]);
    return direction > 0 ? fromThumb < bars.thumbLength(axis) : fromThumb >= 0;
  }

  repeat(hit: Hit): void {
    const { traits, bars, scroller } = this.view;
    const centred = bars.centredOnPointer(hit.axis);
    const isNear = Math.abs(centred - scroller.goal[hit.axis]) < 2 * scroller.pageStep(hit.axis);
    if (traits.holdCentres && hit.part === 'track' && isNear) {
      scroller.steer(hit.axis, centred);
      this.held = undefined;
    } else {
      this.step(hit);
    }
  }

  step(hit: Hit): void {
    this.view.scroller.step(hit.axis, this.distance(hit));
  }

  distance({ axis, part, direction }: Hit): number {
    const { scroller } = this.view;
    return direction * (part === 'arrow' ? scroller.lineStep(axis) : scroller.pageStep(axis));
  }
}
