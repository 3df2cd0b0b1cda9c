import { Deferred } from '../designs/variants.js';
import { reported, specimen, type Specimen } from '../specimen.js';
import type { Edit } from '../widget/Editing.js';
import { Y, type Axis } from '../widget/geometry.js';
import { List } from '../widget/List.js';
import type { Aim, DrawnRow, Range } from '../widget/Mounting.js';
import type { Row } from '../widget/Rows.js';

/** Rows that are missing, misplaced or too many. */
export const ROW_FAULTS: readonly Specimen[] = [
  reported(
    'https://github.com/petyosi/react-virtuoso/issues/567',
    'only-the-first-screen',
    'Only the first screen of rows is ever mounted, and beyond it the list is blank.',
    class extends List {
      protected override range(): Range {
        return [0, this.indexAt(this.room(Y) + this.overscan()) + 1];
      }
    },
  ),
  reported(
    'https://github.com/handsontable/handsontable/issues/941',
    'blank-after-the-last-row',
    'With uneven rows the range is too long: the end shows a few rows and blank space, then jumps back.',
    class extends List {
      override frame(): void {
        super.frame();
        const end = Math.max(0, super.contentLength(Y) - this.room(Y));
        if (!this.grip && this.y > end) this.layout(() => end);
      }
      protected override maxOffset(axis: Axis): number {
        const right = super.maxOffset(axis);
        const isUneven = this.mounted.some((row) => row.height !== this.mounted[0]?.height);
        return axis === Y && right > 0 && isUneven ? right + this.room(Y) / 2 : right;
      }
    },
  ),
  reported(
    'https://github.com/Shopify/flash-list/issues/568',
    'blank-for-seconds',
    'After each scroll the new rows take a second and a half to come.',
    class extends Deferred {
      protected delay = 1;
      override frame(): void {
        super.frame();
        this.delay = 30;
      }
    },
  ),
  specimen(
    'last-showing-row-missing',
    'A row that shows only in part at the bottom is not mounted.',
    class extends List {
      protected override range(): Range {
        const [first] = super.range();
        const edge = this.y + this.room(Y);
        const isAtEnd = edge >= this.contentLength(Y) - 0.5;
        return [first, isAtEnd ? this.rows.count : Math.max(first + 1, this.indexAt(edge))];
      }
    },
  ),
  specimen(
    'count-from-the-estimate',
    'Where rows are lower than the estimate, too few are mounted and the bottom is blank.',
    class extends List {
      protected override range(): Range {
        const first = this.indexAt(this.y);
        return [super.range()[0], first + Math.ceil(this.room(Y) / this.rows.estimate) + 2];
      }
    },
  ),
  specimen(
    'tall-row-unmounted',
    'A high row vanishes once its top is well above the viewport, though the rest should show.',
    class extends List {
      protected override range(): Range {
        const [first, end] = super.range();
        return [this.top(first) < this.y - 150 ? first + 1 : first, end];
      }
    },
  ),
  specimen(
    'never-unmounts',
    'Each row that was passed stays mounted, so the list grows ever slower.',
    class extends List {
      private readonly kept = new Set<Row>();
      protected override mount(): void {
        super.mount();
        for (const row of this.mounted) this.kept.add(row);
      }
      protected override mountedCount(): number {
        return Math.max(this.kept.size, super.mountedCount());
      }
    },
  ),
  specimen(
    'measured-only-once',
    'A row that changes its height overlaps the next one, or leaves a gap.',
    class extends List {
      protected override measureRow(row: Row): boolean {
        return row.measured === null && super.measureRow(row);
      }
    },
  ),
  specimen(
    'unmounted-resize-missed',
    'A row that changed its height out of sight overlaps the next when it comes back.',
    class extends List {
      protected override setHeight(row: Row, height: number): void {
        row.height = height;
        if (this.mounted.includes(row)) super.measureRow(row);
      }
      protected override measureRow(row: Row): boolean {
        return row.measured === null && super.measureRow(row);
      }
    },
  ),
  specimen(
    'recycled-row-keeps-its-content',
    'After a row is moved, the rows on screen still show what they showed.',
    class extends List {
      private stale = new Map<number, number>();
      protected override edit(edit: Edit, apply: () => void): void {
        const before = this.mounted.map((row) => [row.index, row.key] as const);
        super.edit(edit, apply);
        this.stale = new Map(edit.kind === 'move' ? before : []);
      }
      protected override draw(row: Row, top: number): DrawnRow {
        return { ...super.draw(row, top), key: this.stale.get(row.index) ?? row.key };
      }
    },
  ),
  specimen(
    'removed-row-lingers',
    'A removed row stays on screen, over its successor, until the next scroll.',
    class extends List {
      private ghosts: DrawnRow[] = [];
      override removeRows(index: number, count: number): void {
        const key = this.rows.all[index]?.key;
        const ghosts = this.drawn().filter((row) => row.key === key);
        super.removeRows(index, count);
        this.ghosts = ghosts;
      }
      protected override layout(aim: Aim): void {
        this.ghosts = [];
        super.layout(aim);
      }
      protected override drawn(): DrawnRow[] {
        return [...super.drawn(), ...this.ghosts];
      }
    },
  ),
  specimen(
    'growing-mounts-nothing',
    'When the list is made higher, the new room stays blank until the next scroll.',
    class extends List {
      override setSize(width: number, height: number): void {
        const { mounted, y } = this;
        super.setSize(width, height);
        if (this.y === y) this.mounted = mounted;
      }
    },
  ),
  specimen(
    'offset-stale-after-removal',
    'When the last rows are removed the offset stays, and the list shows blank space.',
    class extends List {
      override removeRows(index: number, count: number): void {
        const { y } = this;
        const isTail = index + count >= this.rows.count;
        super.removeRows(index, count);
        if (isTail) this.y = y;
      }
    },
  ),
  specimen(
    'placeholders-stay-after-a-jump',
    'After a long jump the rows stay stand-ins until the next scroll.',
    class extends List {
      private isSeeking = false;
      protected override layout(aim: Aim): void {
        const [before] = this.mounted;
        super.layout(aim);
        this.isSeeking = Math.abs((before?.index ?? NaN) - (this.mounted[0]?.index ?? NaN)) > 50;
      }
      protected override draw(row: Row, top: number): DrawnRow {
        return { ...super.draw(row, top), ...(this.isSeeking && { placeholder: true }) };
      }
    },
  ),
  specimen(
    'end-by-the-estimate',
    'End goes to where the end was thought to be, and stops short of the last row.',
    class extends List {
      override scrollToEnd(axis: Axis): void {
        if (axis === Y) this.scrollTo(this.x, this.maxOffset(Y));
        else super.scrollToEnd(axis);
      }
    },
  ),
  specimen(
    'empty-list-throws',
    'Removing the only rows that are left raises an error.',
    class extends List {
      override removeRows(index: number, count: number): void {
        super.removeRows(index, count);
        if (this.rows.count === 0) throw new RangeError('Index -1 is out of range.');
      }
    },
  ),
];
