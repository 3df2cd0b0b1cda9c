import { extent, type Axis } from '../../../../core/shapes.js';
import { EPSILON } from './Layout.js';
import { perAxis } from './PerAxis.js';
import type { Bars } from './Bars.js';
import type { Host } from './Host.js';
import type { Scroller } from './Scroller.js';

type View = Host & { readonly bars: Bars; readonly scroller: Scroller };

export class Wheel {
  private readonly view: View;
  /** What was too little to move a view whose offsets are whole. */
  private readonly remainder = perAxis(() => 0);

  constructor(view: View) {
    this.view = view;
  }

  isUnderPointer(): boolean {
    return this.view.reaches(this.view.screen.pointer);
  }

  /** False leaves the turn to the view around this one. */
  turn(notches: number, shift: boolean): boolean {
    const axis = this.axisFor(shift);
    if (this.view.parent && !this.keepsFromParent(axis, notches)) return false;
    this.scroll(axis, notches);
    return true;
  }

  axisFor(shift: boolean): Axis {
    const { traits, layout, bars, screen } = this.view;
    if (shift || (traits.wheelFollowsBar && bars.covers('X', screen.pointer))) return 'X';
    return traits.wheelTurnsToOnlyAxis && layout.max.Y === 0 && layout.max.X > 0 ? 'X' : 'Y';
  }

  keepsFromParent(axis: Axis, notches: number): boolean {
    const { traits, layout, scroller } = this.view;
    if (traits.innerWheel !== 'chained') {
      return traits.innerWheel === 'alwaysTaken' || layout.max[axis] > 0;
    }
    return notches > 0 ? scroller.goal[axis] < layout.max[axis] : scroller.goal[axis] > 0;
  }

  scroll(axis: Axis, notches: number): void {
    const grain = this.view.layout.grain(axis);
    const wanted = this.distance(axis, notches) + this.remainder[axis];
    const whole = grain ? Math.trunc(wanted / grain + Math.sign(wanted) * EPSILON) * grain : wanted;
    this.remainder[axis] = wanted - whole;
    this.view.scroller.push(axis, whole);
  }

  distance(axis: Axis, notches: number): number {
    const { traits, scroller, layout, line } = this.view;
    const lengths = {
      threeLines: 3 * line,
      oneLine: line,
      page: scroller.pageStep(axis),
      byViewport: extent(layout.viewport, axis) ** (2 / 3),
    };
    return notches * scroller.wholeStep(axis, lengths[traits.notch]);
  }
}
