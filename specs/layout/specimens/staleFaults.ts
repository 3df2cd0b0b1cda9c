import { Engine } from './Engine.js';
import { axisOf, constant, SIDES, split, targetsOf } from './rules.js';
import type { Box, Edge, Formula, Rectangle, Rule, Side, Tie } from './rules.js';
import { specimen, type Specimen } from './specimen.js';

/** Mistakes that leave something of an earlier layout. */
export const STALE_FAULTS: readonly Specimen[] = [
  specimen(
    'height-resize-unnoticed',
    'Boxes stay where they were when only the height of the root changes.',
    class extends Engine {
      override setSize(width: number, height: number): void {
        if (width === this.width) this.height = height;
        else super.setSize(width, height);
      }
    },
  ),
  specimen(
    'resize-reaches-only-children',
    'After a resize the root’s children move, and boxes further down stay.',
    class extends Engine {
      protected override resized(): void {
        const children = [...this.boxes.values()].filter((box) => box.parent === 'root');
        for (const id of ['root', ...children.map((box) => box.id)]) {
          for (const side of SIDES) this.known.delete(`${id}.${side}`);
        }
      }
    },
  ),
  specimen(
    'change-stops-after-eight-boxes',
    'The far end of a long chain stays behind when its start moves.',
    class extends Engine {
      protected override forget(position: string): void {
        let wave = [position];
        for (let pass = 0; pass < 16; pass++) {
          for (const each of wave) this.known.delete(each);
          wave = wave.flatMap((each) => this.takeLeaners(each));
        }
      }
    },
  ),
  specimen(
    'second-edge-unwatched',
    'An edge between two others follows the first when it moves, but not the second.',
    class extends Engine {
      protected override watch(position: string, needs: readonly string[]): void {
        super.watch(position, needs.slice(0, 1));
      }
    },
  ),
  specimen(
    'listeners-overflow',
    'Of many boxes tied to one edge, only the first 32 follow it.',
    class extends Engine {
      protected override takeLeaners(position: string): string[] {
        return super.takeLeaners(position).slice(0, 32);
      }
    },
  ),
  specimen(
    'new-size-unseen-from-far-edge',
    'A box that hangs from its right or bottom ignores a new size.',
    class extends Engine {
      protected override edited(box: Box, edge: Edge): void {
        const { size, far } = axisOf(edge);
        if (edge !== size || !box.rules.has(far)) super.edited(box, edge);
      }
    },
  ),
  specimen(
    'same-target-is-no-change',
    'A new offset to the same edge has no effect.',
    class extends Engine {
      override constrain(id: string, edge: Edge, rule: Rule | null): void {
        const before = targetsOf(this.box(id).rules.get(edge)).join();
        if (!before || before !== targetsOf(rule).join()) super.constrain(id, edge, rule);
      }
    },
  ),
  specimen(
    'removed-size-lingers',
    'A box tied at both sides keeps a size that was taken away (anchored-size-stale, with a size for the minimum).',
    class extends Engine {
      protected override store(box: Box, edge: Edge, rule: Rule | null): void {
        if (rule !== null || edge !== axisOf(edge).size) super.store(box, edge, rule);
      }
    },
  ),
  specimen(
    'removing-a-rule-is-silent',
    'When one of three rules is taken away, the box stays as it was.',
    class extends Engine {
      override constrain(id: string, edge: Edge, rule: Rule | null): void {
        if (rule === null) this.store(this.box(id), edge, rule);
        else super.constrain(id, edge, rule);
      }
    },
  ),
  specimen(
    'stretched-box-never-shrinks',
    'A box tied at both sides grows with its parent, and then stays that wide.',
    class extends Engine {
      private readonly widest = new Map<string, number>();
      protected override edited(box: Box, edge: Edge): void {
        this.widest.delete(box.id);
        super.edited(box, edge);
      }
      protected override rectangle(id: string): Rectangle {
        const [x, y, width, height] = super.rectangle(id);
        const widest = Math.max(width, this.widest.get(id) ?? width);
        if (id !== 'root') this.widest.set(id, widest);
        return [x, y, widest, height];
      }
    },
  ),
  specimen(
    'reused-id-inherits-rules',
    'A new box with the id of a removed one obeys that one’s rules too.',
    class extends Engine {
      private readonly removed = new Map<string, Box>();
      override remove(id: string): void {
        this.removed.set(id, this.box(id));
        super.remove(id);
      }
      override add(id: string, parent: string): void {
        this.boxes.set(id, { id, parent, rules: new Map(this.removed.get(id)?.rules) });
      }
    },
  ),
  specimen(
    'removal-unhooks-neighbours',
    'Once a box is removed, others that are tied to the same edge stop following it.',
    class extends Engine {
      override remove(id: string): void {
        const targets = [...this.box(id).rules.values()].flatMap(targetsOf);
        for (const target of targets) this.leaners.delete(target);
        super.remove(id);
      }
    },
  ),
  specimen(
    'offset-hides-dependency',
    'A box tied with an offset to a later one is a layout behind (dependency-hidden-in-expression).',
    class extends Engine {
      private previous = new Map<string, number>();
      override state(): Record<string, Rectangle> {
        this.previous = new Map(this.known);
        this.known.clear();
        return super.state();
      }
      protected override forget(): void {}
      protected override tie(rule: Tie, box: Box, side: Side): Formula {
        const right = super.tie(rule, box, side);
        if (!('to' in rule) || !rule.offset || this.known.has(rule.to)) return right;
        if (!this.isLater(split(rule.to)[0], box.id)) return right;
        return constant(right.from([this.previous.get(rule.to) ?? 0]));
      }
      private isLater(id: string, other: string): boolean {
        const order = [...this.boxes.keys()];
        return order.indexOf(id) > order.indexOf(other);
      }
    },
  ),
];
