import { Bar } from '../bar/Bar.js';
import { barBeside } from '../bar/barBeside.js';
import type { BarOwner } from '../bar/BarOwner.js';
import { WheelRemainder } from '../bar/WheelRemainder.js';
import type { DisplayList } from '../paint/DisplayList.js';
import { paintTiles } from '../paint/paintTiles.js';
import { theme } from '../paint/theme.js';
import type { Button, Gesture } from '../screen/Gesture.js';
import type { Screen, Widget } from '../screen/Screen.js';
import { AXES, contains, extent, inset } from '../shapes.js';
import type { Axis, Point, Rectangle } from '../shapes.js';
import { BAR_THICKNESS } from './barRoom.js';
import { KEY_STEPS } from './keySteps.js';
import { Pan } from './Pan.js';
import { ScrollModel } from './ScrollModel.js';
import { ROW_HEIGHT } from './View.js';
import type { BarState, View, ViewState } from './View.js';

const LINE = 10;
const NOTCH = 3 * LINE;

/** A scroll view that takes every request of the profile and keeps every law: its bars, input and paint. */
export class ScrollView extends ScrollModel implements View, Widget {
  protected inner: ScrollView | null = null;
  protected pressedAt: Point | null = null;
  private screen: Screen | null = null;
  private pan: Pan | null = null;
  private readonly remainders = { X: new WheelRemainder(), Y: new WheelRemainder() };
  private readonly bars = {
    X: this.createBar(this.ownerOf('X')),
    Y: this.createBar(this.ownerOf('Y')),
  };

  constructor(protected override readonly outer: ScrollView | null = null) {
    super();
    if (outer) outer.inner = this;
  }

  getState(): ViewState {
    const max = { X: this.maxOffset('X'), Y: this.maxOffset('Y') };
    const share = (axis: Axis): number => (max[axis] > 0 ? this.offset[axis] / max[axis] : 0);
    return {
      offset: { x: this.offset.X, y: this.offset.Y },
      maxOffset: { x: max.X, y: max.Y },
      viewport: this.viewport(),
      horizontal: this.barState('X'),
      vertical: this.barState('Y'),
      contentOrigin: this.contentOrigin(),
      pressedAt: this.pressedAt,
      hoveredRow: this.hoveredRow(),
      changes: this.changes,
      progress: { x: share('X'), y: share('Y') },
    };
  }

  attach(screen: Screen): void {
    this.screen = screen;
  }

  /** It stands in for the whole window, so that it hears of presses beside it too. */
  covers(): boolean {
    return this.visible;
  }

  press(pointer: Point, button: Button): Gesture | null {
    if (!this.takesInput()) return null;
    this.pressedAt = this.toContent(pointer);
    if (this.inner && contains(this.viewport(), pointer)) return this.inner.press(pointer, button);
    const axis = AXES.find((each) => this.shown[each] && contains(this.barBounds(each), pointer));
    return axis && button === 'left' ? this.bars[axis].press(pointer) : null;
  }

  wheel(pointer: Point, notches: number, shift: boolean): boolean {
    if (!this.takesInput() || !contains(this.bounds(), pointer)) return false;
    if (contains(this.viewport(), pointer) && this.inner?.wheel(pointer, notches, shift))
      return true;
    return this.turn(shift ? 'X' : 'Y', notches);
  }

  touch(finger: Point): Gesture | null {
    if (!this.takesInput() || !contains(this.viewport(), finger)) return null;
    const { inner } = this;
    const isOnInner = inner !== null && inner.takesInput() && contains(inner.viewport(), finger);
    this.pan = new Pan(finger, (axis, by) =>
      this.advance(axis, isOnInner ? inner.advance(axis, by) : by),
    );
    return this.pan;
  }

  tick(): void {
    this.pan?.coast();
  }

  acceptsKeys(): boolean {
    return true;
  }

  key(key: string): void {
    if (!this.takesInput()) return;
    const step = KEY_STEPS.get(key);
    if (step) this.step(...step);
    else if (key === 'Home') this.setOffset('Y', 0);
    else if (key === 'End') this.setOffset('Y', this.maxOffset('Y'));
  }

  paint(list: DisplayList): void {
    if (!this.visible) return;
    list.outline(inset(this.bounds(), -1), theme.border);
    list.fill(this.bounds(), theme.button);
    list.fill(this.viewport(), theme.surface);
    list.clipped(this.viewport(), () => {
      this.paintContent(list);
      this.inner?.paint(list);
      for (const part of this.pinnedParts()) list.fill(part, theme.button);
    });
    list.clipped(this.bounds(), () => {
      for (const axis of AXES) if (this.shown[axis]) this.bars[axis].paint(list);
    });
  }

  protected takesInput(): boolean {
    return this.visible && this.enabled;
  }

  protected paintContent(list: DisplayList): void {
    paintTiles(list, { ...this.contentOrigin(), ...this.contentSize() });
  }

  protected createBar(owner: BarOwner): Bar {
    return new Bar(owner);
  }

  protected turn(axis: Axis, notches: number): boolean {
    if (this.maxOffset(axis) === 0) return false;
    this.advance(axis, this.remainders[axis].take(notches * NOTCH));
    return true;
  }

  /** The point of the content that shows at a screen point, if any does. */
  protected toContent(pointer: Point): Point | null {
    const origin = this.contentOrigin();
    const shows =
      contains(this.clearPart(), pointer) &&
      contains({ ...origin, ...this.contentSize() }, pointer);
    return shows ? { x: pointer.x - origin.x, y: pointer.y - origin.y } : null;
  }

  protected pointer(): Point | null {
    return this.outer?.pointer() ?? this.screen?.pointerOver(this) ?? null;
  }

  protected hoveredRow(): number | null {
    const pointer = this.pointer();
    const point = pointer && this.toContent(pointer);
    return point && Math.floor(point.y / ROW_HEIGHT);
  }

  protected barState(axis: Axis): BarState | null {
    if (!this.shown[axis]) return null;
    const { track, thumb } = this.bars[axis].layout();
    return { track, thumb };
  }

  private barBounds(axis: Axis): Rectangle {
    return barBeside(this.viewport(), axis, BAR_THICKNESS);
  }

  private step(axis: Axis, amount: 'unit' | 'block', direction: -1 | 1): void {
    const page = Math.max(1, Math.floor(extent(this.viewport(), axis) * 0.9));
    this.advance(axis, direction * (amount === 'unit' ? LINE : page));
  }

  private ownerOf(axis: Axis): BarOwner {
    return {
      axis: () => axis,
      bounds: () => this.barBounds(axis),
      range: () => ({
        value: this.offset[axis],
        lowest: 0,
        highest: this.maxOffset(axis),
        visible: extent(this.viewport(), axis),
      }),
      enabled: () => this.takesInput() && this.shown[axis],
      step: (amount, direction) => this.step(axis, amount, direction),
      dragTo: (value) => this.setOffset(axis, value),
      dragEnded: () => {},
    };
  }
}
