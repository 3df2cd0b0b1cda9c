import type { ShownBars } from '../bar/neededBars.js';
import { clamp } from '../numbers.js';
import { AXES, coordinate, extent, rectangle, slice } from '../shapes.js';
import type { Axis, Dimension, Point, Rectangle } from '../shapes.js';
import { alignedStart } from './alignedStart.js';
import { barsUnder, viewportIn } from './barRoom.js';
import { NESTED_AT, VIEW_AT } from './View.js';
import type { Alignment, BarPolicy } from './View.js';

/** The sizes and the offset of a `ScrollView`, and the calls that change them. */
export abstract class ScrollModel {
  protected abstract readonly outer: ScrollModel | null;
  protected size: Dimension = { width: 0, height: 0 };
  protected readonly offset = { X: 0, Y: 0 };
  protected changes = 0;
  protected shown: ShownBars = { X: false, Y: false };
  /** A fixed size, or the ratio of its height to the viewport's width. */
  protected content: Dimension | number = { width: 0, height: 0 };
  protected pinned = { header: 0, footer: 0 };
  protected follows = false;
  protected visible = true;
  protected enabled = true;
  private policy: Record<Axis, BarPolicy> = { X: 'asNeeded', Y: 'asNeeded' };
  private shift: Point = { x: 0, y: 0 };
  /** The largest vertical offset at the latest layout. */
  private end = 0;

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

  followEnd(): void {
    this.follows = true;
    this.scrollToEnd('vertical');
  }

  setPinned(header: number, footer: number): void {
    this.pinned = { header, footer };
    this.layOut();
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
    this.show(rectangle(x, y, width, height), align);
    const there = this.inOuter(x, y);
    this.outer?.reveal(there.x, there.y, width, height, 'nearest');
  }

  focus(x: number, y: number, width: number, height: number): void {
    this.show(rectangle(x, y, width, height), 'nearest');
    const there = this.inOuter(x, y);
    this.outer?.focus(there.x, there.y, width, height);
  }

  /** Scrolls this view alone. */
  protected show(area: Rectangle, align: Alignment): void {
    for (const axis of AXES) {
      const start = coordinate(area, axis);
      const room = extent(this.clearPart(), axis);
      this.setOffset(
        axis,
        start - alignedStart(start - this.offset[axis], extent(area, axis), room, align),
      );
    }
  }

  protected layOut(): void {
    const isFollowing = this.follows && this.offset.Y >= this.end;
    this.shown = this.chooseBars();
    this.end = this.maxOffset('Y');
    this.scrollTo(this.offset.X, isFollowing ? this.end : this.offset.Y);
  }

  protected chooseBars(): ShownBars {
    return barsUnder(this.policy, this.size, this.content, this.pinnedLength('Y'));
  }

  protected viewport(): Rectangle {
    return viewportIn(this.bounds(), this.shown);
  }

  /** Of the viewport, between the pinned parts. */
  protected clearPart(): Rectangle {
    const viewport = this.viewport();
    const height = Math.max(0, viewport.height - this.pinnedLength('Y'));
    return slice(viewport, 'Y', this.pinned.header, height);
  }

  protected pinnedParts(): Rectangle[] {
    const viewport = this.viewport();
    const { header, footer } = this.pinned;
    return [
      slice(viewport, 'Y', 0, header),
      slice(viewport, 'Y', viewport.height - footer, footer),
    ].filter(({ height }) => height > 0);
  }

  protected contentSize(): Dimension {
    if (typeof this.content !== 'number') return this.content;
    const { width } = this.viewport();
    return { width, height: width * this.content };
  }

  protected maxOffset(axis: Axis): number {
    const length = extent(this.contentSize(), axis) + this.pinnedLength(axis);
    return Math.max(0, length - extent(this.viewport(), axis));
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

  protected contentOrigin(): Point {
    const { x, y } = this.viewport();
    return { x: x - this.offset.X, y: y + this.pinned.header - this.offset.Y };
  }

  protected bounds(): Rectangle {
    const origin = this.outer?.contentOrigin();
    const at = origin ? { x: origin.x + NESTED_AT.x, y: origin.y + NESTED_AT.y } : VIEW_AT;
    return rectangle(at.x + this.shift.x, at.y + this.shift.y, this.size.width, this.size.height);
  }

  private pinnedLength(axis: Axis): number {
    return axis === 'Y' ? this.pinned.header + this.pinned.footer : 0;
  }

  /** Where a point of this content now lies in the content around it. */
  private inOuter(x: number, y: number): Point {
    const { X, Y } = this.offset;
    return { x: NESTED_AT.x + x - X, y: NESTED_AT.y + this.pinned.header + y - Y };
  }
}
