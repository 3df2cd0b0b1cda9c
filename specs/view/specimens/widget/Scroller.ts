import { clamp } from '../../../../core/numbers.js';
import { AXES, extent, type Axis } from '../../../../core/shapes.js';
import { EPSILON } from './Layout.js';
import { perAxis, type PerAxis } from './PerAxis.js';
import type { Host } from './Host.js';

const ANIMATION_FRAMES = 4;
const COASTING_FRAMES = 9;

/** How far the view is scrolled. A position always counts from the left or the top; an offset need not. */
export class Scroller {
  private readonly view: Host;
  readonly position = perAxis(() => 0);
  /** Where the position will come to rest. */
  readonly goal = perAxis(() => 0);
  /** How far an elastic end is pulled out. */
  readonly stretch = perAxis(() => 0);
  private readonly framesLeft = perAxis(() => 0);
  /** Where it was last scrolled to, whatever the range has done since. */
  private readonly anchor = perAxis(() => 0);
  private announced: PerAxis<number> = { X: 0, Y: 0 };
  private wasTouched = false;
  wasSentToEnd = false;
  /** It was told to follow its end, and has not been scrolled away since. */
  follows = false;
  changes = 0;

  constructor(view: Host) {
    this.view = view;
  }

  open(): void {
    for (const axis of AXES) this.jump(axis, this.start(axis));
    this.announced = perAxis((axis) => this.offset(axis));
    this.wasTouched = false;
  }

  start(axis: Axis): number {
    const { traits, layout } = this.view;
    const startsAtEnd = axis === 'X' ? traits.direction !== 'leftToRight' : traits.followsEnd;
    return startsAtEnd ? layout.max[axis] : 0;
  }

  /** Turns a position into an offset, or back. */
  mirror(axis: Axis, value: number): number {
    const { traits, layout } = this.view;
    if (axis === 'Y' || traits.direction !== 'countsFromRight') return value;
    // Rounded, or the noise of the subtraction would count as a change.
    return value === 0 ? layout.max.X : Math.round((layout.max.X - value) * 1e6) / 1e6;
  }

  offset(axis: Axis): number {
    return this.mirror(axis, this.position[axis] + this.stretch[axis]);
  }

  progress(axis: Axis): number {
    const max = this.view.layout.max[axis];
    return max > 0 ? this.offset(axis) / max : 1;
  }

  limit(axis: Axis, position: number): number {
    const grain = this.view.layout.grain(axis);
    const snapped = grain ? Math.round(position / grain) * grain : position;
    return clamp(snapped, 0, this.view.layout.max[axis]);
  }

  jump(axis: Axis, position: number): void {
    this.glide(axis, position, 0);
  }

  glide(axis: Axis, position: number, frames: number): void {
    this.goal[axis] = this.limit(axis, position);
    this.anchor[axis] = this.goal[axis];
    if (axis === 'Y') this.wasSentToEnd = false;
    if (axis === 'Y' && this.goal.Y < this.view.layout.max.Y - EPSILON) this.follows = false;
    if (frames === 0) this.position[axis] = this.goal[axis];
    this.framesLeft[axis] = frames;
    this.stretch[axis] = 0;
    this.wasTouched = true;
  }

  /** A scroll by the program. */
  request(axis: Axis, offset: number): void {
    const position = this.mirror(axis, Number.isNaN(offset) ? 0 : offset);
    this.glide(axis, position, this.view.traits.animatesCalls ? ANIMATION_FRAMES : 0);
  }

  /** A scroll by the user. */
  steer(axis: Axis, position: number): void {
    this.glide(axis, position, this.view.traits.animatesInput ? ANIMATION_FRAMES : 0);
  }

  step(axis: Axis, distance: number): void {
    this.steer(axis, this.goal[axis] + distance);
  }

  /** A scroll by the wheel, which may coast on, or pull at an elastic end. */
  push(axis: Axis, distance: number): void {
    const { traits, layout } = this.view;
    const wanted = this.goal[axis] + distance;
    const stretched = this.stretch[axis];
    this.step(axis, distance);
    if (traits.coasts) this.glide(axis, wanted + distance, COASTING_FRAMES);
    const beyond = wanted - clamp(wanted, 0, layout.max[axis]);
    const isAtEnd = beyond !== 0 && this.position[axis] === this.goal[axis];
    if (!traits.elastic || !isAtEnd || layout.max[axis] === 0) return;
    const slack = extent(layout.viewport, axis) / 4;
    this.stretch[axis] = Math.trunc(clamp(stretched + beyond / 2, -slack, slack));
  }

  lineStep(axis: Axis): number {
    return this.wholeStep(axis, this.view.line);
  }

  pageStep(axis: Axis): number {
    const { traits, layout, line } = this.view;
    const length = extent(layout.viewport, axis);
    const pages = {
      lessALine: Math.max(length - line, length / 2),
      viewport: length,
      sevenEighths: length * 0.875,
    };
    return this.wholeStep(axis, pages[traits.page]);
  }

  wholeStep(axis: Axis, distance: number): number {
    const grain = this.view.layout.grain(axis) || 1;
    return Math.max(1, Math.floor(distance / grain)) * grain;
  }

  /** Follows a change of the range. */
  adapt(axis: Axis, oldMax: number): void {
    const isResting = this.goal[axis] === this.position[axis];
    this.position[axis] = this.limit(axis, this.carry(axis, this.position[axis], oldMax));
    this.goal[axis] = isResting
      ? this.position[axis]
      : this.limit(axis, this.carry(axis, this.goal[axis], oldMax));
    this.stretch[axis] = 0;
    this.wasTouched = true;
  }

  carry(axis: Axis, position: number, oldMax: number): number {
    const { traits, layout } = this.view;
    const max = layout.max[axis];
    if (max === oldMax) return position;
    if (axis === 'Y' && this.follows) return max;
    if (oldMax <= 0) return (this.anchor[axis] = this.start(axis));
    if (traits.keepsFraction) return (position / oldMax) * max;
    if (axis === 'X')
      return traits.direction === 'leftToRight' ? position : max - (oldMax - position);
    if (position < oldMax - EPSILON) return position;
    if (traits.followsEnd || (traits.followsOnCall && this.wasSentToEnd)) return max;
    return traits.undoesClamps ? Math.max(position, this.anchor[axis]) : position;
  }

  tick(): void {
    for (const axis of AXES) {
      this.stretch[axis] = Math.trunc(this.stretch[axis] / 2);
      if (this.framesLeft[axis] === 0) continue;
      const left = this.goal[axis] - this.position[axis];
      const grain = this.view.layout.grain(axis) || 1;
      const isLast = this.framesLeft[axis] === 1;
      const whole = this.view.traits.animationRoundsDown && !isLast ? Math.floor : Math.ceil;
      const stride = whole((2 * Math.abs(left)) / (this.framesLeft[axis] + 1) / grain) * grain;
      this.position[axis] =
        stride >= Math.abs(left) ? this.goal[axis] : this.position[axis] + Math.sign(left) * stride;
      this.framesLeft[axis]--;
    }
  }

  announce(): void {
    const now = perAxis((axis) => this.offset(axis));
    const moved = AXES.filter((axis) => now[axis] !== this.announced[axis]);
    if (moved.length > 0) this.notify(moved);
    const { traits, screen } = this.view;
    if (this.wasTouched && traits.extraChanges && screen.event !== 'wheel') this.notify(moved);
    this.announced = now;
    this.wasTouched = false;
  }

  notify(_moved: readonly Axis[]): void {
    this.changes++;
  }
}
