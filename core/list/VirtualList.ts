import { IndexOutOfBoundsException } from '../errors.js';
import { clamp } from '../numbers.js';
import type { DisplayList } from '../paint/DisplayList.js';
import type { Button, Gesture } from '../screen/Gesture.js';
import { contains, rectangle } from '../shapes.js';
import type { Axis, Dimension, Point } from '../shapes.js';
import { alignedStart } from '../view/alignedStart.js';
import { ScrollView } from '../view/ScrollView.js';
import type { Alignment } from '../view/View.js';
import type { ListOptions, ListState, ShownRow } from './List.js';
import { paintRows } from './paintRows.js';
import { RowTree } from './RowTree.js';
import type { Row } from './RowTree.js';

/** Rows are mounted this far beyond each end of the viewport. */
const OVERSCAN = 40;

/** A row, and how far below the viewport's top it lies. An index past the last row is the end. */
interface Place {
  readonly index: number;
  readonly y: number;
}

const START: Place = { index: 0, y: Infinity };
const END: Place = { index: Infinity, y: -Infinity };

/** Mounts only the rows near its viewport, measures them as they come, and keeps its place by a row. */
export class VirtualList extends ScrollView {
  private readonly rows: RowTree;
  private nextKey = 0;
  private pressedRow: number | null = null;
  private saved = START;
  /** As it was when the list last settled. */
  private place: Place;
  private isAtEnd = true;

  constructor(private readonly options: ListOptions) {
    super();
    this.rows = new RowTree(options.headerEvery);
    this.place = START;
  }

  insertRows(index: number, count: number, heights: readonly number[]): void {
    this.requireRows(index, 0);
    const isFirst = this.rows.count() === 0;
    this.rows.splice(index, 0, {
      key: this.nextKey,
      count,
      heights,
      phase: 0,
      assumed: this.options.estimate,
    });
    this.nextKey += count;
    this.afterEdit((at) => (at >= index && !isFirst ? at + count : at));
  }

  removeRows(index: number, count: number): void {
    this.requireRows(index, count);
    this.rows.splice(index, count);
    this.afterEdit((at) => (at >= index + count ? at - count : Math.min(at, index)));
  }

  moveRow(from: number, to: number): void {
    const row = this.rowAt(from);
    this.requireRows(to, 1);
    this.rows.splice(from, 1);
    this.put(to, 0, row);
    // list.anchoring: the reader does not go along with a row that leaves.
    this.afterEdit((at) => {
      const without = at > from ? at - 1 : at;
      return without >= to ? without + 1 : without;
    });
  }

  resizeRow(index: number, height: number): void {
    this.put(index, 1, { ...this.rowAt(index), height });
    this.afterEdit((at) => at);
  }

  revealRow(index: number, align: Alignment): void {
    const row = this.rowAt(index);
    const { top, height } = row;
    this.put(index, 1, { ...row, assumed: height });
    const header = this.rows.headerOver(index);
    const covered = header === undefined || header === index ? 0 : this.rowAt(header).height;
    // The room is known only once the rows around it are measured, which may bring a bar.
    for (let room = -1; room !== this.viewport().height - covered;) {
      const y = room < 0 ? top - this.offset.Y : this.rowAt(index).top - this.offset.Y;
      room = this.viewport().height - covered;
      this.settle({ index, y: covered + alignedStart(y - covered, height, room, align) });
    }
  }

  focusRow(index: number): void {
    this.revealRow(index, 'nearest');
  }

  savePlace(): void {
    this.saved = this.place;
  }

  restorePlace(): void {
    this.settle(this.saved);
  }

  override getState(): ListState {
    const rows = this.shownRows();
    return { ...super.getState(), rows, mounted: rows.length, pressedRow: this.pressedRow };
  }

  override press(pointer: Point, button: Button): Gesture | null {
    const rows = contains(this.viewport(), pointer) ? this.shownRows() : [];
    this.pressedRow = rows.findLast((row) => contains(row.rectangle, pointer))?.key ?? null;
    return super.press(pointer, button);
  }

  protected override paintContent(list: DisplayList): void {
    paintRows(list, this.shownRows(), this.options.headerEvery);
  }

  protected override contentSize(): Dimension {
    return {
      width: this.options.contentWidth ?? this.viewport().width,
      height: this.rows.length(),
    };
  }

