import { Y } from './geometry.js';
import type { Aim, Options } from './Mounting.js';
import { Pinning } from './Pinning.js';
import type { Row } from './Rows.js';

export interface Edit {
  readonly kind: 'insert' | 'remove' | 'move' | 'resize';
  readonly index: number;
  readonly rows: readonly Row[];
}

/** Changes the rows and the size, and keeps the reader's place or follows the end. */
export abstract class Editing extends Pinning {
  open(size: readonly [number, number], count: number, heights: number[], options: Options): void {
    [this.width, this.height] = size;
    this.options = options;
    this.rows.estimate = Math.max(1, options.estimate);
    this.rows.splice(0, 0, this.makeRows(count, heights));
    this.layout(this.firstAim());
  }

  setSize(width: number, height: number): void {
    const aim = this.aimForResize();
    this.width = width;
    this.height = height;
    this.layout(aim);
  }

  insertRows(index: number, count: number, heights: number[]): void {
    const rows = this.makeRows(count, heights);
    this.edit({ kind: 'insert', index, rows }, () => this.rows.splice(index, 0, rows));
  }

  removeRows(index: number, count: number): void {
    const rows = this.rows.all.slice(index, index + count);
    this.edit({ kind: 'remove', index, rows }, () => this.rows.splice(index, count, []));
  }

  moveRow(from: number, to: number): void {
    if (from === to) return;
    const rows = this.rows.all.slice(from, from + 1);
    this.edit({ kind: 'move', index: from, rows }, () => {
      this.rows.splice(from, 1, []);
      this.rows.splice(to, 0, rows);
    });
  }

  resizeRow(index: number, height: number): void {
    const rows = this.rows.all.slice(index, index + 1);
    this.edit({ kind: 'resize', index, rows }, () => {
      for (const row of rows) this.setHeight(row, height);
    });
  }

  protected makeRows(count: number, heights: number[]): Row[] {
    return this.rows.make(count, heights);
  }

  protected setHeight(row: Row, height: number): void {
    row.height = height;
    if (this.mounted.includes(row)) this.measureRow(row);
  }

  protected firstAim(): Aim {
    return this.options.follows ? this.end() : () => 0;
  }

  protected aimForResize(): Aim {
    return this.isFollowing() ? this.end() : this.here();
  }

  protected isFollowing(): boolean {
    return this.options.follows === true && this.y >= this.maxOffset(Y) - 0.5;
  }

  protected edit(edit: Edit, apply: () => void): void {
    const aim = this.aimForEdit(edit);
    apply();
    this.layout(aim);
  }

  protected aimForEdit(edit: Edit): Aim {
    return this.isFollowing() ? this.end() : this.anchor(edit);
  }

  protected anchor({ kind, index, rows }: Edit): Aim {
    const leaving = new Set(kind === 'resize' ? [] : rows);
    const staying = this.showing().filter((row) => !leaving.has(row));
    const clearFrom = this.clearFrom();
    const row = staying.find((each) => this.bottom(each) > clearFrom) ?? staying[0];
    if (row) return this.holding(row);
    if (!this.showing().some((each) => leaving.has(each))) return this.here();
    return () => (index === 0 ? 0 : this.top(Math.min(index, this.rows.count)));
  }

  protected showing(): Row[] {
    const end = this.y + this.room(Y);
    return this.mounted.filter(
      (row) => this.bottom(row) > this.y + 1e-6 && this.top(row.index) < end,
    );
  }

  /** Keeps the number, whatever then lies there. */
  protected sameOffset(): Aim {
    const { y } = this;
    return () => y;
  }
}
