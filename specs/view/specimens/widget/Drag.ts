import { coordinate, extent, otherAxis, type Axis } from '../../../../core/shapes.js';
import { inUnits } from '../Traits.js';
import type { Bars } from './Bars.js';
import type { Host } from './Host.js';
import type { Scroller } from './Scroller.js';

type View = Host & { readonly bars: Bars; readonly scroller: Scroller };

export interface Grip {
  readonly axis: Axis;
  readonly thumbLength: number;
  /** What a drag that snaps back returns to. */
  readonly home: number;
  hasStarted: boolean;
  /** These four are as they were when the thumb was taken, or when the layout last changed. */
  along: number;
  position: number;
  max: number;
  travel: number;
}

/** A drag of the thumb. */
export class Drag {
  private readonly view: View;
  grip: Grip | undefined;

  constructor(view: View) {
    this.view = view;
  }

  grab(axis: Axis): void {
    const { bars, scroller, traits } = this.view;
    scroller.jump(axis, scroller.position[axis]);
    this.grip = {
      axis,
      thumbLength: bars.thumbLength(axis),
      home: scroller.position[axis],
      hasStarted: traits.dragThreshold === 0,
      ...this.anchor(axis),
    };
  }

  jump(axis: Axis): void {
    this.view.scroller.jump(axis, this.view.bars.centredOnPointer(axis));
    this.grab(axis);
  }

  /** After a change of scale the drag goes on from where the view is, so that nothing leaps. */
  adapt(): void {
    if (!this.grip) return;
    const { max, travel } = this.anchor(this.grip.axis);
    if (max !== this.grip.max || travel !== this.grip.travel) this.regrip();
  }

  regrip(): void {
    if (this.grip) Object.assign(this.grip, this.anchor(this.grip.axis));
  }

  follow(grip: Grip): void {
    const { bars, scroller, traits } = this.view;
    const distance = this.distance(grip);
    grip.hasStarted ||= Math.abs(distance) >= inUnits(traits, traits.dragThreshold);
    if (!grip.hasStarted || !bars.hasThumb(grip.axis) || bars.travel(grip.axis) <= 0) return;
    const hasStrayed = this.strayed(grip.axis) > inUnits(traits, traits.snapBackDistance);
    scroller.jump(grip.axis, hasStrayed ? grip.home : this.positionAfter(grip, distance));
  }

  distance(grip: Grip): number {
    return this.view.bars.pointerAlong(grip.axis) - grip.along;
  }

  /** How far the pointer is beside the bar. */
  strayed(axis: Axis): number {
    const across = otherAxis(axis);
    const area = this.view.bars.area(axis);
    const at = coordinate(this.view.screen.pointer, across) - coordinate(area, across);
    return Math.max(0, -at, at - extent(area, across));
  }

  positionAfter({ axis, position }: Grip, distance: number): number {
    const { bars, layout } = this.view;
    // The drawn thumb is rounded, but where it touches an end the content must too.
    const start = bars.thumbStart(axis, position) + distance;
    if (distance < 0 && start <= 0) return 0;
    if (distance > 0 && start >= bars.travel(axis)) return layout.max[axis];
    return position + distance * this.scale(axis);
  }

  scale(axis: Axis): number {
    return this.view.layout.max[axis] / this.view.bars.travel(axis);
  }

  private anchor(axis: Axis): Pick<Grip, 'along' | 'position' | 'max' | 'travel'> {
    const { bars, scroller, layout } = this.view;
    return {
      along: bars.pointerAlong(axis),
      position: scroller.position[axis],
      max: layout.max[axis],
      travel: bars.travel(axis),
    };
  }
}