  protected override layOut(): void {
    this.settle(this.options.follows && this.isAtEnd ? END : this.place);
  }

  protected override setOffset(axis: Axis, wanted: number): void {
    if (axis === 'X') return super.setOffset(axis, wanted);
    if (wanted === this.offset.Y) return;
    this.settle(wanted <= 0 ? START : wanted >= this.maxOffset(axis) ? END : this.placeAt(wanted));
  }

  protected override advance(axis: Axis, distance: number): number {
    if (axis === 'X') return super.advance(axis, distance);
    const { index, y } = this.placeAt(this.offset.Y + distance);
    this.settle({ index, y });
    return (this.rows.find('count', index)?.top ?? 0) - this.offset.Y - y;
  }

  /** A short way up, it holds on to the row that shows now, since those above may be misjudged. */
  private placeAt(offset: number): Place {
    const isNear = offset < this.offset.Y && this.offset.Y - offset <= 2 * this.viewport().height;
    const row = this.rows.find('length', isNear ? this.offset.Y : offset);
    return { index: row?.index ?? 0, y: (row?.top ?? 0) - offset };
  }

  private afterEdit(moved: (index: number) => number): void {
    this.place = { ...this.place, index: moved(this.place.index) };
    this.saved = { ...this.saved, index: moved(this.saved.index) };
    this.layOut();
  }

  /** Puts a row in its place and measures what is then mounted, until that changes nothing. */
  private settle({ index, y }: Place): void {
    for (let isSettled = false; !isSettled;) {
      this.content = { width: this.options.contentWidth ?? 0, height: this.rows.length() };
      this.shown = this.chooseBars();
      const top = index < this.rows.count() ? this.rowAt(index).top : this.rows.length();
      this.offset.Y = clamp(top - y, 0, this.maxOffset('Y'));
      const misjudged = this.mountedRows().filter(({ height, assumed }) => height !== assumed);
      for (const row of misjudged) this.put(row.index, 1, { ...row, assumed: row.height });
      isSettled = misjudged.length === 0;
    }
    super.setOffset('X', this.offset.X);
    const first = this.rows.find('length', this.offset.Y);
    const place = { index: first?.index ?? 0, y: (first?.top ?? 0) - this.offset.Y };
    if (place.index !== this.place.index || place.y !== this.place.y) this.changes++;
    this.place = place;
    this.isAtEnd = this.offset.Y >= this.maxOffset('Y') - 1;
  }

  private mountedRows(): Row[] {
    const rows: Row[] = [];
    const bottom = this.offset.Y + this.viewport().height + OVERSCAN;
    let row = this.rows.find('length', this.offset.Y - OVERSCAN);
    for (; row && row.top < bottom; row = this.rows.find('count', row.index + 1)) {
      rows.push(row);
      if (row.index + 1 === this.rows.count()) break;
    }
    return rows;
  }

  /** The header of the first row that shows is painted last, at the top, until the next pushes it out. */
  private shownRows(): ShownRow[] {
    const { x, y } = this.contentOrigin();
    const { width } = this.contentSize();
    const show = ({ key, top, height }: Row): ShownRow => ({
      key,
      rectangle: rectangle(x, y + top, width, height),
    });
    const rows = this.mountedRows();
    const index = this.rows.headerOver(this.place.index);
    if (index === undefined) return rows.map(show);
    const header = this.rowAt(index);
    const next = rows.find(
      (row) => row.index > index && row.key % (this.options.headerEvery ?? 0) === 0,
    );
    const top = Math.min(this.offset.Y, (next?.top ?? Infinity) - header.height);
    return [...rows.filter((row) => row.index !== index), { ...header, top }].map(show);
  }

  private put(index: number, replaced: 0 | 1, { key, height, assumed }: Row): void {
    this.rows.splice(index, replaced, { key, count: 1, heights: [height], phase: 0, assumed });
  }

  private rowAt(index: number): Row {
    const row = this.rows.find('count', index);
    if (row?.index !== index) throw new IndexOutOfBoundsException(`there is no row ${index}`);
    return row;
  }

  private requireRows(index: number, count: number): void {
    if (index + count > this.rows.count())
      throw new IndexOutOfBoundsException(`the list has only ${this.rows.count()} rows`);
  }
}
