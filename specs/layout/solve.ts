import { AXES, extent } from '../../core/shapes.js';
import type { Axis } from '../../core/shapes.js';
import { leansOf, rulesOf } from './Description.js';
import type { Box, Description } from './Description.js';
import { EDGES_OF, targetsOf, valueOf } from './edges.js';
import type { Span } from './edges.js';

const NOISE = 1e-9;
const NOWHERE: Span = { min: NaN, max: NaN };

export interface Placed extends Span {
  /** It, and all that it leans on, lies on whole numbers: there is nothing to round. */
  readonly isWhole: boolean;
}

/** What keeps a box from being judged. `mutual` boxes lean on each other on one axis, though no edge on itself. */
export type Oddity = 'cycle' | 'mutual' | 'too-many' | 'negative' | 'too-few';

/** Where the rules put each box, in exact numbers. */
export interface Solution {
  /** The boxes that are judged, each after those that it leans on. */
  readonly placed: Readonly<Record<Axis, ReadonlyMap<string, Placed>>>;
  /** The first box that has each. */
  readonly oddities: ReadonlyMap<Oddity, { readonly box: Box; readonly axis: Axis }>;
}

export function solve(description: Description): Solution {
  const oddities = new Map<Oddity, { box: Box; axis: Axis }>();
  const placed = { X: new Map<string, Placed>(), Y: new Map<string, Placed>() };
  for (const axis of AXES) {
    const note = (oddity: Oddity, box: Box): void => {
      if (!oddities.has(oddity)) oddities.set(oddity, { box, axis });
    };
    const boxes = [...description.boxes.values()];
    const { sorted, tangled } = inOrder(
      boxes,
      ({ id }) => id,
      (box) => leansOf(box, axis),
    );
    const max = extent(description.size, axis);
    placed[axis].set('root', { min: 0, max, isWhole: Number.isInteger(max) });
    for (const box of boxes.slice(1)) {
      const { length } = rulesOf(box, axis);
      if (length !== 2) note(length > 2 ? 'too-many' : 'too-few', box);
    }
    for (const box of sorted) {
      const span = place(box, axis, placed[axis]);
      if (span && span.max < span.min - NOISE) note('negative', box);
      else if (span) placed[axis].set(box.id, span);
    }
    if (tangled[0]) note(hasCycle(tangled, axis) ? 'cycle' : 'mutual', tangled[0]);
  }
  return { placed, oddities };
}

function place(box: Box, axis: Axis, placed: ReadonlyMap<string, Placed>): Placed | undefined {
  const leans = leansOf(box, axis).map((id) => placed.get(id));
  if (rulesOf(box, axis).length !== 2 || leans.includes(undefined)) return undefined;
  const [near, far, size = 0] = EDGES_OF[axis].map((edge) => {
    const rule = box.rules[edge];
    return rule === undefined ? undefined : valueOf(rule, (id) => placed.get(id) ?? NOWHERE);
  });
  const min = near ?? (far ?? NaN) - size;
  const max = far ?? min + size;
  // A share such as 0.1 is not exact, and may be cut to the number below.
  const isExact = rulesOf(box, axis).every(
    ([, rule]) => typeof rule === 'number' || 'to' in rule || Number.isInteger(rule.share * 64),
  );
  const isWhole =
    isExact &&
    Number.isInteger(min) &&
    Number.isInteger(max) &&
    leans.every((each) => each?.isWhole);
  return { min, max, isWhole };
}

/** An edge with no rule of its own follows from the opposite one. */
function hasCycle(boxes: readonly Box[], axis: Axis): boolean {
  const [near, far] = EDGES_OF[axis];
  const edges = boxes.flatMap(({ id, rules }) =>
    (
      [
        [near, far],
        [far, near],
      ] as const
    ).map(([edge, opposite]) => ({
      name: `${id}.${edge}`,
      needs:
        rules[edge] === undefined && rules[opposite] !== undefined
          ? [`${id}.${opposite}`]
          : targetsOf(rules[edge]),
    })),
  );
  return (
    inOrder(
      edges,
      ({ name }) => name,
      ({ needs }) => needs,
    ).tangled.length > 0
  );
}

/** Each item after those that it needs, with no recursion. What is in or behind a circle is `tangled`. */
function inOrder<T>(
  items: readonly T[],
  nameOf: (item: T) => string,
  needsOf: (item: T) => readonly string[],
): { sorted: T[]; tangled: T[] } {
  const followers = new Map(items.map((item) => [nameOf(item), [] as T[]]));
  const waits = new Map<T, number>();
  for (const item of items) {
    const needs = needsOf(item).filter((name) => followers.has(name));
    for (const name of needs) followers.get(name)?.push(item);
    waits.set(item, needs.length);
  }
  const sorted = items.filter((item) => waits.get(item) === 0);
  for (const item of sorted) {
    for (const follower of followers.get(nameOf(item)) ?? []) {
      const left = (waits.get(follower) ?? 0) - 1;
      waits.set(follower, left);
      if (left === 0) sorted.push(follower);
    }
  }
  return { sorted, tangled: items.filter((item) => waits.get(item) !== 0) };
}
