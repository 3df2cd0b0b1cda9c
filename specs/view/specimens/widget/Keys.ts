import type { Axis } from '../../../../core/shapes.js';
import type { Direction } from './PerAxis.js';
import type { Host } from './Host.js';
import type { Scroller } from './Scroller.js';

type View = Host & { readonly scroller: Scroller };

const ARROWS = new Map<string, readonly [Axis, Direction]>([
  ['ArrowUp', ['Y', -1]],
  ['ArrowDown', ['Y', 1]],
  ['ArrowLeft', ['X', -1]],
  ['ArrowRight', ['X', 1]],
]);

export class Keys {
  private readonly view: View;

  constructor(view: View) {
    this.view = view;
  }

  hasFocus(): boolean {
    return (
      this.view.screen.views.findLast((view) => !view.parent) === this.view && this.view.isShowing()
    );
  }

  press(key: string): void {
    const { traits } = this.view;
    const arrow = ARROWS.get(key);
    const main = traits.axes.includes('Y') ? 'Y' : 'X';
    const forward = main === 'X' && traits.direction !== 'leftToRight' ? -1 : 1;
    const backward = forward === 1 ? -1 : 1;
    if (arrow) this.line(...arrow);
    else if (key === 'PageUp') this.page(main, backward);
    else if (key === 'PageDown') this.page(main, forward);
    else if (key === ' ' && traits.keys === 'withSpace') this.page(main, forward);
    else if (key === 'Home') this.end(main, backward);
    else if (key === 'End') this.end(main, forward);
  }

  line(axis: Axis, direction: Direction): void {
    this.view.scroller.step(axis, direction * this.view.scroller.lineStep(axis));
  }

  page(axis: Axis, direction: Direction): void {
    this.view.scroller.step(axis, direction * this.view.scroller.pageStep(axis));
  }

  end(axis: Axis, direction: Direction): void {
    this.view.scroller.steer(axis, direction > 0 ? this.view.layout.max[axis] : 0);
  }
}
