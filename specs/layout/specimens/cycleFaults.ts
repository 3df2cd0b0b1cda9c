import { Engine } from './Engine.js';
import { axisOf, CycleError, SIDES, split, targetsOf } from './rules.js';
import type { Box, Edge, Rectangle, Rule } from './rules.js';
import { specimen, type Specimen } from './specimen.js';

/** Looks for cycles in a graph whose nodes are coarser than positions. */
abstract class CoarseGraph extends Engine {
  protected abstract edgesWith(edge: Edge): readonly Edge[];

  override constrain(id: string, edge: Edge, rule: Rule | null): void {
    const reached = new Set(targetsOf(rule).map((target) => split(target)[0]));
    for (const each of reached) {
      if (each === id) throw new CycleError(`${id} leans on itself.`);
      for (const other of this.edgesWith(edge)) {
        const targets = targetsOf(this.boxes.get(each)?.rules.get(other));
        for (const target of targets) reached.add(split(target)[0]);
      }
    }
    super.constrain(id, edge, rule);
  }
}

/** Recurses, on a stack that has room for so many calls on every machine. */
abstract class Recursive extends Engine {
  protected abstract readonly room: number;
  private readonly path: string[] = [];

  /** Whether a way back to this position is noticed. */
  protected isChecked(_loop: readonly string[]): boolean {
    return true;
  }

  protected override position(wanted: string): number {
    const known = this.known.get(wanted);
    if (known !== undefined) return known;
    const start = this.path.lastIndexOf(wanted);
    const loop = start < 0 ? null : this.path.slice(start);
    if (loop && this.isChecked(loop)) return this.onCycle(loop);
    if (this.path.length > this.room) throw new RangeError('Maximum call stack size exceeded');
    const { needs, from } = this.formula(wanted);
    this.watch(wanted, needs);
    this.path.push(wanted);
    try {
      const value = from(needs.map((need) => this.position(need)));
      this.known.set(wanted, value);
      return value;
    } finally {
      this.path.pop();
    }
  }
}

/** Mistakes in finding cycles, and in getting over them. */
export const CYCLE_FAULTS: readonly Specimen[] = [
  specimen(
    'cycle-across-axes',
    'One box beside another, which is below the first, is refused as a cycle.',
    class extends CoarseGraph {
      protected edgesWith(): readonly Edge[] {
        return SIDES;
      }
    },
  ),
  specimen(
    'diamond-is-a-cycle',
    'An edge between two that lean on the same box is refused as a cycle.',
    class extends Engine {
      protected override edited(box: Box, edge: Edge): void {
        super.edited(box, edge);
        const rule = box.rules.get(edge);
        if (typeof rule !== 'object' || !('between' in rule)) return;
        const queue = [...new Set(rule.between)];
        const seen = new Set<string>();
        for (const position of queue) {
          if (position.startsWith('root.') || rule.between.includes(position)) {
            if (seen.has(position)) continue;
          } else if (seen.has(position)) throw new CycleError(`${position} was met twice.`);
          seen.add(position);
          queue.push(...this.formula(position).needs);
        }
      }
    },
  ),
  specimen(
    'cycle-through-share-overflows',
    'A parent that wraps a child sized by a share of it overflows the stack (implicit-cycle-undetected).',
    class extends Recursive {
      protected readonly room = 1500;
      protected override isChecked(loop: readonly string[]): boolean {
        return loop.every((position) => this.formula(position).needs.length < 2);
      }
    },
  ),
  specimen(
    'long-chain-overflows',
    'A chain of some hundred boxes, each tied to a later one, overflows the stack.',
    class extends Recursive {
      protected readonly room = 400;
    },
  ),
  specimen(
    'depth-is-a-cycle',
    'A chain of more than 50 boxes is refused as a cycle.',
    class extends Engine {
      private readonly depths = new Map<string, number>();
      protected override watch(position: string, needs: readonly string[]): void {
        super.watch(position, needs);
        const depth = 1 + Math.max(0, ...needs.map((need) => this.depths.get(need) ?? 0));
        if (depth > 101) throw new CycleError('The layout does not settle.');
        this.depths.set(position, depth);
      }
    },
  ),
  specimen(
    'cycle-error-sticks',
    'Once a cycle was met, layout goes on failing after it is broken.',
    class extends Engine {
      private isBusy = false;
      override state(): Record<string, Rectangle> {
        if (this.isBusy) throw new CycleError('Layout was entered twice.');
        this.isBusy = true;
        const state = super.state();
        this.isBusy = false;
        return state;
      }
    },
  ),
  specimen(
    'cut-cycle-stays-cut',
    'The rule at which a cycle was cut stays off after the cycle is broken elsewhere.',
    class extends Engine {
      protected override onCycle(loop: readonly string[]): number {
        this.leaners.get(loop[0] ?? '')?.delete(loop.at(-1) ?? '');
        return 0;
      }
    },
  ),
  specimen(
    'cycle-gives-nan',
    'Boxes on a cycle get positions that are not numbers.',
    class extends Engine {
      protected override onCycle(): number {
        return Number.NaN;
      }
    },
  ),
  specimen(
    'replaced-rule-still-counts',
    'Turning a tie round, after the old one is replaced, is refused as a cycle.',
    class extends Engine {
      private readonly ties = new Set<string>();
      override constrain(id: string, edge: Edge, rule: Rule | null): void {
        for (const [target] of targetsOf(rule).map(split)) {
          const { near } = axisOf(edge);
          if (this.ties.has(`${near} ${target} ${id}`) && !this.leansOn(target, id)) {
            throw new CycleError(`${target} leans on ${id}.`);
          }
          this.ties.add(`${near} ${id} ${target}`);
        }
        super.constrain(id, edge, rule);
      }
      private leansOn(id: string, other: string): boolean {
        const targets = [...this.box(id).rules.values()].flatMap(targetsOf);
        return targets.some((target) => split(target)[0] === other);
      }
    },
  ),
];
