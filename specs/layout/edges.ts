import type { Edge, Rule } from '../../core/gui/BoxTree.js';
import { coordinate, extent } from '../../core/shapes.js';
import type { Axis, Rectangle } from '../../core/shapes.js';

/** The near edge, the far edge and the size. */
export const EDGES_OF = {
  X: ['left', 'right', 'width'],
  Y: ['top', 'bottom', 'height'],
} as const;

export interface Span {
  readonly min: number;
  readonly max: number;
}

export function axisOf(edge: Edge): Axis {
  return edge === 'left' || edge === 'right' || edge === 'width' ? 'X' : 'Y';
}

export function isSize(edge: Edge): boolean {
  return edge === 'width' || edge === 'height';
}

export function splitEdge(name: string): [box: string, edge: Edge] {
  const [box = '', edge] = name.split('.');
  return [box, edge as Edge];
}

/** The edges that a rule names. */
export function targetsOf(rule: Rule | undefined): readonly string[] {
  if (typeof rule !== 'object') return [];
  return 'to' in rule ? [rule.to] : rule.between;
}

export function spanOf(box: Rectangle | undefined, axis: Axis): Span {
  const min = box ? coordinate(box, axis) : NaN;
  return { min, max: min + (box ? extent(box, axis) : NaN) };
}

export function edgeOf({ min, max }: Span, edge: Edge): number {
  if (isSize(edge)) return max - min;
  return edge === 'left' || edge === 'top' ? min : max;
}

/** What a rule asks for, where the boxes that it names have those spans. */
export function valueOf(rule: Rule, spanOfBox: (id: string) => Span): number {
  if (typeof rule === 'number') return rule;
  const [from = NaN, to = NaN] = targetsOf(rule).map((name) => {
    const [id, edge] = splitEdge(name);
    return edgeOf(spanOfBox(id), edge);
  });
  return ('to' in rule ? from : from + (to - from) * rule.share) + (rule.offset ?? 0);
}

export function describeRule(rule: Rule): string {
  if (typeof rule === 'number') return `${rule}`;
  const { offset = 0 } = rule;
  const place =
    'to' in rule ? rule.to : `${rule.share} of the way from ${rule.between.join(' to ')}`;
  return offset === 0 ? place : `${place} ${offset < 0 ? '−' : '+'} ${Math.abs(offset)}`;
}
