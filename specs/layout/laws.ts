import type { Edge, Rule } from '../../core/gui/BoxTree.js';
import { AXES } from '../../core/shapes.js';
import type { Axis } from '../../core/shapes.js';
import type { Saying } from '../../harness/base/wording.js';
import { leansOf, rulesOf } from './Description.js';
import type { Box, Description, Edit } from './Description.js';
import { axisOf, describeRule, edgeOf, EDGES_OF, isSize, spanOf, valueOf } from './edges.js';
import type { Span } from './edges.js';
import type { Boxes } from './layoutState.js';
import { said } from './sentences.js';
import type { Placed, Solution } from './solve.js';

/** Browsers lay out in 60ths or 64ths of a pixel, and some engines in single precision. */
export const GRAIN = 0.04;

export const LAWS = [
  'boxes',
  'rules-hold',
  'edges-meet',
  'same-size-anywhere',
  'follows-resize',
  'follows-edit',
  'leaves-others',
  'any-order',
  'any-reading',
  'no-history',
  'no-false-cycle',
  'cycle-ends',
  'recovers',
  'finishes',
] as const;

export type LawName = (typeof LAWS)[number];

/** A tree as it was read once. */
export interface Sight {
  readonly description: Description;
  readonly solution: Solution;
  readonly boxes: Boxes;
  readonly tolerance: number;
}

export interface Breach extends Saying {
  /** The box at fault. */
  readonly id?: string;
  readonly allowed?: string;
  readonly minor?: boolean;
}

export function round(value: number): number {
  return Math.round(value * 100) / 100;
}

function* judged({ description, solution }: Sight): Generator<[Box, Axis, Placed]> {
  for (const axis of AXES) {
    for (const [id, placed] of solution.placed[axis]) {
      const box = description.boxes.get(id);
      if (box) yield [box, axis, placed];
    }
  }
}

function seen({ boxes, solution }: Sight, id: string, axis: Axis): Span {
  const box = Object.hasOwn(boxes, id) ? boxes[id] : undefined;
  return (!box && id === 'root' && solution.placed[axis].get(id)) || spanOf(box, axis);
}

function distance(a: Span, b: Span): number {
  return Math.max(Math.abs(a.min - b.min), Math.abs(a.max - b.max));
}

/** `root` has its size, each box that is judged is there and finite, and none is left over. */
export function checkBoxes(sight: Sight): Breach | undefined {
  const stray = Object.keys(sight.boxes).find((id) => !sight.description.boxes.has(id));
  if (stray !== undefined) return said('unknown-box', { box: stray });
  for (const [{ id }, axis, placed] of judged(sight)) {
    const span = seen(sight, id, axis);
    if (id !== 'root' && !Object.hasOwn(sight.boxes, id))
      return { id, ...said('box-missing', { box: id }) };
    if (!Number.isFinite(span.min + span.max))
      return { id, ...said('box-not-finite', { box: id }) };
    if (id === 'root' && distance(span, placed) > slackFor(sight, placed))
      return {
        id,
        ...said('wrong-root', { span: showSpan(span, axis), due: showSpan(placed, axis) }),
      };
  }
  return undefined;
}

function slackFor({ tolerance }: Sight, { isWhole }: Placed): number {
  return (isWhole ? 0 : tolerance) + GRAIN;
}

export interface BrokenRule extends Breach {
  readonly id: string;
  readonly edge: Edge;
  /** It is within rounding, but its edges have no offset and so must meet. */
  readonly isGap: boolean;
}

/**
 * An engine may round each rule's result, or only the finished boxes. So a rule holds if it is within
 * rounding of the edges that it names, or of the exact solution.
 */
export function checkRules(sight: Sight): BrokenRule | undefined {
  for (const [box, axis, placed] of judged(sight)) {
    const { id } = box;
    const span = seen(sight, id, axis);
    const slack = slackFor(sight, placed);
    for (const [edge, rule] of rulesOf(box, axis)) {
      const [actual, due] = [
        edgeOf(span, edge),
        valueOf(rule, (other) => seen(sight, other, axis)),
      ];
      const miss = Math.abs(actual - due);
      const offExact = isSize(edge)
        ? distance(span, placed)
        : Math.abs(actual - edgeOf(placed, edge));
      const isRounded = Math.min(miss, offExact) <= slack;
      if (isRounded && (miss <= GRAIN || !mustMeet(rule))) continue;

      return {
        id,
        edge,
        isGap: isRounded,
        ...said('rule-broken', {
          box: id,
          edge,
          actual: round(actual),
          rule: describeRule(rule),
          due: typeof rule === 'number' ? undefined : round(due),
        }),
        allowed: isRounded || slack === GRAIN ? 'nothing' : `${sight.tolerance} for rounding`,
      };
    }
  }
  return undefined;
}

function mustMeet(rule: Rule): boolean {
  return typeof rule === 'object' && 'to' in rule && !rule.offset;
}

/** Both edges have the same fraction, so any rounding that treats all places alike leaves the size whole. */
export function checkSizes(sight: Sight): Breach | undefined {
  for (const [box, axis, { min, max }] of judged(sight)) {
    const leansAreWhole = leansOf(box, axis).every(
      (id) => sight.solution.placed[axis].get(id)?.isWhole,
    );
    // Halves are rounded away from zero, or to even, on purpose.
    if (!leansAreWhole || min >= 0 || !Number.isInteger(max - min) || Number.isInteger(2 * min))
      continue;
    const size = edgeOf(seen(sight, box.id, axis), 'width');
    if (Math.abs(size - (max - min)) > GRAIN)
      return {
        id: box.id,
        minor: true,
        ...said('size-rounded-toward-zero', {
          box: box.id,
          size: round(size),
          from: round(min),
          to: round(max),
        }),
      };
  }
  return undefined;
}

/** The first box that both judge, that `isFree` does not excuse, and that lies elsewhere in `now`. */
export function firstMoved(
  was: Sight,
  now: Sight,
  isFree: (id: string, axis: Axis) => boolean = () => false,
): { id: string; from: string; to: string } | undefined {
  for (const [{ id }, axis] of judged(now)) {
    if (isFree(id, axis) || !was.solution.placed[axis].has(id)) continue;
    const [from, to] = [seen(was, id, axis), seen(now, id, axis)];
    if (!(distance(from, to) <= GRAIN))
      return { id, from: showSpan(from, axis), to: showSpan(to, axis) };
  }
  return undefined;
}

/** Nothing has moved but what leans on the edit. */
export function checkOthers(
  was: Sight,
  now: Sight,
  [method, changed, edge]: Edit,
): Breach | undefined {
  const free = { X: new Set<string>(), Y: new Set<string>() };
  if (method === 'constrain') free[axisOf(edge as Edge)].add(changed as string);
  for (const [box, axis, placed] of judged(now)) {
    const isResized =
      box.id === 'root' && was.solution.placed[axis].get('root')?.max !== placed.max;
    // An engine that counts from the parent's corner may round otherwise when that moves.
    const leans = [...leansOf(box, axis), ...(box.parent ? [box.parent] : [])];
    if (isResized || leans.some((id) => free[axis].has(id))) free[axis].add(box.id);
  }
  const moved = firstMoved(was, now, (id, axis) => free[axis].has(id));
  return (
    moved && {
      id: moved.id,
      ...said('unrelated-box-moves', { box: moved.id, from: moved.from, to: moved.to }),
    }
  );
}

function showSpan({ min, max }: Span, axis: Axis): string {
  const [near, far] = EDGES_OF[axis];
  return `${near} ${round(min)}, ${far} ${round(max)}`;
}
