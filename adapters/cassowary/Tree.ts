import type { Constraint, Expression, Kiwi, Solver } from './kiwi.js';
import { inSolver } from './protocol.js';
import type { Edge, Rule } from './protocol.js';

interface Tie {
  readonly rule: Rule;
  readonly constraint: Constraint;
  readonly isRequired: boolean;
}

interface Box {
  readonly edges: Readonly<Record<Edge, Expression>>;
  readonly ties: Map<Edge, Tie>;
}

const HORIZONTAL: readonly Edge[] = ['left', 'right', 'width'];
const VERTICAL: readonly Edge[] = ['top', 'bottom', 'height'];

const axisOf = (edge: Edge): readonly Edge[] => (HORIZONTAL.includes(edge) ? HORIZONTAL : VERTICAL);

/** One solver, which lives as long as the tree. Every edge is counted from the root's corner. */
export class Tree {
  private readonly solver: Solver;
  private readonly boxes = new Map<string, Box>();

  constructor(private readonly kiwi: Kiwi) {
    this.solver = new kiwi.Solver();
    this.add('root');
    const { left, top, width, height } = this.box('root').edges;
    for (const corner of [left, top])
      this.solver.addConstraint(this.equation(corner, 0, kiwi.Strength.required));
    for (const length of [width, height]) this.solver.addEditVariable(length, kiwi.Strength.strong);
  }

  setSize(width: number, height: number): void {
    const { edges } = this.box('root');
    inSolver(() => {
      this.solver.suggestValue(edges.width, width);
      this.solver.suggestValue(edges.height, height);
    });
  }

  add(id: string): void {
    const { Variable } = this.kiwi;
    const own = {
      left: new Variable(),
      top: new Variable(),
      width: new Variable(),
      height: new Variable(),
    };
    const edges = { ...own, right: own.left.plus(own.width), bottom: own.top.plus(own.height) };
    this.boxes.set(id, { edges, ties: new Map() });
  }

  remove(id: string): void {
    const box = this.box(id);
    for (const edge of box.ties.keys()) this.untie(box, edge);
    this.boxes.delete(id);
  }

  constrain(id: string, edge: Edge, rule: Rule | null): void {
    const box = this.box(id);
    this.untie(box, edge);
    if (rule !== null) return this.tie(box, edge, rule);
    for (const other of axisOf(edge)) {
      const waiting = box.ties.get(other);
      if (waiting && !waiting.isRequired) this.constrain(id, other, waiting.rule);
    }
  }

  state(): object {
    inSolver(() => this.solver.updateVariables());
    const placed = [...this.boxes].map(([id, { edges }]) => [
      id,
      [edges.left, edges.top, edges.width, edges.height].map((each) => each.value()),
    ]);
    return { boxes: Object.fromEntries(placed) as object };
  }

  /** A third rule of an axis is weak, or it would pull on the boxes that it names. */
  private tie(box: Box, edge: Edge, rule: Rule): void {
    const isRequired = axisOf(edge).filter((each) => box.ties.get(each)?.isRequired).length < 2;
    const { required, weak } = this.kiwi.Strength;
    const place = this.expressionOf(rule);
    const constraint = this.equation(box.edges[edge], place, isRequired ? required : weak);
    inSolver(() => this.solver.addConstraint(constraint));
    box.ties.set(edge, { rule, constraint, isRequired });
  }

  private untie(box: Box, edge: Edge): void {
    const tie = box.ties.get(edge);
    box.ties.delete(edge);
    if (tie) inSolver(() => this.solver.removeConstraint(tie.constraint));
  }

  private equation(left: Expression, right: Expression | number, strength: number): Constraint {
    const other = typeof right === 'number' ? new this.kiwi.Expression(right) : right;
    return new this.kiwi.Constraint(left, this.kiwi.Operator.Eq, other, strength);
  }

  private expressionOf(rule: Rule): Expression | number {
    if (typeof rule === 'number') return rule;
    if ('to' in rule) return this.edge(rule.to).plus(rule.offset ?? 0);
    const [from, to] = rule.between;
    return this.edge(from)
      .multiply(1 - rule.share)
      .plus(this.edge(to).multiply(rule.share))
      .plus(rule.offset ?? 0);
  }

  private edge(reference: string): Expression {
    const dot = reference.lastIndexOf('.');
    return this.box(reference.slice(0, dot)).edges[reference.slice(dot + 1) as Edge];
  }

  private box(id: string): Box {
    const box = this.boxes.get(id);
    if (!box) throw new Error(`no box is named ${id}`);
    return box;
  }
}
