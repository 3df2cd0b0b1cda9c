import { EDGES } from '../../core/gui/BoxTree.js';
import type { Edge, Rule } from '../../core/gui/BoxTree.js';
import type { Axis, Dimension } from '../../core/shapes.js';
import type { Value } from '../../harness/base/values/Value.js';
import { axisOf, EDGES_OF, isSize, splitEdge, targetsOf } from './edges.js';
import type { LayoutCapability } from './kinds.js';

export interface Box {
  readonly id: string;
  readonly parent: string | null;
  /** Goes up with each box that is added. */
  readonly order: number;
  readonly rules: Partial<Record<Edge, Rule>>;
}

/** A call on a tree. */
export type Edit = readonly [method: string, ...args: Value[]];

/** What has been asked of one tree, with no history and no geometry. */
export class Description {
  /** In the order of adding. */
  readonly boxes = new Map<string, Box>([
    ['root', { id: 'root', parent: null, order: 0, rules: {} }],
  ]);
  private added = 0;

  constructor(public size: Dimension) {}

  apply([method, first, second, third]: Edit): void {
    const id = first as string;
    if (method === 'setSize') this.size = { width: Number(first), height: Number(second) };
    if (method === 'add')
      this.boxes.set(id, { id, parent: second as string, order: ++this.added, rules: {} });
    if (method === 'remove') this.boxes.delete(id);
    const rules = method === 'constrain' ? this.boxes.get(id)?.rules : undefined;
    if (rules && third === null) delete rules[second as Edge];
    else if (rules) rules[second as Edge] = third as Rule;
  }

  /** Why no subject is asked to do this, if so. */
  objectionTo([method, first, second, third]: Edit): string | undefined {
    if (method === 'setSize') return undefined;
    const id = first as string;
    if (method === 'add')
      return this.boxes.has(id) ? `there is a box ${id} already` : this.lacks(second as string);
    if (id === 'root') return 'root takes only setSize';
    if (method === 'remove')
      return (
        this.lacks(id) ?? (this.isNeeded(id) ? `${id} has a child, or a rule names it` : undefined)
      );
    const [edge, rule] = [second as Edge, third as Rule | null];
    if (rule !== null && isSize(edge) !== (typeof rule === 'number'))
      return `${id}.${edge} takes ${isSize(edge) ? 'a number' : '"to" or "between"'}`;
    for (const [target, side] of targetsOf(rule ?? undefined).map(splitEdge)) {
      if (axisOf(side) !== axisOf(edge)) return `${id}.${edge} cannot lean on the other axis`;
      if (!this.boxes.has(target)) return this.lacks(target);
    }
    return this.lacks(id);
  }

  /** What a subject must have declared to be given this rule. */
  needsFor(id: string, rule: Rule): LayoutCapability[] {
    const box = this.boxes.get(id);
    const needs: LayoutCapability[] =
      typeof rule === 'object' && 'between' in rule ? ['between'] : [];
    if (!Number.isInteger(typeof rule === 'number' ? rule : (rule.offset ?? 0)))
      needs.push('fractional-sizes');
    for (const name of targetsOf(rule)) {
      const target = this.boxes.get(splitEdge(name)[0]);
      if (!box || !target) continue;
      if (target.id !== box.parent && target.parent !== box.parent) needs.push('any-target');
      if (target.order >= box.order) needs.push('later-target');
    }
    return needs;
  }

  isNeeded(id: string): boolean {
    return [...this.boxes.values()].some(
      (box) =>
        box.id !== id &&
        (box.parent === id || [...leansOf(box, 'X'), ...leansOf(box, 'Y')].includes(id)),
    );
  }

  /** The calls that make such a tree: first all its boxes, and then all their rules. */
  toEdits(): { adds: Edit[]; rules: Edit[] } {
    const boxes = [...this.boxes.values()].slice(1);
    return {
      adds: boxes.map(({ id, parent }) => ['add', id, parent]),
      rules: boxes.flatMap(({ id, rules }) =>
        EDGES.flatMap((edge): Edit[] =>
          rules[edge] === undefined ? [] : [['constrain', id, edge, rules[edge]]],
        ),
      ),
    };
  }

  private lacks(id: string): string | undefined {
    return this.boxes.has(id) ? undefined : `there is no box ${id}`;
  }
}

export function rulesOf({ rules }: Box, axis: Axis): [Edge, Rule][] {
  // `flatMap` is slow, and this runs for every box after every edit.
  const found: [Edge, Rule][] = [];
  for (const edge of EDGES_OF[axis]) if (rules[edge] !== undefined) found.push([edge, rules[edge]]);
  return found;
}

/** The boxes that its rules name, each as often as they do. */
export function leansOf(box: Box, axis: Axis): string[] {
  const leans: string[] = [];
  for (const edge of EDGES_OF[axis])
    for (const name of targetsOf(box.rules[edge])) leans.push(splitEdge(name)[0]);
  return leans;
}
