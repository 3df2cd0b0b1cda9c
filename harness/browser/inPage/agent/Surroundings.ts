import type { Refusal } from '../../Agent.js';
import { lengthOf, startOf } from '../../boxes.js';
import type { Pair } from '../../geometry.js';
import { AXES } from '../../geometry.js';
import { containersOf } from './sight.js';
import { letsScroll, rectOf, scrollerOf } from '../tree.js';

/** The scrollers around an area, and where each is held. */
export class Surroundings {
  private readonly held = new Map<Element, Pair>();
  private pushed = 0;

  constructor(private readonly element: HTMLElement) {}

  /** Scrolls them, as a person would, until the area is in the middle. */
  bringIntoSight(): void {
    const { element } = this;
    this.held.clear();
    for (const container of containersOf(element)) {
      const [own, outer] = [rectOf(element), rectOf(container)];
      const [top = 0, left = 0] = AXES.map((axis) => {
        const spare = Math.max(0, lengthOf(outer, axis) - lengthOf(own, axis));
        return letsScroll(container, axis)
          ? Math.round(startOf(own, axis) - startOf(outer, axis) - spare / 2)
          : 0;
      });
      this.scroll(scrollerOf(container), left, top);
    }
  }

  /** Moves the area in the window, by the outermost of them. */
  shift([dx, dy]: Pair): Refusal {
    const outermost = [...this.held.keys()].at(-1);
    const [x, y] = rectOf(this.element);
    if (outermost) this.scroll(outermost, -dx, -dy);
    const now = rectOf(this.element);
    const miss = Math.max(Math.abs(now[0] - x - dx), Math.abs(now[1] - y - dy));
    return miss < 1 ? null : 'the page around it does not scroll that far';
  }

  /** What the area cannot use of a turn or a key scrolls the page, and would carry it away from the pointer. */
  hold(): void {
    for (const [native, [left, top]] of this.held) {
      const by = Math.abs(native.scrollLeft - left) + Math.abs(native.scrollTop - top);
      if (by > 0) native.scrollTo({ left, top, behavior: 'instant' });
      this.pushed = Math.max(this.pushed, by);
    }
  }

  /** The farthest that one of them was scrolled since the last call. */
  takePush(): number {
    const { pushed } = this;
    this.pushed = 0;
    return pushed;
  }

  private scroll(native: Element, left: number, top: number): void {
    native.scrollBy({ left, top, behavior: 'instant' });
    this.held.set(native, [native.scrollLeft, native.scrollTop]);
  }
}
