import { specimen, type Specimen } from '../specimen.js';
import { Y, type Axis } from '../widget/geometry.js';
import { List } from '../widget/List.js';
import type { Aim, DrawnRow } from '../widget/Mounting.js';
import type { Row } from '../widget/Rows.js';
import { Deferred, Exact } from './variants.js';

/** Ways to mount rows, and to learn their heights. */
export const MEASURING_DESIGNS: readonly Specimen[] = [
  specimen(
    'measured-over-estimates',
    'After Compose’s LazyColumn: measures rows as they mount, all within the frame.',
    List,
  ),
  specimen(
    'not-virtual',
    'After plain rows in Chromium: every row is there.',
    class extends Exact {
      override capabilities(): readonly string[] {
        return super.capabilities().filter((name) => name !== 'virtual');
      }
      protected override overscan(): number {
        return this.room(Y) + 1;
      }
      protected override mountedCount(): number {
        return this.rows.count;
      }
    },
  ),
  specimen(
    'exact-heights',
    'After Swing’s JList: knows every height, and mounts only the rows that show.',
    class extends Exact {
      protected override overscan(): number {
        return 0;
      }
    },
  ),
  specimen(
    'running-mean',
    'After Qt Quick’s ListView: takes an unseen row to be as high as the mean of those seen.',
    class extends List {
      protected override layout(aim: Aim): void {
        super.layout(aim);
        const [sum, count] = this.rows.measuredBefore(this.rows.count);
        // The range stays as it is while the thumb is held.
        if (count === 0 || this.grip?.zone === 'thumb') return;
        const here = this.here();
        this.rows.estimate = Math.max(1, sum / count);
        super.layout(here);
      }
    },
  ),
  specimen(
    'measures-a-frame-late',
    'After TanStack Virtual: new rows lie at their estimates for a frame, and are then put right.',
    class extends List {
      private pending: Aim | null = null;
      private isObserving = false;
      override catchUp(): void {
        if (!this.pending) return;
        this.isObserving = true;
        super.layout(this.pending);
        this.isObserving = false;
        this.pending = null;
      }
      override frame(): void {
        this.catchUp();
        super.frame();
      }
      protected override layout(aim: Aim): void {
        super.layout(aim);
        this.pending = aim;
      }
      protected override measureRow(row: Row): boolean {
        return this.isObserving && super.measureRow(row);
      }
    },
  ),
  specimen(
    'mounts-a-frame-late',
    'After react-window: the offset moves at once, and new rows come in the next frame.',
    class extends Deferred {
      protected readonly delay = 1;
    },
  ),
  specimen(
    'mounts-two-frames-late',
    'After React Native’s FlatList: new rows come in a batch, two frames after they were wanted.',
    class extends Deferred {
      protected readonly delay = 2;
    },
  ),
  specimen(
    'placeholders-while-loading',
    'After AG Grid’s infinite rows: a new row is a stand-in for up to three frames.',
    class extends Deferred {
      protected readonly delay = 3;
      protected override standIn(row: DrawnRow): DrawnRow[] {
        return [{ ...row, placeholder: true }];
      }
    },
  ),
  specimen(
    'placeholders-while-fast',
    'After react-virtuoso’s scroll seek: all rows are stand-ins while the list moves fast.',
    class extends List {
      private fastUntil = 0;
      protected override scrollBy(axis: Axis, distance: number): number {
        if (axis === Y && Math.abs(distance) > 100) this.fastUntil = this.clock + 1;
        return super.scrollBy(axis, distance);
      }
      protected override drawn(): DrawnRow[] {
        const rows = super.drawn();
        return this.clock < this.fastUntil
          ? rows.map((row) => ({ ...row, placeholder: true }))
          : rows;
      }
    },
  ),
  specimen(
    'large-overscan',
    'After FlatList with a window of five: mounts two viewports of rows on either side.',
    class extends List {
      protected override overscan(): number {
        return 2 * this.room(Y) + 1;
      }
    },
  ),
  specimen(
    'recycles',
    'After vue-virtual-scroller: rows take turns in a pool, so they are painted out of order.',
    class extends List {
      protected override drawn(): DrawnRow[] {
        const rows = super.drawn();
        const header = this.pinned ? rows.splice(-1) : [];
        const turn = (this.mounted[0]?.index ?? 0) % (rows.length || 1);
        return [...rows.slice(-turn), ...rows.slice(0, -turn), ...header];
      }
    },
  ),
];
