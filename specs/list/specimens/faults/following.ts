import { reported, specimen, type Specimen } from '../specimen.js';
import type { Edit } from '../widget/Editing.js';
import { Y, type Axis } from '../widget/geometry.js';
import { List } from '../widget/List.js';
import type { Aim } from '../widget/Mounting.js';

/** Mistakes at the end of a list that grows. */
export const FOLLOWING_FAULTS: readonly Specimen[] = [
  reported(
    'https://github.com/microsoft/terminal/issues/5540',
    'stops-above-the-newest-rows',
    'After rows came while it was scrolled up, it stops short of them, with the thumb at its end.',
    class extends List {
      private unheard = 0;
      override insertRows(index: number, count: number, heights: number[]): void {
        const isAway = index === this.rows.count && this.y < this.maxOffset(Y) - 0.5;
        this.unheard = isAway ? this.unheard + count * this.rows.estimate : 0;
        super.insertRows(index, count, heights);
      }
      protected override maxOffset(axis: Axis): number {
        return Math.max(0, super.maxOffset(axis) - (axis === Y ? this.unheard : 0));
      }
    },
  ),
  specimen(
    'follows-always',
    'A new row yanks the reader to the end from wherever they are.',
    class extends List {
      protected override aimForEdit(edit: Edit): Aim {
        return this.options.follows && edit.kind === 'insert' ? this.end() : super.aimForEdit(edit);
      }
    },
  ),
  specimen(
    'follows-from-too-far',
    'A reader who has scrolled up a little is pulled back to the end.',
    class extends List {
      protected override isFollowing(): boolean {
        return this.options.follows === true && this.y >= this.maxOffset(Y) - 200;
      }
    },
  ),
  specimen(
    'following-never-resumes',
    'Once the reader has scrolled away, coming back to the end does not make it follow again.',
    class extends List {
      private hasLeft = false;
      protected override layout(aim: Aim): void {
        super.layout(aim);
        this.hasLeft ||= !super.isFollowing();
      }
      protected override isFollowing(): boolean {
        return !this.hasLeft && super.isFollowing();
      }
    },
  ),
  specimen(
    'only-the-wheel-lets-go',
    'A reader who leaves the end by the bar or the keys is pulled back by the next row.',
    class extends List {
      private hasWheeled = false;
      protected override wheelBy(axis: Axis, distance: number): void {
        super.wheelBy(axis, distance);
        this.hasWheeled = !super.isFollowing();
      }
      protected override isFollowing(): boolean {
        return super.isFollowing() || (this.options.follows === true && !this.hasWheeled);
      }
    },
  ),
  specimen(
    'growing-row-breaks-following',
    'When the last row grows, its end slides out of sight.',
    class extends List {
      protected override aimForEdit(edit: Edit): Aim {
        return edit.kind === 'resize' ? this.anchor(edit) : super.aimForEdit(edit);
      }
    },
  ),
  specimen(
    'follows-by-the-estimate',
    'A new row that is higher than the estimate is cut off, and the list stops following.',
    class extends List {
      protected override aimForEdit(edit: Edit): Aim {
        if (edit.kind !== 'insert' || !this.isFollowing()) return super.aimForEdit(edit);
        const y = this.y + edit.rows.length * this.rows.estimate;
        return () => y;
      }
    },
  ),
  specimen(
    'short-chat-never-follows',
    'A chat that starts with too few rows to scroll stays at its top as it fills.',
    class extends List {
      protected override isFollowing(): boolean {
        return this.y > 0 && super.isFollowing();
      }
    },
  ),
  specimen(
    'starts-near-the-end',
    'A chat opens where its end was estimated, short of the last row.',
    class extends List {
      protected override firstAim(): Aim {
        const y = this.options.follows ? this.maxOffset(Y) : 0;
        return () => y;
      }
    },
  ),
];
