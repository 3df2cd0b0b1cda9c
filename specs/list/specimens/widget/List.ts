import { X, Y, type Point, type Rectangle } from './geometry.js';
import type { DrawnRow } from './Mounting.js';
import type { Bar } from './Pane.js';
import { Touching } from './Touching.js';

export interface State {
  readonly offset: Point;
  readonly maxOffset: Point;
  readonly viewport: Rectangle;
  readonly horizontal: Bar | null;
  readonly vertical: Bar | null;
  readonly rows: readonly DrawnRow[];
  readonly mounted: number;
  readonly pressedRow: number | null;
}

const CAPABILITIES = [
  'vertical',
  'horizontal',
  'clamping',
  'proportional',
  'auto-hide',
  'fractional-sizes',
  'pointer',
  'hold',
  'wheel',
  'wheel-fractions',
  'keys',
  'touch',
  'scroll-to-end',
  'hiding',
  'virtual',
  'anchoring',
  'following',
  'pinned',
  'reveal',
  'reveal-aligned',
  'focus',
  'restore',
];

/** The correct list, whole. Each fault and design overrides a little of it. */
export class List extends Touching {
  isVisible = true;

  capabilities(): readonly string[] {
    return CAPABILITIES;
  }

  setVisible(isVisible: boolean): void {
    this.isVisible = isVisible;
    if (isVisible) return;
    this.grip = null;
    this.trail = [];
  }

  override press(button: string): void {
    if (this.isVisible) super.press(button);
    else this.pressedRow = null;
  }

  override wheel(notches: number, shift: boolean): void {
    if (this.isVisible && !this.grip) super.wheel(notches, shift);
  }

  override key(key: string): void {
    if (this.isVisible) super.key(key);
  }

  override touchDown(point: Point): void {
    if (this.isVisible) super.touchDown(point);
  }

  state(): State {
    return {
      offset: [this.offset(X), this.offset(Y)],
      maxOffset: [this.maxOffset(X), this.maxOffset(Y)],
      viewport: this.viewport(),
      horizontal: this.bar(X),
      vertical: this.bar(Y),
      rows: this.drawn(),
      mounted: this.mountedCount(),
      pressedRow: this.pressedRow,
    };
  }
}
