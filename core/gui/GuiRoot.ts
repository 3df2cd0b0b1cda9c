import type { DisplayList } from '../paint/DisplayList.js';
import type { Button, Gesture } from '../screen/Gesture.js';
import type { Screen, Widget } from '../screen/Screen.js';
import { contains, intersection, isEmpty } from '../shapes.js';
import type { Point, Rectangle } from '../shapes.js';
import { GuiElement } from './GuiElement.js';
import { forEachInTree, lineage, walk } from './tree.js';

/** What the scroll views around an element leave of it; `null` is no limit. */
interface Limits {
  readonly cull: Rectangle | null;
  readonly clip: Rectangle | null;
}

const NO_LIMITS: Limits = { cull: null, clip: null };

/** The top of a tree of elements, and its link to a `Screen`. */
export class GuiRoot extends GuiElement implements Widget {
  private screen: Screen | null = null;

  constructor(width: number, height: number) {
    super(null);
    this.setName('root').setPos(0, 0).setSize(width, height);
  }

  attach(screen: Screen): void {
    this.screen = screen;
  }

  covers(): boolean {
    return true;
  }

  beginFrame(): void {
    this.clearAllGeometry();
  }

  tick(): void {
    forEachInTree<GuiElement>(this, (element) => element.onTick());
    // A tick may have measured content anew, and positions follow from that.
    this.clearAllGeometry();
  }

  paint(list: DisplayList): void {
    const limitsIn = new Map<GuiElement | null, Limits>();
    walk<GuiElement>(this, (element) => {
      const limits = limitsOf(element, limitsIn.get(element.getParent()) ?? NO_LIMITS);
      if (!limits) return false;
      limitsIn.set(element, limits);
      if (isCulled(element, limits)) return true;
      if (limits.clip) list.clipped(limits.clip, () => element.render(list));
      else element.render(list);
      return true;
    });
  }

  press(pointer: Point, button: Button): Gesture | null {
    for (const element of this.eventTargets(pointer)) {
      const gesture = element.onPress(pointer, button);
      if (gesture) return gesture;
    }
    return null;
  }

  wheel(pointer: Point, notches: number, shift: boolean): boolean {
    return this.eventTargets(pointer).some((element) => element.onWheel(pointer, notches, shift));
  }

  protected override isHovering(element: GuiElement): boolean {
    const pointer = this.screen?.pointerOver(this);
    // Most elements are ruled out without a walk through the tree.
    return (
      !!pointer && contains(element.bounds(), pointer) && this.elementsAt(pointer).includes(element)
    );
  }

  protected override isDrawing(element: GuiElement): boolean {
    const limits = lineage(element).reduceRight<Limits | undefined>(
      (outer, each) => outer && limitsOf(each, outer),
      NO_LIMITS,
    );
    return limits !== undefined && !isCulled(element, limits);
  }

  /** Front to back, as far as the first opaque one. */
  private elementsAt(pointer: Point): GuiElement[] {
    const hit: GuiElement[] = [];
    walk<GuiElement>(this, (element) => {
      if (!element.isEnabled()) return false;
      const window = element.getParent()?.windowFor(element);
      if (window && !contains(window.reach, pointer)) return false;
      if (contains(element.bounds(), pointer)) hit.push(element);
      return true;
    });
    const opaque = hit.findLastIndex((element) => element.isOpaque());
    return hit.slice(Math.max(0, opaque)).toReversed();
  }

  /** An event that an opaque element leaves goes on to its ancestors: a list scrolls under its rows. */
  private eventTargets(pointer: Point): GuiElement[] {
    const hovered = this.elementsAt(pointer);
    const last = hovered.at(-1);
    if (!last?.isOpaque()) return hovered;
    const ancestors = lineage(last).slice(1);
    return [...hovered, ...ancestors.filter((element) => contains(element.bounds(), pointer))];
  }
}

/** `undefined` for an element that is not drawn, with all inside it. */
function limitsOf(element: GuiElement, outer: Limits): Limits | undefined {
  if (!element.isEnabled()) return undefined;
  const window = element.getParent()?.windowFor(element);
  if (!window) return outer;
  return {
    cull: narrow(outer.cull, window.cull),
    clip: window.scissor ? narrow(outer.clip, window.cull) : outer.clip,
  };
}

function isCulled(element: GuiElement, { cull }: Limits): boolean {
  return cull !== null && isEmpty(intersection(cull, element.bounds()));
}

function narrow(outer: Rectangle | null, inner: Rectangle): Rectangle {
  return outer ? intersection(outer, inner) : inner;
}
