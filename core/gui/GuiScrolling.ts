import { clamp } from '../numbers.js';
import { AXES, contains, intersection } from '../shapes.js';
import type { Axis } from '../shapes.js';
import { Constraint } from './Constraint.js';
import { PARAMS_OF } from './GeoParam.js';
import { GuiElement } from './GuiElement.js';
import type { ChildWindow } from './GuiElement.js';
import { SampledSize } from './SampledSize.js';
import { ScrollWindow } from './ScrollWindow.js';
import type { SliderState } from './SliderState.js';
import { enabledDescendants, lineage } from './tree.js';

export type SimpleScrollWindow = ScrollWindow<GuiScrolling>;

/** A window onto a content element that moves behind it. */
export class GuiScrolling extends GuiElement {
  /** Turn it off to see what lies outside the view. Culling stays on. */
  enableScissor = true;

  private content: GuiElement = new GuiElement(this).setName('content');
  private sizes: SampledSize[] = [];
  private readonly states = { X: this.createState('X'), Y: this.createState('Y') };

  constructor(parent: GuiElement) {
    super(parent);
    this.installContainerElement(this.content);
  }

  static simpleScrollWindow(
    parent: GuiElement,
    vertical: boolean,
    horizontal: boolean,
  ): SimpleScrollWindow {
    return new ScrollWindow(
      parent,
      { X: horizontal, Y: vertical },
      (container) => new GuiScrolling(container),
    );
  }

  getContentElement(): GuiElement {
    return this.content;
  }

  /** The element replaces the content element, in front of the view's other children. */
  installContainerElement(element: GuiElement): void {
    this.addChild(element);
    if (this.content !== element) this.removeChild(this.content);
    this.content.lockPosition(false);
    this.content = element;
    element.clearConstraints();
    // What an inner view hides is not the outer view's to scroll to.
    const measured = (): GuiElement[] =>
      enabledDescendants(element, (inner) => !(inner instanceof GuiScrolling));
    this.sizes = AXES.map((axis) => {
      const { min, size } = PARAMS_OF[axis];
      const sampled = new SampledSize(element, axis, measured);
      const scrolled = (): number => {
        const fraction = this.states[axis].getPos();
        // At 0 the size is not asked for, so an axis that never scrolls may be sized by its far edge.
        return fraction === 0 ? 0 : -fraction * this.hiddenSize(axis);
      };
      element.constrain(min, Constraint.relative(this.get(min), scrolled));
      element.constrain(size, sampled.constraint);
      return sampled;
    });
    element.lockPosition(true);
  }

  scrollState(axis: Axis): SliderState {
    return this.states[axis];
  }

  totalSize(axis: Axis): number {
    return this.content.getValue(PARAMS_OF[axis].size);
  }

  hiddenSize(axis: Axis): number {
    return Math.max(0, this.totalSize(axis) - this.getValue(PARAMS_OF[axis].size));
  }

  /** Whether this view keeps a pointer at the point from the element. */
  blockMouseOver(element: GuiElement, x: number, y: number): boolean {
    return lineage(element).includes(this.content) && !contains(this.bounds(), { x, y });
  }

  override onTick(): void {
    for (const size of this.sizes) size.resample();
  }

  override windowFor(child: GuiElement): ChildWindow | null {
    if (child !== this.content) return null;
    const reach = this.bounds();
    return { reach, cull: intersection(reach, child.bounds()), scissor: this.enableScissor };
  }

  private createState(axis: Axis): SliderState {
    let position = 0;
    const sliderRatio = (): number => {
      const total = this.totalSize(axis);
      return total > 0 ? clamp(this.getValue(PARAMS_OF[axis].size) / total, 0, 1) : 1;
    };
    return {
      getPos: () => position,
      setPos: (fraction) => {
        position = Number.isNaN(fraction) ? 0 : clamp(fraction, 0, 1);
        this.clearAllGeometry();
      },
      sliderRatio,
      scrollSpeed: () => {
        const ratio = sliderRatio();
        return ratio < 0.1 ? ratio * 0.1 : ratio * ratio;
      },
    };
  }
}
