import { Overlay } from '../designs/variants.js';
import { reported, specimen, type Specimen } from '../specimen.js';
import { contains, part, X, Y, type Axis, type Rectangle } from '../widget/geometry.js';
import { List } from '../widget/List.js';
import type { Aim, Range } from '../widget/Mounting.js';

/** Lists that move with no input, or against it. */
export const REST_FAULTS: readonly Specimen[] = [
  reported(
    'https://github.com/TanStack/virtual/issues/1252',
    'correction-never-ends',
    'After scrolling up into misjudged rows, the list jitters for ever.',
    class extends List {
      protected override step(axis: Axis, distance: number): void {
        const before = this.contentLength(Y);
        super.step(axis, distance);
        let error = this.contentLength(Y) - before;
        if (distance > 0 || Math.abs(error) < 1) return;
        this.motion = () => {
          error = -error;
          this.scrollBy(Y, error);
          return true;
        };
      }
    },
  ),
  reported(
    'https://github.com/TanStack/virtual/issues/540',
    'range-flips',
    'Where a row’s edge rests at the top, the mounted range flips between two values for ever.',
    class extends List {
      override frame(): void {
        super.frame();
        this.layout(this.here());
      }
      protected override range(): Range {
        const [first, end] = super.range();
        const index = this.indexAt(this.y);
        const flip =
          first > 0 && first < index && this.y - this.top(index) < 1 ? this.clock % 2 : 0;
        return [first + flip, end + flip];
      }
    },
  ),
  reported(
    'https://github.com/emilk/egui/pull/4658',
    'bar-blinks-under-the-pointer',
    'A floating bar widens and narrows for ever while the pointer rests by its edge.',
    class extends Overlay {
      private isWide = false;
      override frame(): void {
        super.frame();
        // The thin bar listens on all its room, but the wide one only on its outer edge.
        const room = super.strip(Y);
        this.isWide = contains(this.isWide ? part(room, X, 8, 4) : room, this.pointer);
      }
      protected override strip(axis: Axis): Rectangle {
        const strip = super.strip(axis);
        return axis === X || this.isWide ? strip : part(strip, X, strip[2] / 3, (2 * strip[2]) / 3);
      }
    },
  ),
  reported(
    'https://github.com/wxWidgets/wxWidgets/issues/25595',
    'selection-pins-the-view',
    'Once a row is selected, any scroll is pulled back so that this row is at the top.',
    class extends List {
      override press(button: string): void {
        super.press(button);
        this.focused = this.mounted.find((row) => row.key === this.pressedRow) ?? this.focused;
      }
      protected override step(axis: Axis, distance: number): void {
        super.step(axis, distance);
        if (this.focused) this.layout(this.aimAt(this.focused, 'start'));
      }
    },
  ),
  specimen(
    'creeps-by-rounding',
    'At rest, a list with misjudged rows above creeps up by a pixel every frame.',
    class extends List {
      override frame(): void {
        super.frame();
        const [sum, count] = this.rows.measuredBefore(this.indexAt(this.y));
        if (Math.abs(sum - count * this.rows.estimate) > 1) this.scrollBy(Y, -1);
      }
    },
  ),
  specimen(
    'correction-a-frame-late',
    'Scrolling up into misjudged rows, the content jumps and comes back in the next frame.',
    class extends List {
      protected override step(axis: Axis, distance: number): void {
        if (axis === X || distance > 0) return super.step(axis, distance);
        const here = this.here();
        const right: Aim = () => here() + distance;
        this.scrollTo(this.x, right());
        this.motion = () => {
          this.layout(right);
          return false;
        };
      }
    },
  ),
  specimen(
    'wheel-overshoots',
    'Each turn of the wheel goes too far, and swings back.',
    class extends List {
      protected override wheelBy(axis: Axis, distance: number): void {
        super.wheelBy(axis, distance);
        const swings = [distance / 3, -distance / 3];
        this.motion = () => this.scrollBy(axis, swings.shift() ?? 0) === 0 && swings.length > 0;
      }
    },
  ),
];
