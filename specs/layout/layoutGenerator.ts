import * as fc from 'fast-check';
import type { Rule } from '../../core/gui/BoxTree.js';
import { AXES } from '../../core/shapes.js';
import type { Axis } from '../../core/shapes.js';
import type { Move, SequenceGenerator } from '../../harness/fuzz/SequenceGenerator.js';
import { between, resize, set, to, toStep } from './compose/pieces.js';
import { Description, rulesOf } from './Description.js';
import type { Box, Edit } from './Description.js';
import { EDGES_OF } from './edges.js';
import { solve } from './solve.js';

const IDS = ['a', 'b', 'c', 'd', 'e', 'f', 'g', 'h'];
const SHARES = [0, 0.1, 0.25, 1 / 3, 0.5, 0.5, 0.7, 1, 1.25];

/** Writes edits that are valid for the tree so far, from a stream of random numbers. */
class Editor {
  readonly moves: Move[] = [];
  private readonly description: Description;

  constructor(
    private readonly random: Iterator<number>,
    private readonly capabilities: readonly string[],
  ) {
    const size = { width: 200 + this.length(300), height: 200 + this.length(300) };
    this.description = new Description(size);
    this.moves.push([{ new: 'layout', as: 't', args: [size.width, size.height] }]);
  }

  step(): void {
    const boxes = [...this.description.boxes.values()].slice(1);
    const chance = this.below(20);
    if (boxes.length < 2 || chance < 5) return this.add();
    const [box, axis] = [this.pick(boxes), this.pick(AXES)];
    const { width, height } = this.description.size;
    if (chance < 8)
      this.make(
        resize(
          ...this.pick<[number, number]>([
            [this.length(600), this.length(600)],
            [width + 1, height],
            [width, 150 + this.length(400)],
          ]),
        ),
      );
    else if (chance < 10) this.make(['remove', box.id]);
    else if (chance < 13) this.swapRule(box, axis);
    else this.changeRule(box, axis);
  }

  private add(): void {
    const id = IDS.find((each) => !this.description.boxes.has(each));
    if (!id) return;
    this.make(['add', id, this.pick(['root', 'root', ...this.description.boxes.keys()])]);
    const box = this.description.boxes.get(id);
    for (const axis of AXES) {
      const spare = this.below(3);
      const edges = EDGES_OF[axis].filter((_, slot) => slot !== spare);
      for (const edge of this.below(2) ? edges : edges.toReversed())
        if (box)
          this.make(set(id, edge, this.ruleFor(box, axis, EDGES_OF[axis].indexOf(edge as never))));
    }
  }

  /** What closes a cycle is undone at once, so that the rest of the run is judged. */
  private changeRule(box: Box, axis: Axis): void {
    const [edge, old] = this.pick(rulesOf(box, axis));
    const rule = this.ruleFor(box, axis, EDGES_OF[axis].indexOf(edge as never), true);
    this.make(set(box.id, edge, rule));
    const { oddities } = solve(this.description);
    if (oddities.has('cycle') || oddities.has('mutual')) this.make(set(box.id, edge, old));
  }

  private swapRule(box: Box, axis: Axis): void {
    const [gone] = this.pick(rulesOf(box, axis));
    const slot = EDGES_OF[axis].findIndex((edge) => box.rules[edge] === undefined);
    const comes = set(box.id, EDGES_OF[axis][slot] ?? gone, this.ruleFor(box, axis, slot));
    const before = this.below(4) === 0 ? [comes] : [];
    const { rules } = box;
    const old = rules[gone] ?? null;
    for (const edit of [...before, set(box.id, gone, null), comes]) this.make(edit);
    if (before.length > 0)
      for (const [edge, rule] of rulesOf(box, axis)) this.make(set(box.id, edge, rule));
    const { oddities } = solve(this.description);
    if (!oddities.has('cycle') && !oddities.has('mutual')) return;
    this.make(set(box.id, EDGES_OF[axis][slot] ?? gone, null));
    this.make(set(box.id, gone, old));
  }

  private ruleFor(box: Box, axis: Axis, slot: number, mayBeLater = false): Rule {
    if (slot === 2) return this.length(120);
    const targets = [...this.description.boxes.values()].filter(
      ({ id, order }) =>
        id !== box.id && (mayBeLater || order < box.order) && this.takes(box, to(`${id}.left`)),
    );
    // Most near edges lean on near edges, so that few sizes are negative.
    const edge = (side: number): string =>
      `${this.pick(targets).id}.${EDGES_OF[axis][this.below(4) === 0 ? 1 - side : side]}`;
    const offset = this.below(3) === 0 ? 0 : this.length(40) - 15;
    return this.capabilities.includes('between') && this.below(3) === 0
      ? between(edge(0), edge(1), this.pick(SHARES), offset)
      : to(edge(slot), offset);
  }

  private takes({ id }: Box, rule: Rule): boolean {
    return this.description.needsFor(id, rule).every((need) => this.capabilities.includes(need));
  }

  private make(edit: Edit): void {
    if (this.description.objectionTo(edit)) return;
    this.description.apply(edit);
    this.moves.push([toStep(edit)]);
  }

  private length(most: number): number {
    const isFractional = this.capabilities.includes('fractional-sizes') && this.below(5) === 0;
    return this.below(most + 1) + (isFractional ? this.pick([0.25, 0.5, 0.75]) : 0);
  }

  private below(count: number): number {
    return (this.random.next().value as number) % count;
  }

  private pick<T>(items: readonly T[]): T {
    return items[this.below(items.length)] as T;
  }
}

export const layoutGenerator: SequenceGenerator = {
  kind: 'layout',
  sequences: ([subject]) =>
    fc
      .tuple(fc.integer({ min: 3, max: 16 }), fc.infiniteStream(fc.noBias(fc.nat())))
      .map(([count, random]) => {
        const editor = new Editor(random, subject?.capabilities ?? []);
        for (let made = 0; made < count; made++) editor.step();
        return [...editor.moves, [{ tick: 1 }]];
      }),
  clauseFor: () => 'layout.finishes',
};
