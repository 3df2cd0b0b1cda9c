import { Editing } from './Editing.js';
import { clamp, Y } from './geometry.js';
import type { Aim } from './Mounting.js';
import type { Row } from './Rows.js';

export type Align = 'start' | 'center' | 'end' | 'nearest';

export interface Place {
  readonly x: number;
  readonly aim: Aim;
}

/** Goes to a row, or back to a place that was saved. */
export abstract class Revealing extends Editing {
  protected focused: Row | null = null;
  protected saved: Place | null = null;

  revealRow(index: number, align: Align): void {
    const row = this.rows.all[index];
    if (!row) return;
    this.interrupt();
    this.travel(this.aimAt(row, align));
  }

  focusRow(index: number): void {
    this.focused = this.rows.all[index] ?? null;
    this.showFocus(index);
  }

  savePlace(): void {
    this.saved = this.place();
  }

  restorePlace(): void {
    this.interrupt();
    this.focused = null;
    if (this.saved) this.restore(this.saved);
  }

  protected showFocus(index: number): void {
    this.revealRow(index, 'nearest');
  }

  protected place(): Place {
    return { x: this.x, aim: this.isFollowing() ? this.end() : this.here() };
  }

  protected restore({ x, aim }: Place): void {
    this.x = x;
    this.layout(aim);
  }

  protected travel(aim: Aim): void {
    this.layout(aim);
  }

  /** The greatest offset at which the row's top shows clear of its header. */
  protected atStart(row: Row): number {
    const header = this.isHeader(row) ? null : this.headerOf(row.index);
    return this.top(row.index) - (header ? this.rows.sizeOf(header) : 0);
  }

  /** The least offset at which the row's bottom shows. */
  protected atEnd(row: Row): number {
    return this.bottom(row) - this.room(Y);
  }

  protected nearest(here: number, start: number, end: number): number {
    return clamp(here, Math.min(start, end), Math.max(start, end));
  }

  protected aimAt(row: Row, align: Align): Aim {
    const here = this.here();
    return () => {
      if (row.index < 0) return this.y;
      const start = this.atStart(row);
      const end = this.atEnd(row);
      if (align === 'nearest') return this.nearest(here(), start, end);
      return { start, center: (start + end) / 2, end }[align];
    };
  }
}
