import { AXES, coordinate, type Point } from '../../../../core/shapes.js';
import type { Bars, Hit } from './Bars.js';
import type { PerAxis } from './PerAxis.js';
import type { Content } from './Content.js';
import type { Drag } from './Drag.js';
import type { Hold } from './Hold.js';
import type { Host } from './Host.js';
import type { Scroller } from './Scroller.js';

type View = Host & {
  readonly bars: Bars;
  readonly content: Content;
  readonly drag: Drag;
  readonly hold: Hold;
  readonly scroller: Scroller;
};

export type Button = 'left' | 'middle' | 'right';

/** Decides what a press starts, and when that ends. One gesture runs at a time. */
export class Gestures {
  private readonly view: View;
  /** The button whose release ends the gesture. */
  button: Button | undefined;
  private pan: { readonly pointer: Point; readonly position: PerAxis<number> } | undefined;

  constructor(view: View) {
    this.view = view;
  }

  press(button: Button): void {
    const { view } = this;
    if (this.button || !view.reaches(view.screen.pointer)) return;
    const hit = view.bars.hit(view.screen.pointer);
    if (hit) this.pressBar(hit, button);
    else if (button === 'left' && this.canPan()) this.startPan();
  }

  pressBar(hit: Hit, button: Button): void {
    const { traits, bars, drag, hold } = this.view;
    if (hit.part !== 'arrow' && !bars.hasThumb(hit.axis)) return;
    if (button === 'middle' && traits.middleJumps && hit.part !== 'arrow') drag.jump(hit.axis);
    else if (button !== 'left') return;
    else if (hit.part === 'thumb') drag.grab(hit.axis);
    else if (hit.part === 'arrow' || traits.trackPress === 'pages') hold.begin(hit);
    else if (traits.trackPress === 'jumps') drag.jump(hit.axis);
    this.button = button;
  }

  move(): void {
    const { drag, scroller, screen } = this.view;
    if (drag.grip) drag.follow(drag.grip);
    if (!this.pan) return;
    for (const axis of AXES) {
      const pulled = coordinate(screen.pointer, axis) - coordinate(this.pan.pointer, axis);
      scroller.jump(axis, this.pan.position[axis] - pulled);
    }
  }

  release(button: Button): void {
    if (button === this.button) this.end();
  }

  end(): void {
    this.button = undefined;
    this.pan = undefined;
    this.view.drag.grip = undefined;
    this.view.hold.held = undefined;
  }

  /** Follows a change of layout. */
  adapt(): void {
    const { drag, hold, layout } = this.view;
    const axis = (drag.grip ?? hold.held)?.axis;
    if (axis && !layout.shown[axis]) this.loseBar();
    else if (this.pan) this.startPan();
    else drag.adapt();
  }

  loseBar(): void {
    this.end();
  }

  private canPan(): boolean {
    const { traits, content, screen } = this.view;
    return (
      traits.contentDrags &&
      content.showsAt(screen.pointer) &&
      !screen.views.some((other) => other.parent === this.view && other.reaches(screen.pointer))
    );
  }

  private startPan(): void {
    this.button = 'left';
    this.pan = { pointer: this.view.screen.pointer, position: { ...this.view.scroller.position } };
  }
}
