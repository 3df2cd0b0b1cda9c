export type Side = 'left' | 'right' | 'top' | 'bottom';
export type Edge = Side | 'width' | 'height';
export type Rectangle = [x: number, y: number, width: number, height: number];

export type Tie =
  | { readonly to: string; readonly offset?: number }
  | {
      readonly between: readonly [string, string];
      readonly share: number;
      readonly offset?: number;
    };
export type Rule = Tie | number;

export interface Box {
  readonly id: string;
  readonly parent: string;
  readonly rules: Map<Edge, Rule>;
}

export interface Axis {
  readonly near: Side;
  readonly far: Side;
  readonly size: Edge;
}

/** How one position follows from others. A position is named as in `a.left`. */
export interface Formula {
  readonly needs: readonly string[];
  readonly from: (values: readonly number[]) => number;
}

export const ACROSS: Axis = { near: 'left', far: 'right', size: 'width' };
export const DOWN: Axis = { near: 'top', far: 'bottom', size: 'height' };
export const SIDES: readonly Side[] = ['left', 'right', 'top', 'bottom'];

export function axisOf(edge: Edge): Axis {
  return edge === 'left' || edge === 'right' || edge === 'width' ? ACROSS : DOWN;
}

export function split(position: string): [id: string, side: Side] {
  const dot = position.lastIndexOf('.');
  return [position.slice(0, dot), position.slice(dot + 1) as Side];
}

export function targetsOf(rule: Rule | null | undefined): readonly string[] {
  if (rule === null || rule === undefined || typeof rule === 'number') return [];
  return 'to' in rule ? [rule.to] : rule.between;
}

export function constant(value: number): Formula {
  return { needs: [], from: () => value };
}

export function shifted(position: string, distance: number): Formula {
  return { needs: [position], from: ([value = 0]) => value + distance };
}

export function mapped(formula: Formula, change: (value: number) => number): Formula {
  return { needs: formula.needs, from: (values) => change(formula.from(values)) };
}

export class CycleError extends Error {
  override readonly name = 'CycleError';
}
