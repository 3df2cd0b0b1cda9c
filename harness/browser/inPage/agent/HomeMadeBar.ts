import type { Bar, BarParts } from '../../Agent.js';
import { endOf, isEmpty, lengthOf, other, span, startOf } from '../../boxes.js';
import type { Axis, Box } from '../../geometry.js';
import { inset } from '../inset.js';
import { alphaOf } from './isOpaque.js';
import type { Scroller } from './Scroller.js';
import { ancestorsOf, childrenOf, isShown, styleOf, windowOf } from '../tree.js';
import { findAll, selectorOf } from './selectors.js';
import { THICKEST } from './thickest.js';

/** A bar that the page has built of elements. It is found again when the page takes it away and puts it back. */
export class HomeMadeBar {
  private constructor(
    public thumb: HTMLElement,
    private readonly axis: Axis,
    private readonly scroller: Scroller,
    private readonly anchor: HTMLElement,
    /** Tag and first class of each element from `anchor` down to the thumb. */
    private readonly path: readonly string[],
  ) {}

  static around(thumb: HTMLElement, axis: Axis, scroller: Scroller): HomeMadeBar {
    const line = [thumb, ...ancestorsOf(thumb)];
    const around = [scroller.element, ...ancestorsOf(scroller.element)];
    const depth = line.findIndex((each) => around.includes(each));
    const path = line.slice(0, depth).map(signatureOf).toReversed();
    return new HomeMadeBar(thumb, axis, scroller, line[depth] ?? scroller.element, path);
  }

  /** Its thumb may not be there yet. */
  static from({ axis, anchor, path }: BarParts, scroller: Scroller): HomeMadeBar {
    const [element = scroller.element] = findAll(anchor);
    return new HomeMadeBar(document.createElement('div'), axis, scroller, element, path);
  }

  parts(): BarParts {
    return { axis: this.axis, anchor: selectorOf(this.anchor), path: this.path };
  }

  /** The thin, long boxes around a thumb, from the track outward. A thumb may also have none. */
  static railsOf(thumb: Element, axis: Axis, scroller: Scroller): HTMLElement[] {
    const { viewport } = scroller.layout();
    const line = ancestorsOf(thumb);
    const thick = line.findIndex((each) => lengthOf(scroller.boxOf(each), other(axis)) > THICKEST);
    return line
      .slice(0, thick)
      .filter((each) => lengthOf(scroller.boxOf(each), axis) >= lengthOf(viewport, axis) / 3);
  }

  /** All of the bar, with its arrows. */
  whole(): HTMLElement {
    return HomeMadeBar.railsOf(this.thumb, this.axis, this.scroller).at(-1) ?? this.thumb;
  }

  read(hasRange: boolean): Bar | null {
    const { axis, scroller } = this;
    const { viewport } = scroller.layout();
    const thumb = this.findAgain();
    // With nothing to scroll, a bar that has faded out is gone, and need not be kept up.
    if (!thumb || (!hasRange && !isShown(thumb))) return null;
    const drawn = scroller.boxOf(thumb);
    const [rail] = HomeMadeBar.railsOf(thumb, axis, scroller);
    const isLaidOut = thumb.getClientRects().length > 0;
    if (!rail && !isLaidOut) return null;
    const track = rail
      ? this.travelIn(rail)
      : span(drawn, axis, startOf(viewport, axis), endOf(viewport, axis));
    if (isEmpty(track)) return null;
    return { track, thumb: isLaidOut ? drawn : null };
  }

  /** A thumb may be drawn by its `::before` alone. */
  hasFaded(): boolean {
    const { thumb } = this;
    const before = windowOf(thumb).getComputedStyle(thumb, '::before');
    const isClear = alphaOf(styleOf(thumb).backgroundColor) === 0;
    return !isShown(thumb) || (isClear && before.content !== 'none' && before.opacity === '0');
  }

  /** The rail without its border, its padding and any arrows at its ends. */
  private travelIn(rail: HTMLElement): Box {
    const { axis, scroller, thumb } = this;
    const style = styleOf(rail);
    const outer = scroller.boxOf(rail);
    const bordered = inset(outer, style, 'border-%-width');
    // What is placed absolutely takes no notice of padding, unless its script does.
    const inner =
      styleOf(thumb).position === 'absolute' ? bordered : inset(bordered, style, 'padding-%');
    let [from, to] = [startOf(inner, axis), endOf(inner, axis)];
    for (const sibling of childrenOf(rail).filter((each) => !each.contains(thumb))) {
      const box = scroller.boxOf(sibling);
      if (isEmpty(box) || lengthOf(box, axis) > THICKEST) continue;
      if (startOf(box, axis) <= from + 2) from = Math.max(from, endOf(box, axis));
      else if (endOf(box, axis) >= to - 2) to = Math.min(to, startOf(box, axis));
    }
    const across = other(axis);
    const hasWidth = lengthOf(outer, across) > 0;
    return span(hasWidth ? outer : scroller.boxOf(thumb), axis, from, to);
  }

  private findAgain(): HTMLElement | null {
    if (this.thumb.isConnected) return this.thumb;
    const alike = this.path.reduce(
      (parents, signature) =>
        parents.flatMap(childrenOf).filter((each) => signatureOf(each) === signature),
      [this.anchor],
    );
    // The thumb of the other axis may have the same class.
    const found = alike.find((each) => {
      const hasRail = HomeMadeBar.railsOf(each, this.axis, this.scroller).length > 0;
      return (
        hasRail ||
        (this.path.length === 1 &&
          lengthOf(this.scroller.boxOf(each), other(this.axis)) <= THICKEST)
      );
    });
    return found ? (this.thumb = found) : null;
  }
}

function signatureOf(element: Element): string {
  return `${element.localName}.${element.classList[0] ?? ''}`;
}
