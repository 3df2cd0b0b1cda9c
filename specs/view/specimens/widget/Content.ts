import { contains, type Axis, type Point } from '../../../../core/shapes.js';
import type { Button } from '../../../../core/screen/Gesture.js';
import type { Bars } from './Bars.js';
import type { Host } from './Host.js';
import type { Scroller } from './Scroller.js';

type View = Host & { readonly bars: Bars; readonly scroller: Scroller };

export const ROW_HEIGHT = 20;

/** What is scrolled: where it lies, and what it learns of the pointer. */
export class Content {
  private readonly view: View;
  pressedAt: Point | null = null;
  hoveredRow: number | null = null;

  constructor(view: View) {
    this.view = view;
  }

  /** The offset at which the content is really placed. */
  shift(axis: Axis): number {
    return this.view.scroller.offset(axis);
  }

  origin(): Point {
    const { x, y, width } = this.view.viewport();
    const { padding, contentSize, pinned } = this.view.layout;
    const left =
      this.view.traits.direction === 'countsFromRight'
        ? x + width - padding - contentSize.width + this.shift('X')
        : x + padding - this.shift('X');
    return { x: left, y: y + padding + pinned.header - this.shift('Y') };
  }

  showsAt(point: Point): boolean {
    const { view } = this;
    const { header, footer } = view.layout.pinned;
    const { x, y, width, height } = view.viewport();
    const clear = { x, y: y + header, width, height: height - header - footer };
    return contains(clear, point) && view.reaches(point) && !view.bars.hit(point);
  }

  toContent({ x, y }: Point): Point {
    const origin = this.origin();
    return { x: x - origin.x, y: y - origin.y };
  }

  /** The point of the content that lies there, whether it shows or not. */
  pointAt(point: Point): Point | null {
    const local = this.toContent(point);
    return contains({ x: 0, y: 0, ...this.view.layout.contentSize }, local) ? local : null;
  }

  underPointer(): Point | null {
    const { pointer } = this.view.screen;
    return this.showsAt(pointer) ? this.pointAt(pointer) : null;
  }

  press(button: Button): void {
    this.pressedAt = this.pointOfPress(button);
  }

  pointOfPress(_button: Button): Point | null {
    return this.underPointer();
  }

  updateHover(): void {
    const { traits, screen } = this.view;
    if (traits.hoverNeedsMove && screen.event !== 'move' && this.view.isShowing()) return;
    this.hoveredRow = this.rowUnderPointer();
  }

  rowUnderPointer(): number | null {
    const point = this.underPointer();
    return point && Math.floor(point.y / ROW_HEIGHT);
  }
}
