import type { Refusal } from '../../Agent.js';
import { indexOf, isEmpty, lengthOf } from '../../boxes.js';
import type { Axis, Pair } from '../../geometry.js';
import { AXES } from '../../geometry.js';
import { callHook } from './Refused.js';
import type { Scroller } from './Scroller.js';
import { ancestorsOf, childrenOf, isRootElement, styleOf, windowOf } from '../tree.js';
import { Undo } from '../Undo.js';

/** Pixels that a box may be larger than its scroller, and still be the area's own. */
const MOST_FRAME = 48;
const TRIAL = 8;
/** What an empty item that is added on one axis takes on the other. */
const SPACER = 1;

/** What a page may offer, as `window.scrollproofHooks`. */
interface Hooks {
  readonly afterResize?: (scroller: HTMLElement) => unknown;
  readonly setContentSize?: (scroller: HTMLElement, width: number, height: number) => unknown;
}

/** Changes the size of an area and of its content, and changes them back. */
export class Sizes {
  host: HTMLElement;
  private readonly ofHost = new Undo();
  private readonly ofContent = new Undo();
  private hasShrunk = false;
  private found: Pair = [0, 0];
  private ownContent: Pair = [0, 0];

  constructor(
    private readonly scroller: Scroller,
    private readonly axes: readonly Axis[],
  ) {
    this.host = scroller.element;
  }

  /**
   * Takes the outermost tight box that the scroller shrinks with, and with it any track outside that
   * box. Says whether there is one.
   */
  findHost(tracks: ReadonlyMap<Axis, Element>): boolean {
    const { scroller } = this;
    const { element } = scroller;
    const own = scroller.boxOf(element);
    const line = [element, ...ancestorsOf(element)].filter(
      (each) => !isRootElement(each) && each !== each.ownerDocument.body,
    );
    const loose = line.findIndex((each) => {
      const box = scroller.boxOf(each);
      return Math.max(box[2] - own[2], box[3] - own[3]) > MOST_FRAME;
    });
    const { scrollLeft: left, scrollTop: top } = element;
    const shrinks = (box: HTMLElement, axes: readonly Axis[]): boolean => {
      const parts = [
        ...axes.map((axis) => [axis, element] as const),
        ...[...tracks].filter(([, track]) => !ancestorsOf(track).includes(box)),
      ];
      const lengths = (): number[] =>
        parts.map(([axis, part]) => lengthOf(scroller.boxOf(part), axis));
      const [before, [, , width, height]] = [lengths(), scroller.boxOf(box)];
      this.pin(box, [width - TRIAL, height - TRIAL]);
      const now = lengths();
      this.ofHost.all();
      return before.every((length, at) => Math.abs(length - (now[at] ?? 0) - TRIAL) < 1);
    };
    const tight = line.slice(0, loose < 0 ? undefined : loose).toReversed();
    const host =
      tight.find((each) => shrinks(each, AXES)) ?? tight.find((each) => shrinks(each, this.axes));
    element.scrollTo({ left, top, behavior: 'instant' });
    this.takeHost(host ?? element);
    return host !== undefined;
  }

  takeHost(host: HTMLElement): void {
    this.host = host;
    this.found = this.size();
  }

  size(): Pair {
    const [, , width, height] = this.scroller.boxOf(this.host);
    return [width, height];
  }

  hasHook(): boolean {
    const { afterResize, setContentSize } = this.hooks();
    return (afterResize ?? setContentSize) !== undefined;
  }

  async setSize(wanted: Pair): Promise<Refusal> {
    const { scroller, host, found } = this;
    if (wanted[0] > found[0] + 0.5 || wanted[1] > found[1] + 0.5)
      return 'the page has no room for a larger area';
    this.pin(host, wanted);
    const [inner, outer] = [scroller.boxOf(scroller.element), scroller.boxOf(host)];
    if (inner[2] > outer[2] + 1 || inner[3] > outer[3] + 1) return 'the area has a smallest size';
    await this.tellOfSize();
    return null;
  }

  async setContentSize(wanted: Pair): Promise<Refusal> {
    const { element } = this.scroller;
    if (this.scroller.stretches()) return "its content's length shows in no box";
    const hooks = this.hooks();
    const before = this.contentSize();
    if (hooks.setContentSize) {
      this.ofContent.add(
        () => void callHook('setContentSize', () => hooks.setContentSize?.(element, ...before)),
      );
      await callHook('setContentSize', () => hooks.setContentSize?.(element, ...wanted));
    } else {
      if (element.localName === 'textarea' || element.isContentEditable)
        return 'its content is being edited';
      // What was taken away comes back first, so that the content grows where the page looks for it.
      const isGrowing = wanted.some((length, at) => length > (before[at] ?? 0) + 1);
      // What was added goes, where nothing of it is wanted.
      const isAllOwn = wanted.every((length, at) => length <= (this.ownContent[at] ?? 0) + SPACER);
      if (this.hasShrunk ? isGrowing : isAllOwn) this.ofContent.all();
      if (this.ofContent.isEmpty()) this.ownContent = this.contentSize();
      const now = this.contentSize();
      const { viewport } = this.scroller.layout();
      for (const axis of AXES) {
        const length = wanted[indexOf(axis)];
        // On an axis that is not the area's, a state gives the viewport's length for the content's.
        const isKept = !this.axes.includes(axis) && length <= lengthOf(viewport, axis) + SPACER;
        if (isKept || Math.abs(length - now[indexOf(axis)]) <= SPACER) continue;
        const refusal = this.resizeContent(axis, length);
        if (refusal) return refusal;
      }
    }
    await callHook('afterResize', () => hooks.afterResize?.(element));
    return null;
  }

