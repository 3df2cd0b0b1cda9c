import { Engine } from './Engine.js';
import { axisOf, CycleError, mapped } from './rules.js';
import type { Axis, Box, Edge, Formula, Rectangle, Rule, Side, Tie } from './rules.js';
import { specimen, type Specimen } from './specimen.js';

/** Places the edited box before it answers. Any new cycle goes through that box. */
class Eager extends Engine {
  override constrain(id: string, edge: Edge, rule: Rule | null): void {
    const before = this.box(id).rules.get(edge) ?? null;
    super.constrain(id, edge, rule);
    try {
      this.rectangle(id);
    } catch (error) {
      if (error instanceof CycleError) super.constrain(id, edge, before);
      throw error;
    }
  }
}

export const DESIGNS: readonly Specimen[] = [
  specimen(
    'lazy-with-caches',
    'After SpringLayout: works a position out when it is read, and keeps it. A cycle throws on reading.',
    Engine,
  ),
  specimen(
    'eager',
    'After Kiwi: places a box at each edit, and refuses and takes back a rule that closes a cycle.',
    Eager,
  ),
  specimen(
    'solves-afresh',
    'After Terminal.Gui: keeps nothing between layouts, and of three rules ignores the size.',
    class extends Engine {
      override state(): Record<string, Rectangle> {
        this.known.clear();
        return super.state();
      }
      protected override watch(): void {}
      protected override weakest(_box: Box, axis: Axis): Edge {
        return axis.size;
      }
    },
  ),
  specimen(
    'edges-drawn-on-pixels',
    'After Yoga: solves in fractions, and draws each edge at the nearest whole pixel of the root.',
    class extends Engine {
      protected override snap(value: number): number {
        // The nudge keeps float noise from sending two halves different ways.
        return Math.floor(value + 0.5 + 1e-7);
      }
    },
  ),
  specimen(
    'whole-numbers',
    'After Android’s ConstraintLayout: has only whole pixels, so a share is rounded down at once.',
    class extends Engine {
      override readonly capabilities = ['any-target', 'later-target', 'between'];
      protected override formula(position: string): Formula {
        return mapped(super.formula(position), (value) => Math.floor(value + 1e-9));
      }
    },
  ),
  specimen(
    'sizes-clamped',
    'After CSS anchor positioning: no size is below 0, others follow the clamped edge, and only earlier boxes are named.',
    class extends Engine {
      override readonly capabilities = ['any-target', 'between', 'fractional-sizes'];
      protected override store(box: Box, edge: Edge, rule: Rule | null): void {
        super.store(box, edge, typeof rule === 'number' ? Math.max(0, rule) : rule);
      }
      protected override tie(rule: Tie, box: Box, side: Side): Formula {
        const free = super.tie(rule, box, side);
        const { near, far } = axisOf(side);
        if (side !== far || !box.rules.has(near)) return free;
        return {
          needs: [`${box.id}.${near}`, ...free.needs],
          from: ([least = 0, ...values]) => Math.max(least, free.from(values)),
        };
      }
    },
  ),
  specimen(
    'sizes-drawn-clamped',
    'After GTK: solves with sizes of any sign, and draws a box whose edges cross as empty.',
    class extends Engine {
      protected override rectangle(id: string): Rectangle {
        const [x, y, width, height] = super.rectangle(id);
        return [x, y, Math.max(0, width), Math.max(0, height)];
      }
    },
  ),
  specimen(
    'cuts-cycles',
    'After Qt Quick: never throws on a cycle but cuts it, and gives an open box a size of its own.',
    class extends Engine {
      protected override onCycle(): number {
        return 0;
      }
      protected override naturalSize(): number {
        return 24;
      }
    },
  ),
  specimen(
    'newest-rules-win',
    'After SpringLayout: of three rules the oldest is ignored, until another is taken away.',
    class extends Engine {
      protected override store(box: Box, edge: Edge, rule: Rule | null): void {
        box.rules.delete(edge);
        super.store(box, edge, rule);
      }
      protected override weakest(box: Box, axis: Axis): Edge {
        return [...box.rules.keys()].find((edge) => axisOf(edge) === axis) ?? axis.far;
      }
    },
  ),
  specimen(
    'parent-and-siblings',
    'After Android’s RelativeLayout: whole offsets from the parent or an earlier sibling, and nothing else.',
    class extends Engine {
      override readonly capabilities = [];
    },
  ),
];
