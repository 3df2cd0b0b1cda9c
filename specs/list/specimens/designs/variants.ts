import { Y, type Axis, type Point } from '../widget/geometry.js';
import { List } from '../widget/List.js';
import type { DrawnRow } from '../widget/Mounting.js';
import type { Row } from '../widget/Rows.js';

// Correct lists that both designs and faults build on.

/** Knows every height without measuring. */
export class Exact extends List {
  protected override makeRows(count: number, heights: number[]): Row[] {
    const rows = super.makeRows(count, heights);
    for (const row of rows) row.measured = row.height;
    return rows;
  }

  protected override setHeight(row: Row, height: number): void {
    row.height = height;
    this.measureRow(row);
  }
}

/** Draws newly mounted rows only at a commit, some frames after the first was wanted. */
export abstract class Deferred extends List {
  protected abstract readonly delay: number;
  private ready = new Set<number>();
  private waited = 0;

  override frame(): void {
    super.frame();
    const keys = super.drawn().map((row) => row.key);
    if (keys.some((key) => !this.ready.has(key)) && ++this.waited < this.delay) return;
    this.ready = new Set(keys);
    this.waited = 0;
  }

  protected standIn(_row: DrawnRow): DrawnRow[] {
    return [];
  }

  protected override drawn(): DrawnRow[] {
    return super.drawn().flatMap((row) => (this.ready.has(row.key) ? [row] : this.standIn(row)));
  }
}

export class Overlay extends List {
  protected override barRoom(): number {
    return 0;
  }

  protected override arrowLength(): number {
    return 0;
  }
}

/** A finger or a fling pulls the rows past an end, and they spring back. */
export class Elastic extends List {
  protected pull = 0;

  override frame(): void {
    super.frame();
    if (this.pull !== 0 && this.trail.length === 0 && !this.motion) this.setPull(this.relaxed());
  }

  protected relaxed(): number {
    return Math.abs(this.pull) < 1 ? 0 : this.pull / 2;
  }

  protected setPull(pull: number): void {
    this.pull = pull;
    this.layout(this.here());
  }

  protected stretch(): number {
    const most = this.room(Y) / 3;
    return this.pull === 0 ? 0 : (most * this.pull) / (Math.abs(this.pull) + 2 * most);
  }

  protected override sight(): number {
    return this.y + this.stretch();
  }

  protected override offset(axis: Axis): number {
    return axis === Y ? this.sight() : this.x;
  }

  protected override interrupt(): void {
    super.interrupt();
    if (this.pull !== 0) this.setPull(0);
  }

  protected override pan(axis: Axis, distance: number): number {
    if (axis !== Y || distance === 0 || this.maxOffset(Y) === 0) return super.pan(axis, distance);
    const total = this.pull + distance;
    if (total * this.pull > 0) this.setPull(total);
    else {
      this.pull = 0;
      this.setPull(super.pan(Y, total));
    }
    return 0;
  }

  protected override coast(axis: Axis, speed: number): number {
    const left = super.coast(axis, speed);
    return axis === Y && this.pull !== 0 ? left / 2 : left;
  }

  protected override fling(speed: Point): void {
    if (this.pull === 0) super.fling(speed);
  }
}
