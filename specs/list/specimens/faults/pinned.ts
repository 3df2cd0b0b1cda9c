import { specimen, type Specimen } from '../specimen.js';
import { contains, type Point } from '../widget/geometry.js';
import { List } from '../widget/List.js';
import type { DrawnRow } from '../widget/Mounting.js';
import type { Row } from '../widget/Rows.js';

/** Mistakes with headers that stick. */
export const PINNED_FAULTS: readonly Specimen[] = [
  specimen(
    'header-unmounted',
    'A header vanishes once its own place is out of the mounted range.',
    class extends List {
      protected override headerToPin(): Row | null {
        const header = super.headerToPin();
        return header && this.mounted.includes(header) ? header : null;
      }
    },
  ),
  specimen(
    'header-beneath-the-rows',
    'Rows are painted over the pinned header.',
    class extends List {
      protected override withHeader(rows: readonly DrawnRow[], header: DrawnRow): DrawnRow[] {
        return [header, ...rows.filter((row) => row.key !== header.key)];
      }
    },
  ),
  specimen(
    'header-hands-over-late',
    'The header is chosen from the first mounted row, so the old one is gone and none is pinned.',
    class extends List {
      protected override headerToPin(): Row | null {
        return super.headerToPin() && this.headerOf(this.mounted[0]?.index ?? 0);
      }
    },
  ),
  specimen(
    'header-stale-going-back',
    'Scrolling back up, the header of the later section stays pinned.',
    class extends List {
      protected override headerToPin(): Row | null {
        const right = super.headerToPin();
        return right && this.pinned && this.pinned.index > right.index ? this.pinned : right;
      }
    },
  ),
  specimen(
    'header-by-index',
    'After rows come or go above it, an ordinary row is pinned in place of the header.',
    class extends List {
      protected override headerOf(index: number): Row | null {
        const every = this.options.headerEvery;
        return (every ? this.rows.all[index - (index % every)] : null) ?? null;
      }
    },
  ),
  specimen(
    'header-trails-a-frame',
    'The pinned header moves with the rows for a frame, and then snaps back.',
    class extends List {
      private lastY = 0;
      override frame(): void {
        this.lastY = this.y;
        super.frame();
      }
      protected override pinnedTop(header: Row): number {
        return super.pinnedTop(header) + this.lastY - this.y;
      }
    },
  ),
  specimen(
    'press-goes-through-the-header',
    'A press on the pinned header reaches the row that is hidden beneath it.',
    class extends List {
      protected override rowAt(point: Point): DrawnRow | undefined {
        return this.drawn().find((row) => contains(row.rectangle, point));
      }
    },
  ),
  specimen(
    'revealed-under-the-header',
    'A row that is revealed at the top is hidden by the pinned header.',
    class extends List {
      protected override atStart(row: Row): number {
        return this.top(row.index);
      }
    },
  ),
];
