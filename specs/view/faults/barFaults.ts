import { Bar } from '../../../core/bar/Bar.js';
import type { BarOwner } from '../../../core/bar/BarOwner.js';
import { MIN_THUMB } from '../../../core/bar/layoutBar.js';
import type { BarLengths, BarPart, BarRange } from '../../../core/bar/layoutBar.js';
import { IllegalArgumentException } from '../../../core/errors.js';
import type { Gesture } from '../../../core/screen/Gesture.js';
import { contains, coordinate, extent } from '../../../core/shapes.js';
import type { Point } from '../../../core/shapes.js';
import { ScrollView } from '../../../core/view/ScrollView.js';
import type { Specimen } from '../../faults/Specimen.js';
import { viewFault } from './viewFaults.js';

interface Thumb {
  readonly start: number;
  readonly length: number;
}

interface Scale extends BarRange {
  readonly track: number;
  readonly content: number;
}

function barFault(name: string, FaultyBar: typeof Bar): Specimen {
  return viewFault(
    name,
    class extends ScrollView {
      protected override createBar(owner: BarOwner): Bar {
        return new FaultyBar(owner);
      }
    },
  );
}

/** `place` gets the right thumb and gives a wrong one. */
function thumbFault(name: string, place: (right: Thumb, scale: Scale) => Thumb): Specimen {
  return barFault(
    name,
    class extends Bar {
      override lengths(): BarLengths {
        const { arrow, before, thumb, after } = super.lengths();
        const range = this.owner.range();
        const track = before + thumb + after;
        const { start, length } = place(
          { start: before, length: thumb },
          { ...range, track, content: Math.max(1, range.highest + range.visible) },
        );
        return { arrow, before: start, thumb: length, after: track - start - length };
      }
    },
  );
}

/** `spoil` gets the right drag and gives a wrong one. */
function dragFault(
  name: string,
  spoil: (right: Gesture, bar: Bar, pointer: Point) => Gesture,
): Specimen {
  return barFault(
    name,
    class extends Bar {
      protected override gestureOn(part: BarPart, pointer: Point): Gesture {
        const right = super.gestureOn(part, pointer);
        return part === 'thumb' ? spoil(right, this, pointer) : right;
      }
    },
  );
}

export const barFaults: Specimen[] = [
  thumbFault('thumb-never-reaches-end', ({ length }, { track, value, content }) => ({
    start: Math.round(((track - length) * value) / content),
    length,
  })),
  thumbFault('thumb-rounds-past-track', (right, { track, value, content }) =>
    right.length > MIN_THUMB && right.length < track - 1
      ? { ...right, start: Math.round((track * value) / content) }
      : right,
  ),
  thumbFault('thumb-vanishes-on-long-content', (right, { track, visible, content }) =>
    (track * visible) / content < 0.5 ? { ...right, length: 0 } : right,
  ),
  thumbFault('min-thumb-overshoots-track', (right, { track, value, content }) =>
    right.length === MIN_THUMB ? { ...right, start: Math.round((track * value) / content) } : right,
  ),
  thumbFault('no-room-for-track', (right, { track }) => {
    if (track === 0) throw new IllegalArgumentException('cannot clamp to an empty range');
    return right;
  }),
  thumbFault('ratio-truncated-before-scaling', (_, { track, visible, content, value, highest }) => {
    const length = Math.min(track, Math.max(MIN_THUMB, Math.trunc(visible / content) * track));
    return { start: Math.round(((track - length) * value) / Math.max(1, highest)), length };
  }),
  thumbFault('integer-overflow-on-big-range', (right, { track, value, highest }) => {
    const product = (track - right.length) * value;
    return product === product % 2 ** 31
      ? right
      : { ...right, start: Math.round((product | 0) / highest) };
  }),

  dragFault('thumb-jumps-on-grab', (right, bar, pointer) => {
    const axis = bar.owner.axis();
    const { thumb } = bar.layout();
    const offCentre =
      coordinate(pointer, axis) - coordinate(thumb, axis) - Math.floor(extent(thumb, axis) / 2);
    const move = ({ x, y }: Point): void => right.move?.({ x: x + offCentre, y: y + offCentre });
    move(pointer);
    return { move };
  }),
  dragFault('drag-lost-when-pointer-leaves', (right, bar) => {
    let isLost = false;
    return {
      move(to) {
        isLost ||= !contains(bar.owner.bounds(), to);
        if (!isLost) right.move?.(to);
      },
    };
  }),
  barFault(
    'track-hold-runs-past-pointer',
    class extends Bar {
      protected override isAheadOfThumb(): boolean {
        return true;
      }
    },
  ),
];
