import type { ScrollerParts } from '../../Agent.js';
import { indexOf, lengthOf, startOf } from '../../boxes.js';
import type { Axis, Box, Pair } from '../../geometry.js';
import { AXES } from '../../geometry.js';
import { layoutOf } from '../layoutOf.js';
import type { Layout } from '../layoutOf.js';
import { isRootElement, rangeOf, rectOf, scrollerOf, windowOf } from '../tree.js';
import { barsApartOf } from './barsApart.js';
import type { BarsApart } from './barsApart.js';
import { positionByThumb } from './paintedViews.js';
import { findAll, selectorOf } from './selectors.js';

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
  /** Set where nothing moves but these thumbs. */
  readonly telling = new Map<Axis, HTMLElement>();
  /** Where the moved child lies at the start, and how much further than its size it goes. */
  private limits: ScrollerParts['limits'] = {
    vertical: { start: 0, extra: 0, stretches: false },
    horizontal: { start: 0, extra: 0, stretches: false },
  };
  /** Right-to-left text and reversed flex count from the far end, below 0. */
  private readonly countsBack = new Set<Axis>();

  readonly scale: Pair;
  readonly barsApart: BarsApart;
  private readonly mirrored: readonly Axis[];

  constructor(
    readonly element: HTMLElement,
    [across, down]: Pair,
    parts?: ScrollerParts,
  ) {
    this.scale = [Math.abs(across), Math.abs(down)];
    this.mirrored = AXES.filter((axis) => (axis === 'vertical' ? down : across) < 0);
    this.barsApart = barsApartOf(element);
    for (const axis of parts?.countsBack ?? AXES.filter((each) => this.goesBelowZero(each)))
      this.countsBack.add(axis);
    if (parts) this.limits = parts.limits;
    for (const [axis, selector] of parts?.telling ?? [])
      for (const thumb of findAll(selector).slice(0, 1)) this.telling.set(axis, thumb);
    if (parts?.moved) this.moved = findAll(parts.moved)[0] ?? null;
  }

  parts(): ScrollerParts {
    const { countsBack, moved, limits } = this;
    const telling = [...this.telling].map(([axis, thumb]) => [axis, selectorOf(thumb)] as const);
    return { telling, countsBack: [...countsBack], moved: moved && selectorOf(moved), limits };
  }

  isMirrored(): boolean {
    return this.mirrored.length > 0;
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
    const thumb = this.telling.get(axis);
    if (thumb) return positionByThumb(thumb, axis, lengthOf(this.layout().viewport, axis));
    if (this.moved) {
      const { start, extra } = this.limits[axis];
      const { shift, hidden } = this.measure(this.moved, axis);
      return { offset: start - shift, max: Math.max(0, hidden + extra) };
    }
    const native = this.nativeOn(axis);
    const own = axis === 'vertical' ? native.scrollTop : native.scrollLeft;
    const max = rangeOf(this.barsApart[axis] ?? this.element, axis);
    const isBack = this.countsBack.has(axis);
    const way = isBack ? -own : own;
    const fromStart =
      way > 0 && Math.abs(way - max) <= ROUNDING ? max : way < 0 && way >= -ROUNDING ? 0 : way;
    return { offset: isBack !== this.mirrored.includes(axis) ? max - fromStart : fromStart, max };
  }

  /** The length of a child that `stretches` as it moves says nothing of the content's. */
  follow(moved: HTMLElement, axis: Axis, stretches: boolean): void {
    this.moved = moved;
    this.limits[axis].stretches = stretches;
  }

  stretches(): boolean {
    return AXES.some((axis) => this.limits[axis].stretches);
  }

  noteLimit(axis: Axis, end: 'start' | 'end' | 'no end'): void {
    if (!this.moved) return;
    const limits = this.limits[axis];
    const { shift, hidden } = this.measure(this.moved, axis);
    if (end === 'start') limits.start = shift;
    else if (end === 'end') limits.extra = limits.start - shift - hidden;
    else limits.extra = Math.max(0, 2 * (limits.start - shift) - hidden);
  }

  scrollTo(to: Pair): void {
    const [top, left] = AXES.map((axis) => {
      const { max } = this.position(axis);
      const wanted = this.mirrored.includes(axis) ? max - to[indexOf(axis)] : to[indexOf(axis)];
      // The ends are asked for generously, since the range is rounded.
      const from = wanted >= max ? wanted + 2 : wanted <= 0 ? wanted - 2 : wanted;
      return from - (this.countsBack.has(axis) ? max : 0);
    });
    this.setOffsets(left, top);
  }

  /** To where a page that has just loaded has it. */
  rewind(): void {
    this.setOffsets(0, 0);
  }

  isWindow(): boolean {
    return isRootElement(this.element) && windowOf(this.element) === window;
  }

  private nativeOn(axis: Axis): Element {
    return this.barsApart[axis] ?? scrollerOf(this.element);
  }

  private setOffsets(left?: number, top?: number): void {
    const { horizontal, vertical } = this.barsApart;
    if (!horizontal && !vertical)
      scrollerOf(this.element).scrollTo({ left, top, behavior: 'instant' });
    horizontal?.scrollTo({ left, behavior: 'instant' });
    vertical?.scrollTo({ top, behavior: 'instant' });
  }

  private goesBelowZero(axis: Axis): boolean {
    const native = this.nativeOn(axis);
    const { scrollLeft: left, scrollTop: top } = native;
    native.scrollTo({ left: -1e9, top: -1e9, behavior: 'instant' });
    const least = axis === 'vertical' ? native.scrollTop : native.scrollLeft;
    native.scrollTo({ left, top, behavior: 'instant' });
    return least < -1;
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
