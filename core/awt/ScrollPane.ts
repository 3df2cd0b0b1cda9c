import { Bar } from '../bar/Bar.js';
import { barBeside } from '../bar/barBeside.js';
import type { BarLayout } from '../bar/layoutBar.js';
import { neededBars } from '../bar/neededBars.js';
import type { ShownBars } from '../bar/neededBars.js';
import { WheelRemainder } from '../bar/WheelRemainder.js';
import { AWTError, IllegalArgumentException, NullPointerException } from '../errors.js';
import type { DisplayList } from '../paint/DisplayList.js';
import { theme } from '../paint/theme.js';
import type { Button, Gesture } from '../screen/Gesture.js';
import type { Widget } from '../screen/Screen.js';
import { AXES, contains, inset, rectangle } from '../shapes.js';
import type { Axis, Dimension, Insets, Point, Rectangle } from '../shapes.js';
import type { AccessibleContext } from './accessibility.js';
import { HORIZONTAL, stepType, VERTICAL } from './adjustment.js';
import { Component } from './Component.js';
import type { Parent } from './Component.js';
import { ScrollPaneAdjustable } from './ScrollPaneAdjustable.js';

/** What differs from one platform to the next. */
export interface PaneMetrics {
  readonly border: number;
  readonly barThickness: number;
  /** Unit increments to a wheel notch. */
  readonly wheelUnits: number;
}

export const X11_METRICS: PaneMetrics = { border: 1, barThickness: 17, wheelUnits: 3 };

const POLICY_NAMES = ['as-needed', 'always', 'never'];

/** `java.awt.ScrollPane`: one child behind a viewport. Sizes take effect at `doLayout`. */
export class ScrollPane extends Component implements Parent {
  static readonly SCROLLBARS_AS_NEEDED = 0;
  static readonly SCROLLBARS_ALWAYS = 1;
  static readonly SCROLLBARS_NEVER = 2;

  private readonly metrics: PaneMetrics;
  private readonly adjustables = {
    X: new ScrollPaneAdjustable(HORIZONTAL, () => this.placeChild()),
    Y: new ScrollPaneAdjustable(VERTICAL, () => this.placeChild()),
  };
  private readonly bars = { X: this.createBar('X'), Y: this.createBar('Y') };
  private readonly wheelRemainder = new WheelRemainder();
  private readonly accessibleContext: AccessibleContext = {
    getAccessibleRole: () => 'SCROLL_PANE',
    getAccessibleStateSet: () => (this.isEnabled() ? ['ENABLED'] : []),
    getAccessibleValue: () => null,
  };
  private shown: ShownBars;
  private child: (Component & Widget) | null = null;
  private wheelEnabled = true;

  constructor(
    private readonly policy: number = ScrollPane.SCROLLBARS_AS_NEEDED,
    metrics: Partial<PaneMetrics> = {},
  ) {
    super();
    if (POLICY_NAMES[policy] === undefined) {
      throw new IllegalArgumentException(`${policy} is not a scrollbar display policy`);
    }
    this.metrics = { ...X11_METRICS, ...metrics };
    this.setSize(100, 100);
    this.shown = this.barsFor({ width: 0, height: 0 });
  }

  /** Replaces any child that it had. */
  add<T extends Component>(child: T): T {
    if (this.isInside(child)) throw new IllegalArgumentException('a pane cannot contain itself');
    if (this.child) this.remove(this.child);
    Component.adopt(this, child);
    this.child = child;
    this.placeChild();
    return child;
  }

  remove(child: Component): void {
    if (child !== this.child) return;
    Component.disown(child);
    this.child = null;
  }

  getComponentCount(): number {
    return this.child ? 1 : 0;
  }

  getComponents(): Component[] {
    return this.child ? [this.child] : [];
  }

  getScrollbarDisplayPolicy(): number {
    return this.policy;
  }

  getHScrollbarHeight(): number {
    return this.barThickness();
  }

  getVScrollbarWidth(): number {
    return this.barThickness();
  }

  getHAdjustable(): ScrollPaneAdjustable {
    return this.adjustables.X;
  }

  getVAdjustable(): ScrollPaneAdjustable {
    return this.adjustables.Y;
  }

  getInsets(): Insets {
    const { border, barThickness } = this.metrics;
    return {
      top: border,
      left: border,
      bottom: border + (this.shown.X ? barThickness : 0),
      right: border + (this.shown.Y ? barThickness : 0),
    };
  }

  /** As in the original, a pane smaller than its insets has a negative size here. */
  getViewportSize(): Dimension {
    const { top, left, bottom, right } = this.getInsets();
    const { width, height } = this.getSize();
    return { width: width - left - right, height: height - top - bottom };
  }

  /** The viewport on the screen. */
  getViewport(): Rectangle {
    const { x, y } = this.childOrigin();
    const { width, height } = this.getViewportSize();
    return rectangle(x, y, Math.max(0, width), Math.max(0, height));
  }

  /** Where the parts of a bar are on the screen, or `null` while it is not shown. */
  getBarParts(axis: Axis): BarLayout | null {
    return this.shown[axis] ? this.bars[axis].layout() : null;
  }

  getScrollPosition(): Point {
    this.requireChild();
    return { x: this.adjustables.X.getValue(), y: this.adjustables.Y.getValue() };
  }

  setScrollPosition(x: number, y: number): void;
  setScrollPosition(position: Point | null): void;
  setScrollPosition(first: number | Point | null, y = 0): void {
    if (first === null) throw new NullPointerException('the position is null');
    this.requireChild();
    const position = typeof first === 'number' ? { x: first, y } : first;
    this.adjustables.X.setValue(position.x);
    this.adjustables.Y.setValue(position.y);
  }

