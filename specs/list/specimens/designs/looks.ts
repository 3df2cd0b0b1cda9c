import { specimen, type Specimen } from '../specimen.js';
import { Y } from '../widget/geometry.js';
import { List } from '../widget/List.js';
import type { Aim, DrawnRow } from '../widget/Mounting.js';
import type { Row } from '../widget/Rows.js';
import { Exact, Overlay } from './variants.js';

/** Ways to place rows, headers and bars. */
export const LOOK_DESIGNS: readonly Specimen[] = [
  specimen(
    'gaps',
    'After Qt Quick’s ListView with spacing: 6 pixels lie between rows.',
    class extends List {
      protected override readonly gap = 6;
    },
  ),
  specimen(
    'padded-ends',
    'After Flutter’s ListView with padding: 12 pixels lie before the first row and after the last.',
    class extends List {
      protected override readonly padding = 12;
    },
  ),
  specimen(
    'short-content-at-the-bottom',
    'After react-virtuoso’s alignToBottom: in a chat, rows that do not fill the viewport rest on its bottom.',
    class extends List {
      protected override draw(row: Row, top: number): DrawnRow {
        const spare = this.options.follows ? this.room(Y) - this.contentLength(Y) : 0;
        return super.draw(row, top + Math.max(0, spare));
      }
    },
  ),
  specimen(
    'headers-push',
    'After UITableView: the next header pushes the pinned one out, and all headers lie above the rows.',
    class extends List {
      protected override drawn(): DrawnRow[] {
        const every = this.options.headerEvery;
        const layer = ({ key }: DrawnRow): number => (every && key % every === 0 ? 1 : 0);
        return super.drawn().toSorted((one, other) => layer(one) - layer(other));
      }
    },
  ),
  specimen(
    'headers-slide-over',
    'After sticky siblings in CSS: the pinned header stays put, and the next section slides over it.',
    class extends List {
      protected override pinnedTop(): number {
        return this.sight();
      }
      protected override withHeader(rows: readonly DrawnRow[], header: DrawnRow): DrawnRow[] {
        const next = this.pinned && this.nextHeader(this.pinned);
        const others = rows.filter((row) => row.key !== header.key);
        const at = next ? others.findIndex((row) => row.key === next.key) : others.length;
        return others.toSpliced(at, 0, header);
      }
    },
  ),
  specimen(
    'headers-float-as-a-copy',
    'After FlashList: the header scrolls away with its rows, and a copy floats at the top.',
    class extends List {
      protected override withHeader(rows: readonly DrawnRow[], header: DrawnRow): DrawnRow[] {
        return [...rows, header];
      }
      protected override mountedCount(): number {
        return this.mounted.length + (this.pinned ? 1 : 0);
      }
    },
  ),
  specimen('overlay-bars', 'After AppKit: bars without arrows lie over the rows.', Overlay),
  specimen(
    'fractional-heights',
    'After Chromium at a scale of 1.5: keeps fractions, and draws each edge on a pixel of the device.',
    class extends List {
      protected override draw(row: Row, top: number): DrawnRow {
        const [x, y, width, height] = super.draw(row, top).rectangle;
        const snap = (value: number): number => Math.floor(value * 1.5 + 0.5 + 1e-6) / 1.5;
        return { key: row.key, rectangle: [x, snap(y), width, snap(y + height) - snap(y)] };
      }
    },
  ),
  specimen(
    'few-capabilities',
    'After Dear ImGui’s list clipper: exact heights, a wheel and a bar, and nothing else.',
    class extends Exact {
      override capabilities(): readonly string[] {
        return ['vertical', 'clamping', 'proportional', 'auto-hide', 'pointer', 'wheel', 'virtual'];
      }
      override frame(): void {}
      protected override arrowLength(): number {
        return 0;
      }
      protected override anchor(): Aim {
        return this.sameOffset();
      }
    },
  ),
];
