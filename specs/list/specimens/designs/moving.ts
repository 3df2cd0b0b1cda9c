import { specimen, type Specimen } from '../specimen.js';
import type { Edit } from '../widget/Editing.js';
import { X, Y, type Axis, type Point } from '../widget/geometry.js';
import { List } from '../widget/List.js';
import type { Aim } from '../widget/Mounting.js';
import type { Place } from '../widget/Revealing.js';
import type { Row } from '../widget/Rows.js';
import { Elastic, Exact } from './variants.js';

const SLOP = 8;

/** Ways to get from one place to another, and to stay there. */
export const MOVING_DESIGNS: readonly Specimen[] = [
  specimen(
    'smooth-wheel',
    'After Firefox: a notch is played out over some frames.',
    class extends List {
      private owed: [number, number] = [0, 0];
      protected override interrupt(): void {
        super.interrupt();
        this.owed = [0, 0];
      }
      protected override wheelBy(axis: Axis, distance: number): void {
        if (!this.motion) this.owed = [0, 0];
        if (this.owed[axis] * distance < 0) this.owed[axis] = 0;
        this.owed[axis] += distance;
        this.motion = () => [this.pay(X), this.pay(Y)].includes(true);
        this.pay(axis);
      }
      private pay(axis: Axis): boolean {
        const owed = this.owed[axis];
        const share = Math.abs(owed) < 4 ? owed : owed / 2;
        this.owed[axis] = this.scrollBy(axis, share) === 0 ? owed - share : 0;
        return this.owed[axis] !== 0;
      }
    },
  ),
  specimen(
    'animated-reveal',
    'After Compose’s animateScrollToItem: glides to a row in six frames, aiming anew in each.',
    class extends List {
      protected override travel(aim: Aim): void {
        let frames = 6;
        this.motion = () => {
          const distance = (this.limit(aim()) - this.y) / frames;
          const here = this.here();
          const nearer = distance > 0 ? Math.min : Math.max;
          this.layout(--frames === 0 ? aim : () => nearer(here() + distance, aim()));
          return frames > 0;
        };
        this.motion();
      }
    },
  ),
  specimen(
    'reveal-corrects-itself',
    'After TanStack Virtual: jumps to where a row should be, and tries again in the next frames.',
    class extends List {
      protected override travel(aim: Aim): void {
        let tries = 4;
        this.motion = () => {
          const guess = this.limit(aim());
          this.layout(() => guess);
          if (--tries > 0 && Math.abs(this.limit(aim()) - this.y) >= 2) return true;
          this.layout(aim);
          return false;
        };
        if (!this.motion()) this.motion = null;
      }
    },
  ),
  specimen(
    'no-anchoring',
    'After Qt’s QListView: an edit leaves the offset as it is, and the rows shift under it.',
    class extends Exact {
      override capabilities(): readonly string[] {
        return super.capabilities().filter((name) => name !== 'anchoring');
      }
      protected override anchor(): Aim {
        return this.sameOffset();
      }
    },
  ),
  specimen(
    'anchors-only-heights',
    'After TanStack Virtual: makes up for a row above that grows, but not for rows that come or go.',
    class extends List {
      override capabilities(): readonly string[] {
        return super.capabilities().filter((name) => name !== 'anchoring');
      }
      protected override anchor(edit: Edit): Aim {
        return edit.kind === 'resize' ? super.anchor(edit) : this.sameOffset();
      }
    },
  ),
  specimen(
    'restores-by-row',
    'After Android’s RecyclerView: saves a row and a distance into it, and measures all anew.',
    class extends List {
      private first: Row | undefined;
      protected override place(): Place {
        this.first = this.rows.all[this.indexAt(this.y)];
        return super.place();
      }
      protected override restore(place: Place): void {
        this.rows.forgetMeasures();
        // The distance may be more than the estimate, so this row is measured before all others.
        if (this.first) this.measureRow(this.first);
        super.restore(place);
      }
    },
  ),
  specimen('elastic-ends', 'After UIKit: a finger or a fling stretches past an end.', Elastic),
  specimen(
    'touch-slop',
    'After Android: a pan starts once the finger has gone 8 pixels, and leaves those out.',
    class extends List {
      override touchMove(point: Point): void {
        const [down] = this.trail;
        if (down && this.trail.length === 1) {
          const [x, y] = down.point;
          const share = SLOP / Math.hypot(point[X] - x, point[Y] - y);
          if (share >= 1) return;
          const start: Point = [x + (point[X] - x) * share, y + (point[Y] - y) * share];
          this.trail = [{ ...down, point: start }];
        }
        super.touchMove(point);
      }
    },
  ),
];
