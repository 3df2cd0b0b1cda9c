import type { Gesture } from '../screen/Gesture.js';
import { AXES, coordinate } from '../shapes.js';
import type { Axis, Point } from '../shapes.js';

/** The share of its speed that a fling keeps from one frame to the next. */
const FRICTION = 0.8;

/** Scrolls by so much if it can, and gives what it could not use. */
export type Scroll = (axis: Axis, by: number) => number;

/** A finger on the content, and the fling that it leaves behind. */
export class Pan implements Gesture {
  private readonly speed = { X: 0, Y: 0 };
  private readonly travel = { X: 0, Y: 0 };
  private isLifted = false;

  constructor(
    private finger: Point,
    private readonly scroll: Scroll,
  ) {}

  move(finger: Point): void {
    for (const axis of AXES) {
      const by = coordinate(this.finger, axis) - coordinate(finger, axis);
      this.scroll(axis, by);
      this.speed[axis] = this.travel[axis] += by;
    }
    this.finger = finger;
  }

  /** The speed is the travel of the latest frame. */
  tick(): void {
    for (const axis of AXES) [this.speed[axis], this.travel[axis]] = [this.travel[axis], 0];
  }

  release(): void {
    this.isLifted = true;
  }

  /** Once a frame, until something else scrolls the view. */
  coast(): void {
    for (const axis of this.isLifted ? AXES : []) {
      const speed = Math.trunc(this.speed[axis] * FRICTION);
      this.speed[axis] = speed !== 0 && this.scroll(axis, speed) === 0 ? speed : 0;
    }
  }
}
