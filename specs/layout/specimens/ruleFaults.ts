import { Engine } from './Engine.js';
import { ACROSS, axisOf, constant, mapped, shifted, split } from './rules.js';
import type { Axis, Box, Edge, Formula, Rectangle, Rule, Side, Tie } from './rules.js';
import { specimen, type Specimen } from './specimen.js';

/** Mistakes in what a rule means. */
export const RULE_FAULTS: readonly Specimen[] = [
  specimen(
    'far-offset-is-a-margin',
    'An offset on a right or bottom edge moves it the wrong way.',
    class extends Engine {
      protected override tie(rule: Tie, box: Box, side: Side): Formula {
        const sign = side === axisOf(side).far ? -1 : 1;
        return super.tie({ ...rule, offset: sign * (rule.offset ?? 0) }, box, side);
      }
    },
  ),
  specimen(
    'between-drops-offset',
    'An edge between two others ignores its offset, so a centred box is off by half its size.',
    class extends Engine {
      protected override tie(rule: Tie, box: Box, side: Side): Formula {
        return super.tie('between' in rule ? { ...rule, offset: 0 } : rule, box, side);
      }
    },
  ),
  specimen(
    'share-of-the-sum',
    'A share is right at one half, or from 0, and misplaced elsewhere.',
    class extends Engine {
      protected override mix(first: number, second: number, share: number): number {
        return (first + second) * share;
      }
    },
  ),
  specimen(
    'share-from-the-lesser-edge',
    'When the second edge lies before the first, the share is taken from the wrong end.',
    class extends Engine {
      protected override mix(first: number, second: number, share: number): number {
        return super.mix(Math.min(first, second), Math.max(first, second), share);
      }
    },
  ),
  specimen(
    'zero-share-is-missing',
    'A share of 0 is taken as not given, and the edge lands in the middle.',
    class extends Engine {
      protected override mix(first: number, second: number, share: number): number {
        return super.mix(first, second, share || 0.5);
      }
    },
  ),
  specimen(
    'zero-size-is-missing',
    'A box that is set to a size of 0 keeps the size that it had.',
    class extends Engine {
      protected override store(box: Box, edge: Edge, rule: Rule | null): void {
        if (rule !== 0) super.store(box, edge, rule);
      }
    },
  ),
  specimen(
    'bottom-anchor-uses-width',
    'A box that hangs from its bottom is as high as it is wide (axes-mixed-up).',
    class extends Engine {
      protected override fromFar(box: Box, axis: Axis, size: number): Formula {
        const width = box.rules.get(ACROSS.size);
        return super.fromFar(box, axis, typeof width === 'number' ? width : size);
      }
    },
  ),
  specimen(
    'grandparent-origin-lost',
    'Three levels down, a box is drawn without the position of its grandparent.',
    class extends Engine {
      protected override rectangle(id: string): Rectangle {
        const [x, y, width, height] = super.rectangle(id);
        const above = this.boxes.get(this.boxes.get(id)?.parent ?? '')?.parent ?? 'root';
        const [left, top] = super.rectangle(above);
        return [x - left, y - top, width, height];
      }
    },
  ),
  specimen(
    'cousin-in-its-own-space',
    'A box tied to one in another branch is off by the distance between their parents.',
    class extends Engine {
      protected override tie(rule: Tie, box: Box, side: Side): Formula {
        const right = super.tie(rule, box, side);
        const target = 'to' in rule ? this.boxes.get(split(rule.to)[0]) : undefined;
        if (!target || target.id === box.parent || target.parent === box.parent) return right;
        const { near } = axisOf(side);
        return {
          needs: [`${box.parent}.${near}`, `${target.parent}.${near}`, ...right.needs],
          from: ([ours = 0, theirs = 0, ...values]) => right.from(values) + ours - theirs,
        };
      }
    },
  ),
  specimen(
    'no-negative-positions',
    'A box that should hang out to the left or above is pushed back in.',
    class extends Engine {
      protected override formula(position: string): Formula {
        return mapped(super.formula(position), (value) => Math.max(0, value));
      }
    },
  ),
  specimen(
    'size-before-far-edge-is-lost',
    'A box that is given its size, and then its right or bottom, sticks to the root’s corner.',
    class extends Engine {
      protected override fromFar(box: Box, axis: Axis, size: number): Formula {
        const order = [...box.rules.keys()];
        const isSizeFirst = order.slice(0, order.indexOf(axis.far)).includes(axis.size);
        return isSizeFirst ? constant(0) : shifted(`${box.id}.${axis.far}`, -size);
      }
    },
  ),
];
