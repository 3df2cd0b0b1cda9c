import { IllegalArgumentException } from '../errors.js';
import { clamp, toInt } from '../numbers.js';
import type { DisplayList } from '../paint/DisplayList.js';
import type { Widget } from '../screen/Screen.js';
import { paintCells } from './paintCells.js';
import type { TerminalPosition } from './paintCells.js';

export type Direction = 'HORIZONTAL' | 'VERTICAL';

export interface TerminalSize {
  readonly columns: number;
  readonly rows: number;
}

/** Lanterna's `ScrollBar`: a line of terminal cells that shows a position and takes no input. */
export class ScrollBar implements Widget {
  private maximum = 100;
  private position = 0;
  private viewSize = 0;
  private size: TerminalSize = { columns: 0, rows: 0 };
  private origin: TerminalPosition = { column: 0, row: 0 };
  private growTracker = true;

  constructor(private readonly direction: Direction) {}

  getDirection(): Direction {
    return this.direction;
  }

  getScrollMaximum(): number {
    return this.maximum;
  }

  setScrollMaximum(maximum: number): this {
    if (maximum < 0) throw new IllegalArgumentException(`the maximum ${maximum} is negative`);
    this.maximum = toInt(maximum);
    return this.setScrollPosition(this.position);
  }

  getScrollPosition(): number {
    return this.position;
  }

  setScrollPosition(position: number): this {
    this.position = clamp(toInt(position), 0, this.maximum - this.getViewSize());
    return this;
  }

  /** A view size of 0 or less stands for the bar's own length. */
  getViewSize(): number {
    return this.viewSize > 0 ? this.viewSize : this.length();
  }

  setViewSize(viewSize: number): this {
    this.viewSize = toInt(viewSize);
    return this.setScrollPosition(this.position);
  }

  getSize(): TerminalSize {
    return this.size;
  }

  setSize({ columns, rows }: TerminalSize): this {
    if (columns < 0 || rows < 0) throw new IllegalArgumentException('a size cannot be negative');
    this.size = { columns: toInt(columns), rows: toInt(rows) };
    return this.setScrollPosition(this.position);
  }

  getPosition(): TerminalPosition {
    return this.origin;
  }

  /** Where the bar is drawn, in cells. */
  setPosition(position: TerminalPosition): this {
    this.origin = position;
    return this;
  }

  setGrowScrollTracker(grow: boolean): this {
    this.growTracker = grow;
    return this;
  }

  /** The drawn bar, one character to a cell. */
  getCells(): string {
    const length = Math.min(this.size.columns, this.size.rows) > 0 ? this.length() : 0;
    if (length < 2) return '▒'.repeat(length);
    const track = length - 2;
    const grown = this.growTracker ? share(this.getViewSize(), this.maximum, track) : 1;
    const thumb = Math.min(track, Math.max(1, grown));
    const before = share(this.position, this.maximum - this.getViewSize(), track - thumb);
    const [start, end] = this.direction === 'VERTICAL' ? '▲▼' : '◄►';
    return `${start}${'▒'.repeat(before)}${'█'.repeat(thumb)}${'▒'.repeat(track - thumb - before)}${end}`;
  }

  paint(list: DisplayList): void {
    paintCells(list, this.getCells(), this.origin, this.direction === 'VERTICAL' ? 'Y' : 'X');
  }

  covers(): boolean {
    return false;
  }

  private length(): number {
    return this.direction === 'VERTICAL' ? this.size.rows : this.size.columns;
  }
}

/** lanterna.scrollbar.rounding: `part / whole` of `cells`, in 32-bit floats, rounded down. */
function share(part: number, whole: number, cells: number): number {
  const fraction = clamp(Math.fround(Math.fround(part) / Math.fround(whole)), 0, 1);
  return toInt(Math.fround(fraction * cells));
}
