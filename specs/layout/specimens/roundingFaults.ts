import { Engine } from './Engine.js';
import { axisOf, mapped } from './rules.js';
import type { Box, Formula, Rectangle, Side, Tie } from './rules.js';
import { specimen, type Specimen } from './specimen.js';

/** Mistakes in turning numbers into pixels. */
export const ROUNDING_FAULTS: readonly Specimen[] = [
  specimen(
    'rounds-toward-zero',
    'A box that lies across 0 is a pixel too small (negative-coordinates-truncated).',
    class extends Engine {
      protected override snap(value: number): number {
        return Math.trunc(value) + 0;
      }
    },
  ),
  specimen(
    'size-rounded-apart',
    'Position and size are each rounded, so neighbours gape or overlap by a pixel.',
    class extends Engine {
      protected override rectangle(id: string): Rectangle {
        return super.rectangle(id).map(Math.round) as Rectangle;
      }
    },
  ),
  specimen(
    'position-rounded-in-the-parent',
    'Inside a parent at a fraction, touching boxes gape by a pixel (rounding-gap-between-neighbours).',
    class extends Engine {
      protected override rectangle(id: string): Rectangle {
        const [x, y, width, height] = super.rectangle(id);
        const [left, top] = super.rectangle(this.boxes.get(id)?.parent ?? 'root');
        const { round } = Math;
        return [
          round(left) + round(x - left),
          round(top) + round(y - top),
          round(x + width) - round(x),
          round(y + height) - round(y),
        ];
      }
    },
  ),
  specimen(
    'rounds-outward',
    'Each box grows to whole pixels on all sides, so neighbours overlap.',
    class extends Engine {
      protected override tie(rule: Tie, box: Box, side: Side): Formula {
        const round = side === axisOf(side).near ? Math.floor : Math.ceil;
        return mapped(super.tie(rule, box, side), round);
      }
    },
  ),
  specimen(
    'share-in-whole-percent',
    'A third becomes 33%, which is some pixels off in a wide parent.',
    class extends Engine {
      protected override mix(first: number, second: number, share: number): number {
        return super.mix(first, second, Math.floor(share * 100 + 1e-9) / 100);
      }
    },
  ),
  specimen(
    'sixteen-bit-positions',
    'A box beyond 32,767 wraps round to the other side (integer-overflow-on-big-range).',
    class extends Engine {
      protected override snap(value: number): number {
        return (Math.round(value) << 16) >> 16;
      }
    },
  ),
];
