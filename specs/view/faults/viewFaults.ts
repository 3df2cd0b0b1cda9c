import { neededBars } from '../../../core/bar/neededBars.js';
import type { ShownBars } from '../../../core/bar/neededBars.js';
import { IllegalArgumentException } from '../../../core/errors.js';
import type { Button, Gesture } from '../../../core/screen/Gesture.js';
import { contains, extent } from '../../../core/shapes.js';
import type { Axis, Point } from '../../../core/shapes.js';
import { BAR_THICKNESS } from '../../../core/view/barRoom.js';
import { ScrollView } from '../../../core/view/ScrollView.js';
import type { ViewState } from '../../../core/view/View.js';
import { referenceFault } from '../../faults/Specimen.js';
import type { Specimen } from '../../faults/Specimen.js';
import { scrollViewConstructor } from '../kinds.js';

export function viewFault(name: string, Class: typeof ScrollView): Specimen {
  return referenceFault(name, 'view', scrollViewConstructor(Class));
}

const layoutFaults: Record<string, typeof ScrollView> = {
  'nan-when-content-fits': class extends ScrollView {
    override getState(): ViewState {
      const state = super.getState();
      const fraction = state.offset.y / (this.contentSize().height - state.viewport.height);
      return Number.isNaN(fraction)
        ? { ...state, offset: { ...state.offset, y: fraction } }
        : state;
    }
  },
  'empty-content-divides-by-zero': class extends ScrollView {
    override setContentSize(width: number, height: number): void {
      if (height === 0) throw new IllegalArgumentException('division by zero');
      super.setContentSize(width, height);
    }
  },
  'maximum-ignores-visible-amount': class extends ScrollView {
    protected override maxOffset(axis: Axis): number {
      return super.maxOffset(axis) > 0 ? extent(this.contentSize(), axis) : 0;
    }
  },
  'offset-stale-after-shrink': class extends ScrollView {
    protected override layOut(): void {
      this.shown = this.chooseBars();
    }
  },
  'one-bar-forces-the-other': class extends ScrollView {
    protected override chooseBars(): ShownBars {
      return typeof this.content === 'number'
        ? super.chooseBars()
        : neededBars(this.size, this.content, 0);
    }
  },
  'range-ignores-other-bar': class extends ScrollView {
    protected override maxOffset(axis: Axis): number {
      return axis === 'Y'
        ? Math.max(0, this.contentSize().height - this.size.height)
        : super.maxOffset(axis);
    }
  },
  'bar-visibility-oscillates': class extends ScrollView {
    override tick(): void {
      this.layOut();
    }

    protected override chooseBars(): ShownBars {
      if (typeof this.content !== 'number') return super.chooseBars();
      return { X: false, Y: this.contentSize().height > this.size.height };
    }
  },
  'phantom-bar-on-exact-fit': class extends ScrollView {
    protected override chooseBars(): ShownBars {
      if (typeof this.content === 'number') return super.chooseBars();
      const room = { width: Math.floor(this.size.width), height: Math.floor(this.size.height) };
      const content = {
        width: Math.round(this.content.width),
        height: Math.round(this.content.height),
      };
      return neededBars(room, content, BAR_THICKNESS);
    }
  },
  'axes-mixed-up': class extends ScrollView {
    override getState(): ViewState {
      const state = super.getState();
      return { ...state, viewport: { ...state.viewport, height: state.viewport.width } };
    }
  },
};

const inputFaults: Record<string, typeof ScrollView> = {
  'drag-sticks-after-outside-release': class extends ScrollView {
    private stuck: Gesture | null = null;

    override press(pointer: Point, button: Button): Gesture | null {
      const gesture = super.press(pointer, button);
      this.stuck = null;
      const release = (): void => {
        const at = this.pointer();
        if (at && !contains({ ...this.viewport(), ...this.size }, at)) this.stuck = gesture;
        else gesture?.release?.();
      };
      return gesture && { ...gesture, release };
    }

    override getState(): ViewState {
      const at = this.pointer();
      if (at) this.stuck?.move?.(at);
      return super.getState();
    }
  },
  'clicks-reach-clipped-children': class extends ScrollView {
    override press(pointer: Point, button: Button): Gesture | null {
      const gesture = super.press(pointer, button);
      const origin = this.contentOrigin();
      if (contains({ ...origin, ...this.contentSize() }, pointer))
        this.pressedAt = { x: pointer.x - origin.x, y: pointer.y - origin.y };
      return gesture;
    }
  },
  'pointer-offset-misapplied': class extends ScrollView {
    override press(pointer: Point, button: Button): Gesture | null {
      const gesture = super.press(pointer, button);
      this.pressedAt &&= {
        x: this.pressedAt.x + this.offset.X,
        y: this.pressedAt.y + this.offset.Y,
      };
      return gesture;
    }
  },
  'nested-wheel-scrolls-both': class extends ScrollView {
    override wheel(pointer: Point, notches: number, shift: boolean): boolean {
      super.wheel(pointer, notches, shift);
      return false;
    }
  },
  'fractional-wheel-dropped': class extends ScrollView {
    protected override turn(axis: Axis, notches: number): boolean {
      return super.turn(axis, Math.trunc(notches));
    }
  },
};

export const viewFaults: Specimen[] = Object.entries({ ...layoutFaults, ...inputFaults }).map(
  ([name, Class]) => viewFault(name, Class),
);
