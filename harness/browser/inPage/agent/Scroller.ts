import { indexOf, lengthOf, startOf } from '../../boxes.js';
import type { Axis, Box, Pair } from '../../geometry.js';
import { AXES } from '../../geometry.js';
import { layoutOf } from '../layoutOf.js';
import type { Layout } from '../layoutOf.js';
import { isRootElement, rangeOf, rectOf, scrollerOf, windowOf } from '../tree.js';

/** The DOM rounds a range to whole pixels, so the true end may lie this far to either side. */
const ROUNDING = 1.01;

/** Pixels. On a page that is scaled, less may be rounding. */
const THINNEST_BAR = 2;

export interface Position {
  /** From the left or the top, whichever way the element counts. */
  readonly offset: number;
  readonly max: number;
}

/** The element whose content scrolls: where it is, and how far it has gone. */
export class Scroller {
  /** Set where a script moves this child, and the element's own offset stays 0. */
  moved: HTMLElement | null = null;
  /** Where the moved child lies at the start, and how much further than its size it goes. */
  private readonly limits = {
    vertical: { start: 0, extra: 0, stretches: false },
    horizontal: { start: 0, extra: 0, stretches: false },
  };
  /** Right-to-left text and reversed flex count from the far end, below 0. */
  private readonly countsBack = new Set<Axis>();

  constructor(
    readonly element: HTMLElement,
    readonly scale: Pair,
  ) {
    const native = scrollerOf(element);
    const { scrollLeft: left, scrollTop: top } = native;
    native.scrollTo({ left: -1e9, top: -1e9, behavior: 'instant' });
    if (native.scrollLeft < -1) this.countsBack.add('horizontal');
    if (native.scrollTop < -1) this.countsBack.add('vertical');
    native.scrollTo({ left, top, behavior: 'instant' });
  }

  toOwn([x, y, width, height]: Box): Box {
    const [across, down] = this.scale;
    return [x / across, y / down, width / across, height / down];
  }

  toWindow([x, y, width, height]: Box): Box {
    const [across, down] = this.scale;
    return [x * across, y * down, width * across, height * down];
  }

  boxOf(element: Element): Box {
    return this.toOwn(rectOf(element));
  }

  layout(): Layout {
    return layoutOf(this.element, this.boxOf(this.element), THINNEST_BAR);
  }

  position(axis: Axis): Position {
    if (this.moved) {
      const { start, extra } = this.limits[axis];
      const { shift, hidden } = this.measure(this.moved, axis);
      return { offset: start - shift, max: Math.max(0, hidden + extra) };
    }
    const native = scrollerOf(this.element);
    const own = axis === 'vertical' ? native.scrollTop : native.scrollLeft;
    const max = rangeOf(this.element, axis);
    const isBack = this.countsBack.has(axis);
    const way = isBack ? -own : own;
    const fromStart =
      way > 0 && Math.abs(way - max) <= ROUNDING ? max : way < 0 && way >= -ROUNDING ? 0 : way;
    return { offset: isBack ? max - fromStart : fromStart, max };
  }

  /** The length of a child that `stretches` as it moves says nothing of the content's. */
  follow(moved: HTMLElement, axis: Axis, stretches: boolean): void {
    this.moved = moved;
    this.limits[axis].stretches = stretches;
  }

  stretches(): boolean {
    return AXES.some((axis) => this.limits[axis].stretches);
  }

  noteLimit(axis: Axis, end: 'start' | 'end'): void {
    if (!this.moved) return;
    const limits = this.limits[axis];
    const { shift, hidden } = this.measure(this.moved, axis);
    if (end === 'start') limits.start = shift;
    else limits.extra = limits.start - shift - hidden;
  }

  scrollTo(to: Pair): void {
    const [top, left] = AXES.map((axis) => {
      const { max } = this.position(axis);
      const wanted = to[indexOf(axis)];
      // The ends are asked for generously, since the range is rounded.
      const from = wanted >= max ? wanted + 2 : wanted <= 0 ? wanted - 2 : wanted;
      return from - (this.countsBack.has(axis) ? max : 0);
    });
    scrollerOf(this.element).scrollTo({ left, top, behavior: 'instant' });
  }

  /** To where a page that has just loaded has it. */
  rewind(): void {
    scrollerOf(this.element).scrollTo({ left: 0, top: 0, behavior: 'instant' });
  }

  isWindow(): boolean {
    return isRootElement(this.element) && windowOf(this.element) === window;
  }

  private measure(moved: HTMLElement, axis: Axis): { shift: number; hidden: number } {
    const { viewport } = this.layout();
    const content = this.boxOf(moved);
    const reach = axis === 'vertical' ? moved.scrollHeight : moved.scrollWidth;
    // The reach is rounded, so it counts only where it is clearly longer.
    const own = reach - lengthOf(content, axis) >= 1 ? reach : lengthOf(content, axis);
    const length = this.limits[axis].stretches ? 0 : own;
    return {
      shift: startOf(content, axis) - startOf(viewport, axis),
      hidden: length - lengthOf(viewport, axis),
    };
  }
}
