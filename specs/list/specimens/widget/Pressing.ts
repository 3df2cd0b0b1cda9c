import { AXES, contains, lengthOf, X, type Axis, type Point } from './geometry.js';
import type { DrawnRow } from './Mounting.js';
import { Stepping } from './Stepping.js';

export type Zone = 'back-arrow' | 'back-track' | 'thumb' | 'on-track' | 'on-arrow';

export interface Grip {
  readonly axis: Axis;
  readonly zone: Zone;
  /** How far along the thumb it was taken, from 0 to 1. */
  readonly along: number;
  readonly since: number;
}

const REPEAT_DELAY = 6;

/** Presses on rows, arrows and the track, and drags of the thumb. */
export abstract class Pressing extends Stepping {
  protected pressedRow: number | null = null;
  protected grip: Grip | null = null;

  move(point: Point): void {
    const before = this.pointer;
    this.pointer = point;
    if (this.grip?.zone !== 'thumb') return;
    const { axis } = this.grip;
    if (point[axis] !== before[axis]) this.drag(this.grip, point[axis] > before[axis]);
  }

  press(button: string): void {
    const axis = AXES.find((each) => this.zoneAt(each) !== null);
    const isOnRows = axis === undefined && contains(this.viewport(), this.pointer);
    this.pressedRow = (isOnRows ? this.rowAt(this.pointer)?.key : null) ?? null;
    if (axis !== undefined && button === 'left') this.take(axis);
  }

  release(button: string): void {
    if (button === 'left') this.grip = null;
  }

  override frame(): void {
    super.frame();
    const { grip } = this;
    if (!grip || this.clock - grip.since < REPEAT_DELAY) return;
    if (this.zoneAt(grip.axis) === grip.zone) this.act(grip);
  }

  protected rowAt(point: Point): DrawnRow | undefined {
    return this.drawn().findLast((row) => contains(row.rectangle, point));
  }

  protected zoneAt(axis: Axis): Zone | null {
    const bar = this.bar(axis);
    if (!bar || !contains(this.strip(axis), this.pointer)) return null;
    const { track, thumb } = bar;
    const at = this.pointer[axis];
    if (at < track[axis]) return 'back-arrow';
    if (at >= track[axis] + lengthOf(track, axis)) return 'on-arrow';
    if (!thumb) return null;
    if (at < thumb[axis]) return 'back-track';
    return at < thumb[axis] + lengthOf(thumb, axis) ? 'thumb' : 'on-track';
  }

  protected take(axis: Axis): void {
    const zone = this.zoneAt(axis);
    if (!zone) return;
    const thumb = this.bar(axis)?.thumb;
    const along = thumb ? (this.pointer[axis] - thumb[axis]) / lengthOf(thumb, axis) : 0;
    this.interrupt();
    this.grip = { axis, zone, along, since: this.clock };
    this.act(this.grip);
  }

  protected act({ axis, zone }: Grip): void {
    if (zone === 'thumb') return;
    const distance = zone.endsWith('arrow') ? this.line(axis) : this.page(axis);
    this.step(axis, zone.startsWith('back') ? -distance : distance);
  }

  /** The offset that puts the thumb under the pointer. */
  protected dragOffset({ axis, along }: Grip, point: Point): number {
    const bar = this.bar(axis);
    if (!bar?.thumb) return this.offset(axis);
    const length = lengthOf(bar.thumb, axis);
    const travel = lengthOf(bar.track, axis) - length;
    if (travel <= 0) return this.offset(axis);
    return ((point[axis] - along * length - bar.track[axis]) / travel) * this.maxOffset(axis);
  }

  protected drag(grip: Grip, isOnward: boolean): void {
    const { pointer } = this;
    this.interrupt();
    if (grip.axis === X) return this.setX(this.dragOffset(grip, pointer));
    // Measuring changes the range under the thumb, but must not turn the rows against the hand.
    const here = this.here();
    const further = isOnward ? Math.max : Math.min;
    this.layout(() => further(here(), this.dragOffset(grip, pointer)));
  }
}
