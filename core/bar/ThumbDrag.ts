import { clamp } from '../numbers.js';
import type { Gesture } from '../screen/Gesture.js';
import { coordinate } from '../shapes.js';
import type { Point } from '../shapes.js';
import type { BarOwner } from './BarOwner.js';
import type { BarLengths, BarRange } from './layoutBar.js';

/** Where a drag measures from. */
interface Anchor {
  readonly pointer: number;
  readonly range: BarRange;
  /** Pixels of track on either side of the thumb. */
  readonly before: number;
  readonly after: number;
}

/** Moves the value by the pointer's travel, so that an off-centre grab does not jump. */
export class ThumbDrag implements Gesture {
  private anchor: Anchor;
  private latest: Point;
  private lastSet: number;
  private changed = false;

  constructor(
    private readonly bar: { readonly owner: BarOwner; lengths(): BarLengths },
    pointer: Point,
  ) {
    this.latest = pointer;
    this.anchor = this.anchorHere();
    this.lastSet = this.anchor.range.value;
  }

  move(pointer: Point): void {
    const { owner } = this.bar;
    if (!owner.enabled()) return;
    const now = this.anchorHere();
    // When a program changes the bar in mid-drag, go on from where the thumb now is.
    if (now.range.value !== this.lastSet || !sameScale(now, this.anchor)) this.anchor = now;
    this.latest = pointer;
    this.lastSet = valueAt(this.anchor, coordinate(pointer, owner.axis()));
    if (this.lastSet === now.range.value) return;
    this.changed = true;
    owner.dragTo(this.lastSet);
  }

  release(): void {
    if (this.changed) this.bar.owner.dragEnded();
  }

  private anchorHere(): Anchor {
    const axis = this.bar.owner.axis();
    const { before, after } = this.bar.lengths();
    return {
      pointer: coordinate(this.latest, axis),
      range: this.bar.owner.range(),
      before,
      after,
    };
  }
}

function sameScale(a: Anchor, b: Anchor): boolean {
  return (
    a.range.lowest === b.range.lowest &&
    a.range.highest === b.range.highest &&
    a.before + a.after === b.before + b.after
  );
}

function valueAt({ pointer, range, before, after }: Anchor, position: number): number {
  const travel = position - pointer;
  if (travel === 0) return range.value;
  // The thumb's pixel is rounded; a thumb seen to touch an end must mean that end.
  if (travel >= after) return range.highest;
  if (-travel >= before) return range.lowest;
  const change = (travel * (range.highest - range.lowest)) / (before + after);
  return clamp(range.value + Math.round(change), range.lowest, range.highest);
}
