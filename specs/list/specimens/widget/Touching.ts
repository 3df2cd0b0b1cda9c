import { AXES, clamp, contains, X, Y, type Axis, type Point } from './geometry.js';
import { Pressing } from './Pressing.js';

export interface Sample {
  readonly point: Point;
  readonly clock: number;
}

const TOP_SPEED = 400;

/** A pan that follows the finger, and the fling after it. Speeds are in pixels a frame. */
export abstract class Touching extends Pressing {
  /** Empty while no finger is down. */
  protected trail: Sample[] = [];

  touchDown(point: Point): void {
    this.trail = [];
    if (!contains(this.viewport(), point)) return;
    this.catchFling();
    this.trail = [{ point, clock: this.clock }];
  }

  touchMove(point: Point): void {
    const last = this.trail.at(-1)?.point;
    if (!last || (last[X] === point[X] && last[Y] === point[Y])) return;
    this.trail.push({ point, clock: this.clock });
    this.motion = null;
    for (const axis of AXES) this.pan(axis, last[axis] - point[axis]);
  }

  touchUp(point: Point): void {
    this.touchMove(point);
    const speed: Point = [this.speed(X), this.speed(Y)];
    this.trail = [];
    if (Math.hypot(...speed) >= 2) this.fling(speed);
  }

  protected catchFling(): void {
    this.motion = null;
  }

  /** Gives back the part of the distance that an end refused. */
  protected pan(axis: Axis, distance: number): number {
    return this.scrollBy(axis, distance);
  }

  protected isAtRest(last: Sample): boolean {
    return this.clock - last.clock >= 2;
  }

  protected speed(axis: Axis): number {
    const last = this.trail.at(-1);
    if (!last || this.isAtRest(last)) return 0;
    const earlier = this.trail.findLast(({ clock }) => clock < last.clock) ?? this.trail[0] ?? last;
    const frames = last.clock - earlier.clock || this.clock - earlier.clock;
    if (frames === 0) return 0;
    return clamp((earlier.point[axis] - last.point[axis]) / frames, -TOP_SPEED, TOP_SPEED);
  }

  protected slowed(speed: number): number {
    return Math.abs(speed) < 1 ? 0 : speed * 0.8;
  }

  /** One frame of a fling. Gives back the speed that is left. */
  protected coast(axis: Axis, speed: number): number {
    return this.pan(axis, speed) === 0 ? speed : 0;
  }

  protected fling([x, y]: Point): void {
    this.motion = () => {
      x = this.coast(X, this.slowed(x));
      y = this.coast(Y, this.slowed(y));
      return x !== 0 || y !== 0;
    };
  }
}
