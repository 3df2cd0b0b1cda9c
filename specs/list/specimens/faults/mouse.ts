import { reported, specimen, type Specimen } from '../specimen.js';
import { contains, moved, part, X, Y, type Axis, type Point } from '../widget/geometry.js';
import { List } from '../widget/List.js';
import type { DrawnRow } from '../widget/Mounting.js';
import type { Bar } from '../widget/Pane.js';
import type { Zone } from '../widget/Pressing.js';
import type { Row } from '../widget/Rows.js';

const FOLD_BUTTON = 24;

/** Mistakes with the wheel, presses and drags. */
export const MOUSE_FAULTS: readonly Specimen[] = [
  reported(
    'https://github.com/ag-grid/ag-grid/issues/4231',
    'no-way-back-from-the-right',
    'After a drag to the right end, dragging back moves the bar but not the rows.',
    class extends List {
      private isStuck = false;
      protected override setX(x: number): void {
        super.setX(x);
        const isAtEnd = this.x > 0 && this.x === this.maxOffset(X);
        this.isStuck ||= isAtEnd && this.grip?.zone === 'thumb' && this.grip.axis === X;
      }
      protected override draw(row: Row, top: number): DrawnRow {
        const { key, rectangle } = super.draw(row, top);
        return {
          key,
          rectangle: moved(rectangle, this.isStuck ? this.x - this.maxOffset(X) : 0, 0),
        };
      }
    },
  ),
  reported(
    'https://github.com/Grsmto/simplebar/issues/420',
    'press-beside-the-thumb-pages',
    'A press level with the thumb, but just to its side, counts as a press on the track.',
    class extends List {
      protected override bar(axis: Axis): Bar | null {
        const bar = super.bar(axis);
        if (!bar?.thumb || Math.min(this.width, this.height) < 12) return bar;
        return { ...bar, thumb: part(bar.thumb, axis === X ? Y : X, 2, 8) };
      }
      protected override zoneAt(axis: Axis): Zone | null {
        const zone = super.zoneAt(axis);
        const thumb = this.bar(axis)?.thumb;
        return zone === 'thumb' && thumb && !contains(thumb, this.pointer) ? 'on-track' : zone;
      }
    },
  ),
  reported(
    'https://github.com/slint-ui/slint/issues/6726',
    'down-arrow-is-dead',
    'With both bars showing, the down arrow takes no press.',
    class extends List {
      protected override zoneAt(axis: Axis): Zone | null {
        const zone = super.zoneAt(axis);
        return axis === Y && zone === 'on-arrow' && this.hasBar(X) ? null : zone;
      }
    },
  ),
  reported(
    'https://github.com/JetBrains/compose-multiplatform/issues/549',
    'drag-stops-outside',
    'A drag stops once the pointer leaves the window, which ends 20 pixels round the list.',
    class extends List {
      override move(point: Point): void {
        if (!contains([0, 0, this.width + 40, this.height + 40], point)) this.grip = null;
        super.move(point);
      }
    },
  ),
  reported(
    'https://github.com/bevyengine/bevy/issues/6287',
    'wheel-flipped',
    'The wheel scrolls the wrong way.',
    class extends List {
      protected override wheelBy(axis: Axis, distance: number): void {
        super.wheelBy(axis, axis === Y ? -distance : distance);
      }
    },
  ),
  reported(
    'https://github.com/zed-industries/zed/issues/8547',
    'fold-button-eats-the-wheel',
    'The wheel stops when a fold button, at the left of every third row, comes under the pointer.',
    class extends List {
      protected override wheelBy(axis: Axis, distance: number): void {
        const row = this.rowAt(this.pointer);
        const button = row && row.key % 3 === 0 && part(row.rectangle, X, 0, FOLD_BUTTON);
        if (!button || !contains(button, this.pointer)) super.wheelBy(axis, distance);
      }
    },
  ),
  reported(
    'https://github.com/flutter/flutter/issues/63655',
    'hover-assertion',
    'An assertion fires when the wheel unmounts the row that was under the resting pointer.',
    class extends List {
      protected override wheelBy(axis: Axis, distance: number): void {
        const hovered = this.rowAt(this.pointer);
        super.wheelBy(axis, distance);
        if (hovered && !this.drawn().some((row) => row.key === hovered.key)) {
          throw new Error('The mouse tracker holds a row that is not attached.');
        }
      }
    },
  ),
  specimen(
    'press-by-the-estimate',
    'Among uneven rows, a press selects another row than the one under the pointer.',
    class extends List {
      protected override rowAt(point: Point): DrawnRow | undefined {
        const y = point[Y] - this.viewport()[Y] + this.y;
        const row = this.rows.all[Math.floor(y / this.rows.estimate)];
        return row && this.draw(row, y);
      }
    },
  ),
];
