import { reported, specimen, type Specimen } from '../specimen.js';
import type { Edit } from '../widget/Editing.js';
import { X, type Axis } from '../widget/geometry.js';
import { List } from '../widget/List.js';
import type { Aim } from '../widget/Mounting.js';

function blindTo(kind: Edit['kind']): new () => List {
  return class extends List {
    protected override anchor(edit: Edit): Aim {
      return edit.kind === kind ? this.sameOffset() : super.anchor(edit);
    }
  };
}

/** Lists that lose the reader's place. */
export const ANCHORING_FAULTS: readonly Specimen[] = [
  reported(
    'https://github.com/xtermjs/xterm.js/issues/953',
    'append-creeps',
    'A list that is scrolled up creeps down by a row for each row that is appended.',
    class extends List {
      protected override anchor(edit: Edit): Aim {
        const right = super.anchor(edit);
        if (edit.kind !== 'insert' || edit.index < this.rows.count) return right;
        return () => right() + edit.rows.length * this.rows.estimate;
      }
    },
  ),
  specimen('insert-above-shoves', 'Rows added above push what shows down.', blindTo('insert')),
  specimen('removal-above-pulls', 'Rows removed above pull what shows up.', blindTo('remove')),
  specimen('move-across-shifts', 'A row moved past the viewport shifts it.', blindTo('move')),
  specimen(
    'growth-above-shoves',
    'A row that grows just above pushes the rest.',
    blindTo('resize'),
  ),
  specimen(
    'prepend-by-the-estimate',
    'Rows added just above are made up for by their estimate, so what shows is off by the error.',
    class extends List {
      protected override anchor(edit: Edit): Aim {
        if (edit.kind !== 'insert' || this.top(edit.index) > this.y) return super.anchor(edit);
        const y = this.y + edit.rows.length * this.rows.estimate;
        return () => y;
      }
    },
  ),
  specimen(
    'anchor-snaps-to-its-row',
    'Any edit makes the topmost row jump so that it shows whole.',
    class extends List {
      protected override anchor(edit: Edit): Aim {
        const right = super.anchor(edit);
        const into = this.y - this.top(this.indexAt(this.y));
        return () => right() - into;
      }
    },
  ),
  specimen(
    'removed-anchor-goes-home',
    'When the topmost row that shows is removed, the list jumps to its start.',
    class extends List {
      protected override anchor(edit: Edit): Aim {
        const [first] = this.showing();
        const isLost = edit.kind === 'remove' && first && edit.rows.includes(first);
        return isLost ? () => 0 : super.anchor(edit);
      }
    },
  ),
  specimen(
    'view-follows-a-moved-row',
    'When the topmost row that shows is moved, the view goes along with it.',
    class extends List {
      protected override anchor(edit: Edit): Aim {
        return edit.kind === 'move' ? this.here() : super.anchor(edit);
      }
    },
  ),
  specimen(
    'anchors-a-frame-late',
    'Rows added above make the list flash at the wrong place for a frame.',
    class extends List {
      protected override anchor(edit: Edit): Aim {
        const right = super.anchor(edit);
        this.motion = () => {
          this.layout(right);
          return false;
        };
        return this.sameOffset();
      }
    },
  ),
  specimen(
    'measuring-above-shoves',
    'Scrolling up into rows that were misjudged makes the content lurch.',
    class extends List {
      protected override scrollBy(axis: Axis, distance: number): number {
        if (axis === X) return super.scrollBy(axis, distance);
        const y = this.y + distance;
        this.layout(() => y);
        return y - this.y;
      }
    },
  ),
  specimen(
    'resize-forgets-measures',
    'A change of width throws the measured heights away, and other rows show.',
    class extends List {
      override setSize(width: number, height: number): void {
        if (width !== this.width) this.rows.forgetMeasures();
        super.setSize(width, height);
      }
    },
  ),
];
