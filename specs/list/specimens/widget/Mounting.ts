import { clamp, X, Y, type Axis, type Rectangle } from './geometry.js';
import { Pane } from './Pane.js';
import { Rows, type Row } from './Rows.js';

export interface Options {
  readonly estimate: number;
  readonly follows?: boolean;
  readonly headerEvery?: number;
  readonly contentWidth?: number;
}

export interface DrawnRow {
  readonly key: number;
  readonly rectangle: Rectangle;
  readonly placeholder?: boolean;
}

/** The offset that is wanted. It is asked again whenever measuring has moved the rows. */
export type Aim = () => number;
export type Range = readonly [first: number, end: number];

const MOST_PASSES = 5000;

/** Mounts and measures the rows near the viewport, and moves the offset. */
export abstract class Mounting extends Pane {
  protected readonly rows = new Rows();
  protected options: Options = { estimate: 20 };
  protected mounted: readonly Row[] = [];
  /** One frame of what is under way. It says whether there is more. */
  protected motion: (() => boolean) | null = null;
  protected clock = 0;
  protected readonly gap: number = 0;
  protected readonly padding: number = 0;

  /** 50 ms pass. */
  frame(): void {
    this.clock++;
    if (this.motion && !this.motion()) this.motion = null;
  }

  /** Called before each request that may change something. */
  catchUp(): void {}

  scrollTo(x: number, y: number): void {
    this.interrupt();
    if (!Number.isNaN(x)) this.setX(x);
    if (!Number.isNaN(y)) this.layout(() => y);
  }

  scrollToEnd(axis: Axis): void {
    this.interrupt();
    if (axis === X) this.setX(Infinity);
    else this.layout(this.end());
  }

  protected interrupt(): void {
    this.motion = null;
  }

  protected setX(x: number): void {
    this.x = clamp(x, 0, this.maxOffset(X));
  }

  /** Gives back the part of the distance that an end refused. */
  protected scrollBy(axis: Axis, distance: number): number {
    if (distance === 0) return 0;
    if (axis === X) {
      const wanted = this.x + distance;
      this.setX(wanted);
      return wanted - this.x;
    }
    const here = this.here();
    this.layout(() => here() + distance);
    const refused = here() + distance - this.y;
    return Math.abs(refused) < 1e-6 ? 0 : refused;
  }

  protected end(): Aim {
    return () => Infinity;
  }

  protected here(): Aim {
    const row = this.rows.all[this.indexAt(this.y)];
    return row ? this.holding(row) : () => 0;
  }

  /** Keeps a row where it is on the screen. */
  protected holding(row: Row): Aim {
    const into = this.y - this.top(row.index);
    return () => (row.index < 0 ? this.y : this.top(row.index) + into);
  }

  protected layout(aim: Aim): void {
    for (let pass = 0; pass < MOST_PASSES; pass++) {
      this.y = this.limit(aim());
      this.mount();
      if (!this.measure()) break;
    }
    this.setX(this.x);
  }

  protected limit(y: number): number {
    return clamp(y, 0, this.maxOffset(Y));
  }

  protected overscan(): number {
    return 40;
  }

  protected range(): Range {
    const from = this.sight() - this.overscan();
    const to = this.sight() + this.room(Y) + this.overscan();
    return [from <= 0 ? 0 : this.indexAt(from), this.indexAt(to) + 1];
  }

  protected mount(): void {
    this.mounted = this.rows.all.slice(...this.range());
  }

  /** Says whether any height was news. */
  protected measure(): boolean {
    return this.mounted.filter((row) => this.measureRow(row)).length > 0;
  }

  protected measureRow(row: Row): boolean {
    return this.rows.record(row, row.height);
  }

  protected top(index: number): number {
    return this.padding + this.rows.heightBefore(index) + index * this.gap;
  }

  protected bottom(row: Row): number {
    return this.top(row.index) + this.rows.sizeOf(row);
  }

  /** The last row that starts at or before `y`, or else the first. */
  protected indexAt(y: number): number {
    let low = 0;
    for (let high = this.rows.count - 1; low < high;) {
      const middle = (low + high + 1) >> 1;
      if (this.top(middle) <= y + 1e-7) low = middle;
      else high = middle - 1;
    }
    return low;
  }

  protected contentLength(axis: Axis): number {
    if (axis === X) return this.options.contentWidth ?? 0;
    const { count } = this.rows;
    return count === 0 ? 0 : this.top(count) - this.gap + this.padding;
  }

  /** The point of the content that is drawn at the viewport's top. */
  protected sight(): number {
    return this.y;
  }

  protected draw(row: Row, top: number): DrawnRow {
    const [x, y, width] = this.viewport();
    const rowWidth = this.options.contentWidth ?? width;
    return { key: row.key, rectangle: [x - this.x, y + top - this.sight(), rowWidth, row.height] };
  }

  protected drawn(): DrawnRow[] {
    return this.mounted.map((row) => this.draw(row, this.top(row.index)));
  }

  protected mountedCount(): number {
    return this.mounted.length;
  }
}
