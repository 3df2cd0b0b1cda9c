import { Elastic } from '../designs/variants.js';
import { reported, specimen, type Specimen } from '../specimen.js';
import { contains, X, Y, type Axis, type Point } from '../widget/geometry.js';
import { List } from '../widget/List.js';
import type { DrawnRow } from '../widget/Mounting.js';

/** Mistakes in pans and flings. */
export const TOUCH_FAULTS: readonly Specimen[] = [
  reported(
    'https://github.com/ionic-team/ionic-framework/issues/4064',
    'touch-is-dead',
    'A finger does not scroll the list at all.',
    class extends List {
      override touchDown(): void {}
    },
  ),
  reported(
    'https://github.com/inokawa/virtua/pull/242',
    'blank-flinging-back',
    'A fling toward the start, through rows not yet measured, leaves the list blank while it lasts.',
    class extends List {
      /** The corrections that are held back until the fling ends. */
      private owed = 0;
      protected override coast(axis: Axis, speed: number): number {
        const before = this.contentLength(Y);
        const left = super.coast(axis, speed);
        if (axis === Y) this.owed = left < 0 ? this.owed + this.contentLength(Y) - before : 0;
        return left;
      }
      protected override drawn(): DrawnRow[] {
        return this.motion && Math.abs(this.owed) > this.overscan() ? [] : super.drawn();
      }
    },
  ),
  specimen(
    'pan-outruns-the-finger',
    'The rows move twice as far as the finger, as if in pixels of the device.',
    class extends List {
      protected override pan(axis: Axis, distance: number): number {
        return super.pan(axis, 2 * distance);
      }
    },
  ),
  specimen(
    'pan-ends-at-the-edge',
    'The rows stop following a finger that leaves the list.',
    class extends List {
      override touchMove(point: Point): void {
        if (contains(this.bounds(), point)) super.touchMove(point);
        else this.trail = [];
      }
    },
  ),
  specimen(
    'flings-from-rest',
    'A finger that has stopped, and is then lifted, still flings the list.',
    class extends List {
      protected override isAtRest(): boolean {
        return false;
      }
    },
  ),
  specimen(
    'fling-goes-backward',
    'When the finger is lifted, the list flies the other way.',
    class extends List {
      protected override speed(axis: Axis): number {
        return -super.speed(axis);
      }
    },
  ),
  specimen(
    'fling-never-stops',
    'A fling slows to a crawl, and crawls on to the end of the list.',
    class extends List {
      protected override slowed(speed: number): number {
        return Math.abs(speed) < 2 ? speed : super.slowed(speed);
      }
    },
  ),
  specimen(
    'finger-cannot-catch',
    'A finger that is put down on a fling does not stop it.',
    class extends List {
      protected override catchFling(): void {}
    },
  ),
  specimen(
    'stretch-stays',
    'Rows that were pulled past an end do not spring back.',
    class extends Elastic {
      protected override relaxed(): number {
        return this.pull;
      }
    },
  ),
  specimen(
    'pan-forgets-anchoring',
    'When rows come above during a pan, the next move of the finger makes the list jump.',
    class extends List {
      private held = 0;
      override touchDown(point: Point): void {
        super.touchDown(point);
        this.held = this.y;
      }
      protected override pan(axis: Axis, distance: number): number {
        if (axis === X || this.trail.length === 0) return super.pan(axis, distance);
        const refused = super.pan(Y, this.held - this.y + distance);
        this.held = this.y;
        return refused;
      }
    },
  ),
];
