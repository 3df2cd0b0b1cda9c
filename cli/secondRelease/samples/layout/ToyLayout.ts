/** A stand-in for your engine: boxes whose edges are tied to each other. Delete it when yours is in. */

const AXES = [
  ['left', 'right', 'width'],
  ['top', 'bottom', 'height'],
] as const;

export type Edge = (typeof AXES)[number][number];
export type Rule =
  | number
  | { to: string; offset?: number }
  | { between: [string, string]; share: number; offset?: number };

type Reader = (name: string) => number;

interface Box {
  readonly parent: string;
  readonly rules: Map<Edge, Rule>;
}

export class ToyLayout {
  private readonly boxes = new Map<string, Box>();
  private readonly solved = new Map<string, number>();

  resize(width: number, height: number): void {
    const rules = new Map<Edge, Rule>().set('left', 0).set('top', 0);
    this.boxes.set('root', {
      parent: 'root',
      rules: rules.set('width', width).set('height', height),
    });
  }

  add(id: string, parent: string): void {
    this.boxes.set(id, { parent, rules: new Map() });
  }

  remove(id: string): void {
    this.boxes.delete(id);
  }

  constrain(id: string, edge: Edge, rule: Rule | null): void {
    if (rule === null) this.box(id).rules.delete(edge);
    else this.box(id).rules.set(edge, rule);
  }

  solve(): Map<string, number[]> {
    this.solved.clear();
    const rectangle = (id: string): number[] =>
      ['left', 'top', 'width', 'height'].map((edge) => this.valueOf(`${id}.${edge}`));
    return new Map([...this.boxes.keys()].map((id) => [id, rectangle(id)]));
  }

  private box(id: string): Box {
    const box = this.boxes.get(id);
    if (!box) throw new RangeError(`there is no box ${id}`);
    return box;
  }

  /** The name is as in "a.right". It keeps a stack of its own, since a long chain would overflow the runtime's. */
  private valueOf(name: string): number {
    const waiting = this.solved.has(name) ? [] : [name];
    const begun = new Set(waiting);
    for (let next = waiting.at(-1); next !== undefined; next = waiting.at(-1)) {
      const missing: string[] = [];
      const value = this.workOut(next, (other) => {
        if (!this.solved.has(other)) missing.push(other);
        return this.solved.get(other) ?? NaN;
      });
      const [needed] = missing;
      if (needed === undefined) {
        this.solved.set(next, value);
        waiting.pop();
      } else {
        if (begun.has(needed)) throw new RangeError(`${needed} leans on itself`);
        begun.add(needed);
        waiting.push(needed);
      }
    }
    return this.solved.get(name) ?? NaN;
  }

  /** A box with too few rules is empty, or lies at its parent's corner. */
  private workOut(name: string, read: Reader): number {
    const dot = name.lastIndexOf('.');
    const [id, edge] = [name.slice(0, dot), name.slice(dot + 1) as Edge];
    const { parent, rules } = this.box(id);
    const rule = rules.get(edge);
    if (rule !== undefined) return follow(rule, read);
    const [start, end, size] = AXES[0].some((each) => each === edge) ? AXES[0] : AXES[1];
    const own = (other: Edge): number => read(`${id}.${other}`);
    if (edge === end) return own(start) + own(size);
    if (edge === size) return rules.has(start) && rules.has(end) ? own(end) - own(start) : 0;
    return rules.has(end) ? own(end) - own(size) : read(`${parent}.${start}`);
  }
}

function follow(rule: Rule, read: Reader): number {
  if (typeof rule === 'number') return rule;
  const { offset = 0 } = rule;
  if ('to' in rule) return read(rule.to) + offset;
  const from = read(rule.between[0]);
  return from + (read(rule.between[1]) - from) * rule.share + offset;
}
