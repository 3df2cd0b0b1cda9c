import { reported, specimen, type Specimen } from '../specimen.js';
import { part, X, Y, type Rectangle } from '../widget/geometry.js';
import { List } from '../widget/List.js';
import type { Aim } from '../widget/Mounting.js';
import type { Align } from '../widget/Revealing.js';
import type { Row } from '../widget/Rows.js';

const MENU_BAR = 19;

/** Mistakes in bringing a row into view. */
export const REVEAL_FAULTS: readonly Specimen[] = [
  reported(
    'https://github.com/bvaughn/react-window/issues/153',
    'revealed-under-the-bar',
    'A row that is revealed at the bottom ends up behind the horizontal bar.',
    class extends List {
      protected override atEnd(row: Row): number {
        return this.bottom(row) - this.height;
      }
    },
  ),
  reported(
    'https://github.com/ocornut/imgui/issues/2678',
    'reveal-forgets-the-menu-bar',
    'Under a menu bar, a row that is revealed at the bottom is cut off by that bar’s height.',
    class extends List {
      protected override bounds(): Rectangle {
        const menu = Math.min(MENU_BAR, this.height);
        return part(super.bounds(), Y, menu, this.height - menu);
      }
      protected override atEnd(row: Row): number {
        return super.atEnd(row) - MENU_BAR;
      }
    },
  ),
  reported(
    'https://github.com/adobe/react-spectrum/issues/8148',
    'focus-does-not-reveal',
    'A row that gets the focus stays out of sight.',
    class extends List {
      protected override showFocus(): void {}
    },
  ),
  specimen(
    'reveal-trusts-estimates',
    'A far row is missed when the rows around it are not as high as estimated.',
    class extends List {
      protected override travel(aim: Aim): void {
        const guess = aim();
        super.travel(() => guess);
      }
    },
  ),
  specimen(
    'nearest-always-moves',
    'A row that shows already is brought to the top all the same.',
    class extends List {
      protected override nearest(_here: number, start: number): number {
        return start;
      }
    },
  ),
  specimen(
    'nearest-content-with-a-sliver',
    'A row that shows only in part is left as it is.',
    class extends List {
      override revealRow(index: number, align: Align): void {
        const isShowing = this.showing().some((row) => row.index === index);
        if (align !== 'nearest' || !isShowing) super.revealRow(index, align);
      }
    },
  ),
  specimen(
    'tall-row-seesaws',
    'Each reveal of a row higher than the viewport jumps to its other end.',
    class extends List {
      protected override nearest(here: number, start: number, end: number): number {
        if (here < end - 0.5) return end;
        return Math.min(here, start);
      }
    },
  ),
  specimen(
    'centres-the-top-edge',
    'A centred row has its top in the middle, and so lies too low.',
    class extends List {
      protected override aimAt(row: Row, align: Align): Aim {
        if (align !== 'center') return super.aimAt(row, align);
        return () => this.top(row.index) - this.room(Y) / 2;
      }
    },
  ),
  specimen(
    'focus-centres',
    'Each row that gets the focus is centred, also one that showed already.',
    class extends List {
      protected override showFocus(index: number): void {
        this.revealRow(index, 'center');
      }
    },
  ),
  specimen(
    'reveal-past-the-end',
    'One of the last rows is brought right to the top, with blank space below.',
    class extends List {
      private isRevealing = false;
      protected override travel(aim: Aim): void {
        this.isRevealing = true;
        super.travel(aim);
        this.isRevealing = false;
      }
      protected override limit(y: number): number {
        return this.isRevealing ? Math.max(0, y) : super.limit(y);
      }
    },
  ),
  specimen(
    'reveal-resets-sideways',
    'Revealing a row throws a list that was scrolled sideways back to the left.',
    class extends List {
      protected override travel(aim: Aim): void {
        this.scrollBy(X, -this.x);
        super.travel(aim);
      }
    },
  ),
  specimen(
    'earlier-reveal-wins',
    'A reveal aims again in the next frame, though another has come since.',
    class extends List {
      private retry: Aim | null = null;
      override frame(): void {
        super.frame();
        if (this.retry) this.layout(this.retry);
        this.retry = null;
      }
      protected override travel(aim: Aim): void {
        super.travel(aim);
        this.retry ??= aim;
      }
    },
  ),
  specimen(
    'reveal-fights-the-wheel',
    'For a second after a reveal, each scroll is pulled back to the row.',
    class extends List {
      private retry: { aim: Aim; until: number } | null = null;
      override frame(): void {
        super.frame();
        if (this.retry && this.clock < this.retry.until) this.layout(this.retry.aim);
      }
      protected override travel(aim: Aim): void {
        super.travel(aim);
        this.retry = { aim, until: this.clock + 20 };
      }
    },
  ),
];