  putBack(): boolean {
    if (this.ofHost.isEmpty() && this.ofContent.isEmpty()) return false;
    this.ofHost.all();
    this.ofContent.all();
    void this.tellOfSize();
    return true;
  }

  contentSize(): Pair {
    const { viewport } = this.scroller.layout();
    return [
      viewport[2] + this.scroller.position('horizontal').max,
      viewport[3] + this.scroller.position('vertical').max,
    ];
  }

  /** A box changes size when the window does, so that is where a page with no hook may be listening. */
  private async tellOfSize(): Promise<void> {
    if (!this.hooks().afterResize) windowOf(this.host).dispatchEvent(new Event('resize'));
    await callHook('afterResize', () => this.hooks().afterResize?.(this.scroller.element));
  }

  private hooks(): Hooks {
    return (Reflect.get(windowOf(this.scroller.element), 'scrollproofHooks') ?? {}) as Hooks;
  }

  private pin(element: HTMLElement, [width, height]: Pair): void {
    this.ofHost.style(element, {
      'box-sizing': 'border-box',
      ...lengthStyle('horizontal', width),
      ...lengthStyle('vertical', height),
    });
  }

  /** Hides the last items, or adds an empty one. The page's own nodes stay where they are. */
  private resizeContent(axis: Axis, wanted: number): Refusal {
    const { scroller, ofContent: undo } = this;
    const excess = (): number => this.contentSize()[indexOf(axis)] - wanted;
    const list = this.listOf(scroller.moved ?? scroller.element, axis);
    const items = this.itemsOf(list);
    const start = excess();
    // No more than is asked for, or the offset would be clamped on the way.
    let left = start;
    const hidden = items
      .slice(1)
      .toReversed()
      .filter((item) => (left -= lengthOf(scroller.boxOf(item), axis)) >= 0);
    this.hasShrunk ||= start > 0;
    undo.add(() => (this.hasShrunk = false));
    for (const item of hidden) undo.attribute(item, 'hidden', '');
    // A style sheet may outrank the attribute.
    for (const item of hidden.filter((each) => styleOf(each).display !== 'none'))
      undo.style(item, { display: 'none' });
    const spacer = list.ownerDocument.createElement('div');
    const gap = Math.max(0, -start);
    const isRow =
      axis === 'vertical' ||
      (/flex/.test(styleOf(list).display) && /row/.test(styleOf(list).flexDirection));
    const length = gap > 0 && !isRow ? wanted : gap;
    // An empty one still tells an observer of children that something has changed.
    spacer.style.cssText = `all: initial; display: ${gap > 0 ? 'block' : 'none'}; flex: none; grid-column: 1 / -1; width: ${SPACER}px; height: ${SPACER}px`;
    undo.style(spacer, lengthStyle(axis, length));
    undo.append(list, spacer);
    const isStuck =
      Math.abs(excess() - start) < 1 &&
      list !== scroller.element &&
      list !== list.ownerDocument.body;
    // A script may measure the box or its items, and cutting the box short would set them at odds.
    if (isStuck && start > 0 && scroller.moved) return 'its items cannot be made shorter';
    if (isStuck)
      undo.style(list, {
        'box-sizing': 'border-box',
        ...lengthStyle(axis, Math.max(1, lengthOf(scroller.boxOf(list), axis) - start)),
        ...(start > 0 && { overflow: 'clip' }),
      });
    return null;
  }

  /** Goes down through wrappers, to what holds the items. */
  private listOf(parent: HTMLElement, axis: Axis): HTMLElement {
    const whole = this.contentSize()[indexOf(axis)];
    const wrappers = this.itemsOf(parent).filter(
      (child) => lengthOf(this.scroller.boxOf(child), axis) >= 0.7 * whole,
    );
    const [wrapper] = wrappers;
    const holdsItems =
      wrapper &&
      wrappers.length === 1 &&
      !/^(img|svg|canvas|video|iframe|textarea)$/.test(wrapper.localName);
    if (isRootElement(parent)) return this.listOf(parent.ownerDocument.body, axis);
    return holdsItems ? this.listOf(wrapper, axis) : parent;
  }

  private itemsOf(parent: HTMLElement): HTMLElement[] {
    return childrenOf(parent).flatMap((child) => {
      const { display, position } = styleOf(child);
      if (display === 'contents') return this.itemsOf(child);
      return /absolute|fixed/.test(position) || isEmpty(this.scroller.boxOf(child)) ? [] : [child];
    });
  }
}

function lengthStyle(axis: Axis, length: number): Record<string, string> {
  const name = axis === 'vertical' ? 'height' : 'width';
  return Object.fromEntries(['', 'min-', 'max-'].map((prefix) => [prefix + name, `${length}px`]));
}
