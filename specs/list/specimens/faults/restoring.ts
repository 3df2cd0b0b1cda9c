import { reported, specimen, type Specimen } from '../specimen.js';
import { contains, type Point } from '../widget/geometry.js';
import { List } from '../widget/List.js';
import type { Place } from '../widget/Revealing.js';

/** Lists that do not come back to where they were. */
export const RESTORING_FAULTS: readonly Specimen[] = [
  reported(
    'https://github.com/mikke89/RmlUi/issues/452',
    'relayout-resets',
    'A layout from outside, as when the pointer goes on to a neighbour, throws the list to its start.',
    class extends List {
      override move(point: Point): void {
        const leaves = contains(this.bounds(), this.pointer) && !contains(this.bounds(), point);
        super.move(point);
        if (leaves && !this.grip) this.scrollTo(0, 0);
      }
      override setSize(width: number, height: number): void {
        super.setSize(width, height);
        this.scrollTo(0, 0);
      }
    },
  ),
  specimen(
    'restores-a-bare-offset',
    'The offset comes back without the measured heights, so other rows show.',
    class extends List {
      protected override place(): Place {
        return { x: this.x, aim: this.sameOffset() };
      }
      protected override restore(place: Place): void {
        this.rows.forgetMeasures();
        super.restore(place);
      }
    },
  ),
  specimen(
    'restores-only-the-row',
    'The topmost row comes back whole, and not as far scrolled as it was.',
    class extends List {
      protected override place(): Place {
        const index = this.indexAt(this.y);
        return { x: this.x, aim: () => this.top(Math.min(index, this.rows.count)) };
      }
    },
  ),
  specimen(
    'restores-before-the-rows-are-there',
    'The place is cut to the first screen of rows, as no more are laid out yet.',
    class extends List {
      protected override restore({ x, aim }: Place): void {
        super.restore({ x, aim: () => Math.min(aim(), this.overscan()) });
      }
    },
  ),
  specimen(
    'restore-loses-sideways',
    'A list that was scrolled sideways comes back at the left.',
    class extends List {
      protected override restore(place: Place): void {
        super.restore({ ...place, x: 0 });
      }
    },
  ),
  specimen(
    'following-beats-restore',
    'A chat comes back at its end, wherever it was saved.',
    class extends List {
      protected override restore(place: Place): void {
        super.restore(this.options.follows ? { ...place, aim: this.end() } : place);
      }
    },
  ),
];
