import { IllegalArgumentException } from '../errors.js';
import type { Rectangle } from '../shapes.js';
import { Constraint } from './Constraint.js';
import type { GeoParam, GeoRef } from './GeoParam.js';
import { GuiElement } from './GuiElement.js';

export const EDGES = ['left', 'right', 'width', 'top', 'bottom', 'height'] as const;

export type Edge = (typeof EDGES)[number];

/** An edge is named as in `a.right`. */
export type Tie =
  | { readonly to: string; readonly offset?: number }
  | { readonly between: readonly string[]; readonly share: number; readonly offset?: number };

/** A number is a width or a height. */
export type Rule = Tie | number;

/** ModularGui's constraints behind the kind `layout`. */
export class BoxTree {
  private readonly boxes = new Map([['root', new GuiElement(null).setName('root')]]);

  /** Without `isPrecise` each constraint cuts its fraction off, as ModularGui's do by default. */
  constructor(private readonly isPrecise: boolean) {}

  add(id: string, parent: string): void {
    this.boxes.set(id, new GuiElement(this.box(parent)).setName(id));
  }

  remove(id: string): void {
    this.box(id).getParent()?.removeChild(this.box(id));
    this.boxes.delete(id);
  }

  setSize(width: number, height: number): void {
    this.constrain('root', 'width', width);
    this.constrain('root', 'height', height);
  }

  constrain(id: string, edge: Edge, rule: Rule | null): void {
    const constraint = rule === null ? null : this.constraintFor(rule);
    if (this.isPrecise) constraint?.precise();
    this.box(id).constrain(edge.toUpperCase() as GeoParam, constraint);
  }

  /** Each reading is a new frame, at whose start ModularGui forgets what it has worked out. */
  getState(): { boxes: Record<string, Rectangle> } {
    for (const box of this.boxes.values()) box.clearGeometryCache();
    return { boxes: Object.fromEntries([...this.boxes].map(([id, box]) => [id, box.bounds()])) };
  }

  private constraintFor(rule: Rule): Constraint {
    if (typeof rule === 'number') return Constraint.literal(rule);
    if ('to' in rule) return Constraint.relative(this.edge(rule.to), rule.offset ?? 0);
    const [start = '', end = ''] = rule.between;
    return Constraint.between(this.edge(start), this.edge(end), rule.share, rule.offset);
  }

  private edge(name: string): GeoRef {
    const [id = '', edge = ''] = name.split('.');
    return this.box(id).get(edge.toUpperCase() as GeoParam);
  }

  private box(id: string): GuiElement {
    const box = this.boxes.get(id);
    if (!box) throw new IllegalArgumentException(`there is no box ${id}`);
    return box;
  }
}