  setLayout(_manager: unknown): void {
    throw new AWTError('a ScrollPane lays out its child itself');
  }

  doLayout(): void {
    if (!this.child) return;
    const preferred = this.child.getPreferredSize();
    this.shown = this.barsFor(preferred);
    const viewport = this.getViewportSize();
    const width = Math.max(preferred.width, viewport.width);
    const height = Math.max(preferred.height, viewport.height);
    this.child.setSize(width, height);
    this.adjustables.X.setRange(width, viewport.width);
    this.adjustables.Y.setRange(height, viewport.height);
  }

  /** @deprecated Use `doLayout`. */
  layout(): void {
    this.doLayout();
  }

  isWheelScrollingEnabled(): boolean {
    return this.wheelEnabled;
  }

  setWheelScrollingEnabled(enabled: boolean): void {
    this.wheelEnabled = enabled;
  }

  getAccessibleContext(): AccessibleContext {
    return this.accessibleContext;
  }

  /** There is no native peer to create, and one would change no behaviour. */
  addNotify(): void {}

  /** Paints the child alone, clipped to the viewport. */
  printComponents(list: DisplayList): void {
    list.clipped(this.getViewport(), () => this.child?.paint(list));
  }

  override paramString(): string {
    const { x, y } = this.child ? this.getScrollPosition() : { x: 0, y: 0 };
    const { top, left, bottom, right } = this.getInsets();
    return [
      super.paramString(),
      `ScrollPosition=(${x},${y})`,
      `Insets=(${top},${left},${bottom},${right})`,
      `ScrollbarDisplayPolicy=${POLICY_NAMES[this.policy]}`,
      `wheelScrollingEnabled=${this.wheelEnabled}`,
    ].join(',');
  }

  childOrigin(): Point {
    const { x, y } = this.getRectangle();
    return { x: x + this.metrics.border, y: y + this.metrics.border };
  }

  press(pointer: Point, button: Button): Gesture | null {
    if (contains(this.getViewport(), pointer)) {
      return this.childAt(pointer)?.press?.(pointer, button) ?? null;
    }
    const axis = AXES.find((each) => this.shown[each] && contains(this.barBounds(each), pointer));
    return axis && button === 'left' ? this.bars[axis].press(pointer) : null;
  }

  wheel(pointer: Point, notches: number, shift: boolean): boolean {
    if (!this.takesInput()) return false;
    if (this.childAt(pointer)?.wheel?.(pointer, notches, shift)) return true;
    return this.eventTypeEnabled('MOUSE_WHEEL') && this.processMouseWheelEvent(notches);
  }

  protected eventTypeEnabled(type: string): boolean {
    return type === 'MOUSE_WHEEL' && this.wheelEnabled;
  }

  /** Returns whether there was a bar to scroll. */
  protected processMouseWheelEvent(notches: number): boolean {
    const axis = this.wheelAxis();
    if (axis === undefined) return false;
    const adjustable = this.adjustables[axis];
    const pixels = notches * this.metrics.wheelUnits * adjustable.getUnitIncrement();
    adjustable.adjust('TRACK', adjustable.getValue() + this.wheelRemainder.take(pixels));
    return true;
  }

  protected paintComponent(list: DisplayList): void {
    const bounds = this.getRectangle();
    const inside = inset(bounds, this.metrics.border);
    list.fill(bounds, theme.border);
    list.fill(inside, theme.button);
    list.fill(this.getViewport(), theme.surface);
    this.printComponents(list);
    list.clipped(inside, () => {
      for (const axis of AXES) if (this.shown[axis]) this.bars[axis].paint(list);
    });
  }

  /** awt.scrollpane.wheel-axis */
  private wheelAxis(): Axis | undefined {
    if (this.shown.Y || this.policy === ScrollPane.SCROLLBARS_NEVER) return 'Y';
    return this.shown.X ? 'X' : undefined;
  }

  private barsFor(content: Dimension): ShownBars {
    if (this.policy === ScrollPane.SCROLLBARS_AS_NEEDED) {
      const room = inset(this.getBounds(), this.metrics.border);
      return neededBars(room, content, this.metrics.barThickness);
    }
    const always = this.policy === ScrollPane.SCROLLBARS_ALWAYS;
    return { X: always, Y: always };
  }

  private barThickness(): number {
    return this.policy === ScrollPane.SCROLLBARS_NEVER ? 0 : this.metrics.barThickness;
  }

  private barBounds(axis: Axis): Rectangle {
    return barBeside(this.getViewport(), axis, this.metrics.barThickness);
  }

  private createBar(axis: Axis): Bar {
    const adjustable = this.adjustables[axis];
    return new Bar({
      axis: () => axis,
      bounds: () => this.barBounds(axis),
      range: () => adjustable.range(),
      enabled: () => this.takesInput(),
      step: (amount, direction) => {
        const by =
          amount === 'unit' ? adjustable.getUnitIncrement() : adjustable.getBlockIncrement();
        adjustable.adjust(stepType(amount, direction), adjustable.getValue() + direction * by);
      },
      dragTo: (value) => adjustable.dragTo(value),
      dragEnded: () => adjustable.setValueIsAdjusting(false),
    });
  }

  private childAt(pointer: Point): Widget | null {
    return contains(this.getViewport(), pointer) && this.child?.covers(pointer) ? this.child : null;
  }

  private placeChild(): void {
    this.child?.setLocation(-this.adjustables.X.getValue(), -this.adjustables.Y.getValue());
  }

  private isInside(component: Component): boolean {
    const parent = this.getParent();
    return component === this || (parent instanceof ScrollPane && parent.isInside(component));
  }

  private requireChild(): void {
    if (!this.child) throw new NullPointerException('the ScrollPane has no child');
  }
}
