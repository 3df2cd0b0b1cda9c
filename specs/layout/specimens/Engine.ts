import { axisOf, constant, CycleError, shifted, SIDES, split } from './rules.js';
import type { Axis, Box, Edge, Formula, Rectangle, Rule, Side, Tie } from './rules.js';

/** A correct anchor layout. It works a position out when asked, and keeps it until it is stale. */
export class Engine {
  readonly capabilities: readonly string[] = [
    'any-target',
    'later-target',
    'between',
    'fractional-sizes',
  ];
  protected readonly boxes = new Map<string, Box>();
  protected readonly known = new Map<string, number>();
  protected readonly leaners = new Map<string, Set<string>>();
  protected width = 0;
  protected height = 0;

  open(width: number, height: number): void {
    this.width = width;
    this.height = height;
  }

  add(id: string, parent: string): void {
    this.boxes.set(id, { id, parent, rules: new Map() });
  }

  remove(id: string): void {
    for (const side of SIDES) this.forget(`${id}.${side}`);
    this.boxes.delete(id);
  }

  setSize(width: number, height: number): void {
    this.width = width;
    this.height = height;
    this.resized();
  }

  constrain(id: string, edge: Edge, rule: Rule | null): void {
    const box = this.box(id);
    this.store(box, edge, rule);
    this.edited(box, edge);
  }

  state(): Record<string, Rectangle> {
    const ids = ['root', ...this.boxes.keys()];
    return Object.fromEntries(ids.map((id) => [id, this.rectangle(id)]));
  }

  protected box(id: string): Box {
    const box = this.boxes.get(id);
    if (!box) throw new Error(`There is no box ${id}.`);
    return box;
  }

  protected store(box: Box, edge: Edge, rule: Rule | null): void {
    if (rule === null) box.rules.delete(edge);
    else box.rules.set(edge, rule);
  }

  protected resized(): void {
    this.forget('root.right');
    this.forget('root.bottom');
  }

  protected edited(box: Box, edge: Edge): void {
    const { near, far } = axisOf(edge);
    this.forget(`${box.id}.${near}`);
    this.forget(`${box.id}.${far}`);
  }

  /** Drops a position, and all that was worked out from it. */
  protected forget(position: string): void {
    const stale = new Set([position]);
    for (const each of stale) {
      this.known.delete(each);
      for (const leaner of this.takeLeaners(each)) stale.add(leaner);
    }
  }

  protected takeLeaners(position: string): string[] {
    const leaners = [...(this.leaners.get(position) ?? [])];
    this.leaners.delete(position);
    return leaners;
  }

  protected watch(position: string, needs: readonly string[]): void {
    for (const need of needs) {
      this.leaners.set(need, (this.leaners.get(need) ?? new Set<string>()).add(position));
    }
  }

  protected rectangle(id: string): Rectangle {
    const [left = 0, right = 0, top = 0, bottom = 0] = SIDES.map((side) =>
      this.snap(this.position(`${id}.${side}`)),
    );
    return [left, top, right - left, bottom - top];
  }

  /** Where a position is drawn. */
  protected snap(value: number): number {
    return value;
  }

  /** Keeps its own stack, so that a chain may be of any length. */
  protected position(wanted: string): number {
    const path = this.known.has(wanted) ? [] : [wanted];
    const open = new Set(path);
    for (let current = path.at(-1); current !== undefined; current = path.at(-1)) {
      const { needs, from } = this.formula(current);
      const next = needs.find((need) => !this.known.has(need) && !open.has(need));
      if (next !== undefined) {
        path.push(next);
        open.add(next);
        continue;
      }
      this.watch(current, needs);
      const values = needs.map(
        (need) => this.known.get(need) ?? this.onCycle(path.slice(path.indexOf(need))),
      );
      this.known.set(current, from(values));
      open.delete(current);
      path.pop();
    }
    return this.known.get(wanted) ?? 0;
  }

  /** A loop through a box with too few or too many rules may be only this engine's guess. */
  protected onCycle(loop: readonly string[]): number {
    const isCertain = loop.every((position) => {
      const [id, side] = split(position);
      return this.ruledEdges(this.box(id), axisOf(side)).length === 2;
    });
    if (isCertain) throw new CycleError(`${loop[0]} leans on itself.`);
    return 0;
  }

  protected ruledEdges(box: Box, axis: Axis): Edge[] {
    return [axis.near, axis.size, axis.far].filter((edge) => box.rules.has(edge));
  }

  /** Of three rules, the one that is ignored. */
  protected weakest(_box: Box, axis: Axis): Edge {
    return axis.far;
  }

  /** The size of a box that its rules leave open. */
  protected naturalSize(): number {
    return 0;
  }

  protected formula(position: string): Formula {
    const [id, side] = split(position);
    if (id === 'root') {
      return constant({ left: 0, top: 0, right: this.width, bottom: this.height }[side]);
    }
    const box = this.box(id);
    const axis = axisOf(side);
    const own = this.ruleInForce(box, side);
    if (typeof own === 'object') return this.tie(own, box, side);
    const ruled = this.ruleInForce(box, axis.size);
    const size = typeof ruled === 'number' ? ruled : this.naturalSize();
    if (side === axis.far) return this.fromNear(box, axis, size);
    return box.rules.has(axis.far) ? this.fromFar(box, axis, size) : constant(0);
  }

  protected ruleInForce(box: Box, edge: Edge): Rule | undefined {
    const axis = axisOf(edge);
    const isIgnored = this.ruledEdges(box, axis).length === 3 && this.weakest(box, axis) === edge;
    return isIgnored ? undefined : box.rules.get(edge);
  }

  protected fromNear(box: Box, axis: Axis, size: number): Formula {
    return shifted(`${box.id}.${axis.near}`, size);
  }

  protected fromFar(box: Box, axis: Axis, size: number): Formula {
    return shifted(`${box.id}.${axis.far}`, -size);
  }

  protected tie(rule: Tie, _box: Box, _side: Side): Formula {
    const offset = rule.offset ?? 0;
    if ('to' in rule) return shifted(rule.to, offset);
    return {
      needs: rule.between,
      from: ([first = 0, second = 0]) => this.mix(first, second, rule.share) + offset,
    };
  }

  protected mix(first: number, second: number, share: number): number {
    return first + (second - first) * share;
  }
}
