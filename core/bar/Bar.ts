import type { DisplayList } from '../paint/DisplayList.js';
import type { Gesture } from '../screen/Gesture.js';
import { contains, coordinate, extent } from '../shapes.js';
import type { Point } from '../shapes.js';
import type { BarOwner } from './BarOwner.js';
import { BAR_PARTS, layoutBar, measureBar } from './layoutBar.js';
import type { BarLayout, BarLengths, BarPart } from './layoutBar.js';
import { paintBar } from './paintBar.js';
import { ThumbDrag } from './ThumbDrag.js';

/** Frames that a button is held before it starts to repeat, once a frame. */
export const REPEAT_DELAY = 10;

/** The look and the pointer handling of a classic scroll bar, whatever its model. */
export class Bar {
  private pressed: BarPart | null = null;

  constructor(readonly owner: BarOwner) {}

  lengths(): BarLengths {
    return measureBar(this.owner.bounds(), this.owner.axis(), this.owner.range());
  }

  layout(): BarLayout {
    return layoutBar(this.owner.bounds(), this.owner.axis(), this.lengths());
  }

  paint(list: DisplayList): void {
    const { lowest, highest } = this.owner.range();
    const active = this.owner.enabled() && highest > lowest;
    paintBar(list, this.layout(), { axis: this.owner.axis(), active, pressed: this.pressed });
  }

  press(pointer: Point): Gesture | null {
    const layout = this.layout();
    const part = BAR_PARTS.find((name) => contains(layout[name], pointer));
    if (part === undefined || !this.owner.enabled()) return null;
    this.pressed = part;
    const gesture = this.gestureOn(part, pointer);
    return {
      move: (to) => gesture.move?.(to),
      tick: () => gesture.tick?.(),
      release: () => {
        this.pressed = null;
        gesture.release?.();
      },
    };
  }

  protected gestureOn(part: BarPart, pointer: Point): Gesture {
    if (part === 'thumb') return new ThumbDrag(this, pointer);
    const direction = part === 'decrementArrow' || part === 'trackBefore' ? -1 : 1;
    const amount = part === 'decrementArrow' || part === 'incrementArrow' ? 'unit' : 'block';
    let latest = pointer;
    let heldFor = 0;
    this.owner.step(amount, direction);
    return {
      move: (to) => {
        latest = to;
      },
      tick: () => {
        if (++heldFor < REPEAT_DELAY || !this.owner.enabled()) return;
        if (amount === 'unit' || this.isAheadOfThumb(latest, direction)) {
          this.owner.step(amount, direction);
        }
      },
    };
  }

  /** Paging ends when the thumb has come to the pointer (awt.scrollbar.hold-stops). */
  protected isAheadOfThumb(pointer: Point, direction: -1 | 1): boolean {
    const axis = this.owner.axis();
    const { thumb } = this.layout();
    const fromThumb = coordinate(pointer, axis) - coordinate(thumb, axis);
    return direction < 0 ? fromThumb < 0 : fromThumb >= extent(thumb, axis);
  }
}
