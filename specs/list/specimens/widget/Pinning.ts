import { Mounting, type DrawnRow } from './Mounting.js';
import type { Row } from './Rows.js';

/** Keeps the header of the topmost rows at the top, until the next one pushes it out. */
export abstract class Pinning extends Mounting {
  protected pinned: Row | null = null;

  protected isHeader(row: Row): boolean {
    const every = this.options.headerEvery;
    return every !== undefined && row.key % every === 0;
  }

  /** The nearest header at or before an index. */
  protected headerOf(index: number): Row | null {
    if (this.options.headerEvery === undefined) return null;
    for (let at = index; at >= 0; at--) {
      const row = this.rows.all[at];
      if (row && this.isHeader(row)) return row;
    }
    return null;
  }

  protected nextHeader(header: Row): Row | undefined {
    return this.mounted.find((row) => row.index > header.index && this.isHeader(row));
  }

  protected headerToPin(): Row | null {
    const header = this.headerOf(this.indexAt(this.sight()));
    return header && this.top(header.index) < this.sight() ? header : null;
  }

  protected pinnedTop(header: Row): number {
    const next = this.nextHeader(header);
    return Math.min(this.sight(), next ? this.top(next.index) - header.height : Infinity);
  }

  /** The point of the content from which on no header covers it. */
  protected clearFrom(): number {
    return this.pinned ? this.pinnedTop(this.pinned) + this.pinned.height : this.sight();
  }

  protected override mount(): void {
    super.mount();
    this.pinned = this.headerToPin();
  }

  protected override measure(): boolean {
    const isNews = this.pinned !== null && this.measureRow(this.pinned);
    return super.measure() || isNews;
  }

  protected override drawn(): DrawnRow[] {
    const { pinned } = this;
    const rows = super.drawn();
    return pinned ? this.withHeader(rows, this.draw(pinned, this.pinnedTop(pinned))) : rows;
  }

  protected withHeader(rows: readonly DrawnRow[], header: DrawnRow): DrawnRow[] {
    return [...rows.filter((row) => row.key !== header.key), header];
  }

  protected override mountedCount(): number {
    return super.mountedCount() + (this.pinned && !this.mounted.includes(this.pinned) ? 1 : 0);
  }
}
