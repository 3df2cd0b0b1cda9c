import type { Button, Gesture } from '../../../core/screen/Gesture.js';
import { contains, otherAxis, rectangle, slice } from '../../../core/shapes.js';
import type { Axis, Point, Rectangle } from '../../../core/shapes.js';
import { BAR_THICKNESS } from '../../../core/view/barRoom.js';
import { ScrollView } from '../../../core/view/ScrollView.js';
import type { Alignment, BarState } from '../../../core/view/View.js';
import type { Specimen } from '../../faults/Specimen.js';
import { viewFault } from './viewFaults.js';

type Area = [x: number, y: number, width: number, height: number];

function forward(gesture: Gesture | null): Gesture {
  return {
    move: (to) => gesture?.move?.(to),
    tick: () => gesture?.tick?.(),
    release: () => gesture?.release?.(),
  };
}

/** Of revealing, the focus, pinned parts, following and touch, in a plain view. */
const faults: Record<string, typeof ScrollView> = {
  'reveal-ends-under-the-bar': class extends ScrollView {
    override reveal(...[x, y, width, height, align]: [...Area, Alignment]): void {
      super.reveal(x, y, width, Math.max(1, height - (this.shown.X ? BAR_THICKNESS : 0)), align);
    }
  },
  'centre-is-the-near-edge': class extends ScrollView {
    override reveal(...[x, y, width, height, align]: [...Area, Alignment]): void {
      const size: [number, number] = align === 'center' ? [0, 0] : [width, height];
      super.reveal(x, y, ...size, align);
    }
  },
  // https://github.com/codemirror/codemirror5/issues/74
  'caret-scrolls-sideways-early': class extends ScrollView {
    override reveal(...[x, y, width, height, align]: [...Area, Alignment]): void {
      super.reveal(
        x,
        y,
        align === 'nearest' ? width + this.viewport().width / 2 : width,
        height,
        align,
      );
    }
  },
  // https://github.com/codemirror/codemirror5/issues/2072
  'caret-past-the-edge-leaps': class extends ScrollView {
    override reveal(...[x, y, width, height, align]: [...Area, Alignment]): void {
      const isPast = x + width > this.offset.X + this.viewport().width;
      super.reveal(x, y, width, height, isPast && align === 'nearest' ? 'start' : align);
    }
  },
  'focus-stops-at-the-inner-view': class extends ScrollView {
    override focus(...area: Area): void {
      this.show(rectangle(...area), 'nearest');
    }
  },
  'reveal-stops-at-the-inner-view': class extends ScrollView {
    override reveal(...[x, y, width, height, align]: [...Area, Alignment]): void {
      this.show(rectangle(x, y, width, height), align);
    }
  },
  'reveal-ends-under-the-footer': class extends ScrollView {
    protected override clearPart(): Rectangle {
      const clear = super.clearPart();
      return { ...clear, height: clear.height + this.pinned.footer };
    }
  },
  'range-leaves-out-the-header': class extends ScrollView {
    protected override maxOffset(axis: Axis): number {
      return Math.max(0, super.maxOffset(axis) - (axis === 'Y' ? this.pinned.header : 0));
    }
  },
  'any-turn-stops-following': class extends ScrollView {
    protected override turn(axis: Axis, notches: number): boolean {
      this.follows = false;
      return super.turn(axis, notches);
    }
  },
  'following-never-lets-go': class extends ScrollView {
    protected override layOut(): void {
      super.layOut();
      if (this.follows) this.scrollToEnd('vertical');
    }
  },
  // https://github.com/microsoft/monaco-editor/issues/402
  'focus-moves-the-outer-view': class extends ScrollView {
    override focus(...[x, y, width, height]: Area): void {
      if (this.inner) this.reveal(x, y, width, height, 'start');
      else super.focus(x, y, width, height);
    }
  },
  'pan-scrolls-both-views': class extends ScrollView {
    override touch(finger: Point): Gesture | null {
      const own = super.touch(finger);
      let last = finger;
      return {
        ...forward(own),
        move: (to) => {
          own?.move?.(to);
          if (this.inner) this.advance('Y', last.y - to.y);
          last = to;
        },
      };
    }
  },
  'pan-goes-twice-as-far': class extends ScrollView {
    override touch(from: Point): Gesture | null {
      const own = super.touch(from);
      return (
        own && {
          ...forward(own),
          move: ({ x, y }) => own.move?.({ x: 2 * x - from.x, y: 2 * y - from.y }),
        }
      );
    }
  },
  'lift-throws-the-content-back': class extends ScrollView {
    override touch(from: Point): Gesture | null {
      const own = super.touch(from);
      const { Y } = this.offset;
      return own && { ...forward(own), release: () => this.setOffset('Y', Y) };
    }
  },
  'press-beside-a-narrow-thumb-pages': class extends ScrollView {
    protected override barState(axis: Axis): BarState | null {
      const bar = super.barState(axis);
      return bar?.thumb
        ? { ...bar, thumb: slice(bar.thumb, otherAxis(axis), 3, BAR_THICKNESS - 6) }
        : bar;
    }
    override press(pointer: Point, button: Button): Gesture | null {
      const [wide, narrow] = [super.barState('Y')?.thumb, this.barState('Y')?.thumb];
      if (!wide || !narrow || !contains(wide, pointer) || contains(narrow, pointer))
        return super.press(pointer, button);
      this.key('PageDown');
      return null;
    }
  },
  'fling-does-not-coast': class extends ScrollView {
    override tick(): void {}
  },
  'wheel-shivers-to-rest': class extends ScrollView {
    private shivers = 0;
    override wheel(pointer: Point, notches: number, shift: boolean): boolean {
      this.shivers = 6;
      return super.wheel(pointer, notches, shift);
    }
    override tick(): void {
      super.tick();
      if (this.shivers > 0) this.advance('Y', this.shivers-- % 2 === 0 ? 3 : -3);
    }
  },
};

export const revealFaults: Specimen[] = Object.entries(faults).map(([name, Class]) =>
  viewFault(name, Class),
);
