import type { Gesture } from '../../../core/screen/Gesture.js';
import type { Point } from '../../../core/shapes.js';
import { BAR_THICKNESS, ScrollView } from '../../../core/view/ScrollView.js';
import type { Alignment } from '../../../core/view/View.js';
import type { Specimen } from '../../faults/Specimen.js';
import { viewFault } from './viewFaults.js';

type Area = [x: number, y: number, width: number, height: number];

/** Of revealing, the focus and touch, in a plain view. */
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
  'caret-past-the-edge-leaps': class extends ScrollView {
    override reveal(...[x, y, width, height, align]: [...Area, Alignment]): void {
      const isPast = x + width > this.offset.X + this.viewport().width;
      super.reveal(x, y, width, height, isPast && align === 'nearest' ? 'start' : align);
    }
  },
  'focus-stops-at-the-inner-view': class extends ScrollView {
    override focus(...area: Area): void {
      this.reveal(...area, 'nearest');
    }
  },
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
        move: (to) => {
          own?.move?.(to);
          if (this.inner) this.scrollBy('Y', last.y - to.y);
          last = to;
        },
        tick: () => own?.tick?.(),
        release: () => own?.release?.(),
      };
    }
  },
  'wheel-shivers-to-rest': class extends ScrollView {
    private shivers = 0;
    override wheel(pointer: Point, notches: number, shift: boolean): boolean {
      this.shivers = 6;
      return super.wheel(pointer, notches, shift);
    }
    override tick(): void {
      super.tick();
      if (this.shivers > 0) this.scrollBy('Y', this.shivers-- % 2 === 0 ? 3 : -3);
    }
  },
};

export const revealFaults: Specimen[] = Object.entries(faults).map(([name, Class]) =>
  viewFault(name, Class),
);
