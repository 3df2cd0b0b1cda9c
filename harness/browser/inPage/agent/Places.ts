import { endOf, isEmpty, lengthOf, other, startOf } from '../../boxes.js';
import type { Axis, Box } from '../../geometry.js';
import { axisOfBar } from './barsApart.js';
import { HomeMadeBar } from './HomeMadeBar.js';
import { alphaOf } from './isOpaque.js';
import type { Scroller } from './Scroller.js';
import { ancestorsOf, childrenOf, isRootElement, letsScroll, parentOf, styleOf } from '../tree.js';
import { THICKEST } from './thickest.js';

const MOST_ELEMENTS = 3000;
/** How far up from the scroller a bar may hang. */
const LEVELS = 5;
/** Pixels from a side of the viewport. */
const FARTHEST = 48;
/** The share of the viewport that a wrapper of the content spans at least. */
const WRAPS = 0.8;

/** Two bars, their corner and the viewport may all be plain boxes. */
const MOST_ALIKE = 4;

/** Where the elements in and around an area were, to tell by what moves which is which. */
export class Places {
  private readonly boxes = new Map<HTMLElement, Box>();
  readonly offsets: Readonly<Record<Axis, number>>;

  constructor(private readonly scroller: Scroller) {
    const { element } = scroller;
    const near = [element, ...ancestorsOf(element).slice(0, LEVELS)].filter(
      (each) => each.ownerDocument === element.ownerDocument,
    );
    // Breadth first, since a bar hangs high up and the content may be huge.
    const queue = new Set(near);
    for (const each of queue) {
      if (this.boxes.size > MOST_ELEMENTS) break;
      this.boxes.set(each, scroller.boxOf(each));
      const children = childrenOf(each);
      children.splice(10, Math.max(0, children.length - 20));
      for (const child of children) queue.add(child);
    }
    this.offsets = {
      vertical: scroller.position('vertical').offset,
      horizontal: scroller.position('horizontal').offset,
    };
  }

  /**
   * The content that has moved, and is longer than the viewport, perhaps inside wrappers. One that
   * clips may be an area of its own, and is looked into only for an area that is known to scroll.
   */
  movedContent(
    axis: Axis,
    isKnown: boolean,
    parent = this.scroller.element,
  ): HTMLElement | undefined {
    const { scroller } = this;
    const { viewport } = scroller.layout();
    const children = childrenOf(parent).filter((child) => this.boxes.has(child));
    const moved = children.find(
      (child) =>
        Math.abs(this.travelOf(child, axis)) >= 1 &&
        (this.keepsLength(child, axis) || this.keepsEnd(child, axis)) &&
        Math.max(
          lengthOf(scroller.boxOf(child), axis),
          axis === 'vertical' ? child.scrollHeight : child.scrollWidth,
        ) > lengthOf(viewport, axis),
    );
    const across = other(axis);
    const wrapper = children.find(
      (child) =>
        lengthOf(scroller.boxOf(child), across) >= WRAPS * lengthOf(viewport, across) &&
        (styleOf(child).overflow === 'visible' || (isKnown && !letsScroll(child, axis))),
    );
    return moved ?? (wrapper && this.movedContent(axis, isKnown, wrapper));
  }

  /** A thin box at a side of the viewport that has gone along it, and not with the content. */
  movedThumb(axis: Axis): HTMLElement | undefined {
    const scrolled = this.scroller.position(axis).offset - this.offsets[axis];
    return this.thinBoxes(axis).find((element) => {
      const [own, parent] = [this.travelOf(element, axis), parentOf(element)];
      const withParent = parent && !isRootElement(parent) ? this.travelOf(parent, axis) : 0;
      const hasRail = HomeMadeBar.railsOf(element, axis, this.scroller).length > 0;
      const goes = Math.abs(own - withParent) >= 0.5 && Math.abs(own + scrolled) >= 0.5;
      return goes && (hasRail || own * scrolled > 0) && styleOf(element).position !== 'sticky';
    });
  }

  /** A thumb that does not follow the offset is still a short, painted box in a rail along the viewport. */
  stillThumb(axis: Axis): HTMLElement | undefined {
    const { scroller } = this;
    const room = lengthOf(scroller.layout().viewport, axis);
    return this.thinBoxes(axis).find((element) => {
      const [rail] = HomeMadeBar.railsOf(element, axis, scroller);
      if (!rail || rail.textContent?.trim() || childrenOf(rail).length > 1) return false;
      const [box, length] = [scroller.boxOf(element), lengthOf(scroller.boxOf(rail), axis)];
      const isPainted = alphaOf(styleOf(element).backgroundColor) > 0;
      return (
        isPainted &&
        this.keepsLength(element, axis) &&
        length >= 0.8 * room &&
        length <= 1.1 * room &&
        lengthOf(box, axis) < length
      );
    });
  }

  keepsLength(element: HTMLElement, axis: Axis): boolean {
    const box = this.scroller.boxOf(element);
    const length = lengthOf(box, axis);
    // Lengths are 32-bit floats, so a huge one is told only to a pixel or two.
    return Math.abs(length - lengthOf(this.boxes.get(element) ?? box, axis)) < 1 + length / 2 ** 23;
  }

  /** A box with no length of its own, which a margin pulls out at its start. */
  private keepsEnd(element: HTMLElement, axis: Axis): boolean {
    const box = this.scroller.boxOf(element);
    const { marginLeft, marginTop } = styleOf(element);
    return (
      parseFloat(axis === 'vertical' ? marginTop : marginLeft) < 0 &&
      Math.abs(endOf(box, axis) - endOf(this.boxes.get(element) ?? box, axis)) < 1
    );
  }

  private travelOf(element: HTMLElement, axis: Axis): number {
    const before = this.boxes.get(element);
    return before ? startOf(this.scroller.boxOf(element), axis) - startOf(before, axis) : 0;
  }

  private thinBoxes(axis: Axis): HTMLElement[] {
    const { scroller } = this;
    const { viewport } = scroller.layout();
    const across = other(axis);
    return [...this.boxes]
      .filter(([element, box]) => {
        const middle = startOf(box, across) + lengthOf(box, across) / 2;
        const fromSide = Math.min(
          Math.abs(middle - startOf(viewport, across)),
          Math.abs(middle - endOf(viewport, across)),
        );
        const isBeside =
          endOf(box, axis) > startOf(viewport, axis) && startOf(box, axis) < endOf(viewport, axis);
        const isThin = lengthOf(box, across) > 0 && lengthOf(box, across) <= THICKEST;
        return (
          isThin &&
          fromSide <= FARTHEST &&
          (isBeside || isEmpty(box)) &&
          element.isConnected &&
          !element.textContent?.trim() &&
          !isOneOfMany(element) &&
          !fillsBar(element)
        );
      })
      .map(([element]) => element);
  }
}

/** A cell of a table or a mark on a ruler has many like it, in its own parent or in that parent's like. A thumb has none. */
function isOneOfMany(element: HTMLElement): boolean {
  const parent = parentOf(element);
  return [element, ...(parent?.textContent.trim() ? [parent] : [])].some(
    (each) =>
      childrenOf(parentOf(each) ?? each).filter(
        ({ localName, classList }) =>
          localName === each.localName && classList[0] === each.classList[0],
      ).length > MOST_ALIKE,
  );
}

/** What gives an empty scroller its range goes against the offset, and is no thumb. */
function fillsBar(element: HTMLElement): boolean {
  return ancestorsOf(element)
    .slice(0, 2)
    .some((each) => axisOfBar(each) !== undefined);
}
