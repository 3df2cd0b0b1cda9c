import { Bar } from '../bar/Bar.js';
import { barBeside } from '../bar/barBeside.js';
import type { BarOwner } from '../bar/BarOwner.js';
import type { ShownBars } from '../bar/neededBars.js';
import { WheelRemainder } from '../bar/WheelRemainder.js';
import { clamp } from '../numbers.js';
import type { DisplayList } from '../paint/DisplayList.js';
import { paintTiles } from '../paint/paintTiles.js';
import { theme } from '../paint/theme.js';
import type { Button, Gesture } from '../screen/Gesture.js';
import type { Screen, Widget } from '../screen/Screen.js';
import { AXES, contains, coordinate, extent, inset, rectangle } from '../shapes.js';
import type { Axis, Dimension, Point, Rectangle } from '../shapes.js';
import { alignedStart } from './alignedStart.js';
import { BAR_THICKNESS, barsUnder, viewportIn } from './barRoom.js';
import { KEY_STEPS } from './keySteps.js';
import { Pan } from './Pan.js';
import { NESTED_AT, ROW_HEIGHT, VIEW_AT } from './View.js';
import type { Alignment, BarPolicy, BarState, View, ViewState } from './View.js';

const LINE = 10;
const NOTCH = 3 * LINE;

/** A scroll view that takes every request of the profile and keeps every law. */
export class ScrollView implements View, Widget {
  protected size: Dimension = { width: 0, height: 0 };
  protected readonly offset = { X: 0, Y: 0 };
  protected changes = 0;
  protected inner: ScrollView | null = null;
  protected shown: ShownBars = { X: false, Y: false };
  /** A fixed size, or the ratio of its height to the viewport's width. */
  protected content: Dimension | number = { width: 0, height: 0 };
  protected pressedAt: Point | null = null;
  private screen: Screen | null = null;
  private policy: Record<Axis, BarPolicy> = { X: 'asNeeded', Y: 'asNeeded' };
  private shift: Point = { x: 0, y: 0 };
  private visible = true;
  private enabled = true;
  private pan: Pan | null = null;
  private readonly remainders = { X: new WheelRemainder(), Y: new WheelRemainder() };
  private readonly bars = {
    X: this.createBar(this.ownerOf('X')),
    Y: this.createBar(this.ownerOf('Y')),
  };

  constructor(private readonly outer: ScrollView | null = null) {
    if (outer) outer.inner = this;
  }

  setSize(width: number, height: number): void {
    this.size = { width, height };
    this.layOut();
  }

  setContentSize(width: number, height: number): void {
    this.content = { width, height };
    this.layOut();
  }

  setContentAspect(ratio: number): void {
    this.content = ratio;
    this.layOut();
  }

  scrollTo(x: number, y: number): void {
    this.setOffset('X', x);
    this.setOffset('Y', y);
  }

  scrollBy(dx: number, dy: number): void {
    this.advance('X', dx);
    this.advance('Y', dy);
  }

  scrollToEnd(name: 'horizontal' | 'vertical'): void {
    const axis = name === 'horizontal' ? 'X' : 'Y';
    this.setOffset(axis, this.maxOffset(axis));
  }

  setBarPolicy(horizontal: BarPolicy, vertical: BarPolicy): void {
    this.policy = { X: horizontal, Y: vertical };
    this.layOut();
  }

  replaceContent(width: number, height: number): void {
    this.setContentSize(width, height);
  }

  translate(dx: number, dy: number): void {
    this.shift = { x: this.shift.x + dx, y: this.shift.y + dy };
  }

  setVisible(visible: boolean): void {
    this.visible = visible;
  }

  setEnabled(enabled: boolean): void {
    this.enabled = enabled;
  }

  reveal(x: number, y: number, width: number, height: number, align: Alignment): void {
    const area = rectangle(x, y, width, height);
    for (const axis of AXES) {
      const start = coordinate(area, axis);
      const room = extent(this.viewport(), axis);
      this.setOffset(
        axis,
        start - alignedStart(start - this.offset[axis], extent(area, axis), room, align),
      );
    }
  }

  focus(x: number, y: number, width: number, height: number): void {
    this.reveal(x, y, width, height, 'nearest');
    const { X, Y } = this.offset;
    this.outer?.focus(NESTED_AT.x + x - X, NESTED_AT.y + y - Y, width, height);
  }

  getState(): ViewState {
    return {
      offset: { x: this.offset.X, y: this.offset.Y },
      maxOffset: { x: this.maxOffset('X'), y: this.maxOffset('Y') },
      viewport: this.viewport(),
      horizontal: this.barState('X'),
      vertical: this.barState('Y'),
      contentOrigin: this.contentOrigin(),
      pressedAt: this.pressedAt,
      hoveredRow: this.hoveredRow(),
      changes: this.changes,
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

  protected layOut(): void {
    this.shown = this.chooseBars();
    this.scrollTo(this.offset.X, this.offset.Y);
  }

  protected chooseBars(): ShownBars {
    return barsUnder(this.policy, this.size, this.content);
  }

  protected viewport(): Rectangle {
    return viewportIn(this.bounds(), this.shown);
  }

  protected contentSize(): Dimension {
    if (typeof this.content !== 'number') return this.content;
    const { width } = this.viewport();
    return { width, height: width * this.content };
  }

  protected maxOffset(axis: Axis): number {
    return Math.max(0, extent(this.contentSize(), axis) - extent(this.viewport(), axis));
  }

  protected setOffset(axis: Axis, wanted: number): void {
    const offset = clamp(wanted, 0, this.maxOffset(axis));
    if (offset === this.offset[axis]) return;
    this.offset[axis] = offset;
    this.changes++;
  }

  /** Gives what it could not use. */
  protected advance(axis: Axis, distance: number): number {
    const wanted = this.offset[axis] + distance;
    this.setOffset(axis, wanted);
    return wanted - this.offset[axis];
  }

  protected turn(axis: Axis, notches: number): boolean {
    if (this.maxOffset(axis) === 0) return false;
    this.advance(axis, this.remainders[axis].take(notches * NOTCH));
    return true;
  }

  protected contentOrigin(): Point {
    const { x, y } = this.viewport();
    return { x: x - this.offset.X, y: y - this.offset.Y };
  }

  /** The point of the content that shows at a screen point, if any does. */
  protected toContent(pointer: Point): Point | null {
    const origin = this.contentOrigin();
    const shows =
      contains(this.viewport(), pointer) && contains({ ...origin, ...this.contentSize() }, pointer);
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

  private bounds(): Rectangle {
    const origin = this.outer?.contentOrigin();
    const at = origin ? { x: origin.x + NESTED_AT.x, y: origin.y + NESTED_AT.y } : VIEW_AT;
    return rectangle(at.x + this.shift.x, at.y + this.shift.y, this.size.width, this.size.height);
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
