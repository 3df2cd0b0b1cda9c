/** Rows with consecutive keys, none of which has been measured; or one that has. */
export interface Run {
  readonly key: number;
  readonly count: number;
  /** The rows' own heights, which repeat from `phase` on. */
  readonly heights: readonly number[];
  readonly phase: number;
  /** What each is taken to be. */
  readonly assumed: number;
}

export interface Row {
  readonly index: number;
  readonly key: number;
  readonly top: number;
  readonly height: number;
  readonly assumed: number;
}

interface Node {
  readonly run: Run;
  readonly priority: number;
  readonly left: Tree;
  readonly right: Tree;
  /** Of the whole subtree. */
  readonly count: number;
  readonly length: number;
  readonly headers: number;
}

type Tree = Node | null;

/** The rows of a list, as a treap of runs: a million cost nothing until they are seen, and each operation is O(log n). */
export class RowTree {
  private root: Tree = null;
  private seed = 1;

  /** A row whose key is a multiple of `headerEvery` is a header. */
  constructor(private readonly headerEvery = 0) {}

  count(): number {
    return this.root?.count ?? 0;
  }

  length(): number {
    return this.root?.length ?? 0;
  }

  /** Replaces `count` rows with a run. */
  splice(index: number, count: number, run?: Run): void {
    const [before, rest] = this.split(this.root, index);
    const [, after] = this.split(rest, count);
    this.root = this.join(this.join(before, run?.count ? this.leaf(run) : null), after);
  }

  /** The row at an index, or the one at a distance from the top; the nearest, if there is none. */
  find(by: 'count' | 'length', wanted: number): Row | undefined {
    let [index, top] = [0, 0];
    for (let node = this.root; node;) {
      const { run, left, right } = node;
      const rest = wanted - (by === 'count' ? index : top) - (left?.[by] ?? 0);
      if (rest < 0 && left) {
        node = left;
        continue;
      }
      const within = Math.floor(by === 'count' ? rest : rest / run.assumed);
      const isHere = within < run.count || !right;
      const passed = isHere ? Math.max(0, Math.min(within, run.count - 1)) : run.count;
      index += (left?.count ?? 0) + passed;
      top += (left?.length ?? 0) + passed * run.assumed;
      const height = run.heights[(run.phase + passed) % run.heights.length] ?? 0;
      if (isHere) return { index, key: run.key + passed, top, height, assumed: run.assumed };
      node = right;
    }
    return undefined;
  }

  /** The index of the last header at or before `index`. */
  headerOver(index: number, node = this.root): number | undefined {
    if (!node?.headers || index < 0) return undefined;
    const { run, left, right } = node;
    const start = left?.count ?? 0;
    const inRight = this.headerOver(index - start - run.count, right);
    if (inRight !== undefined) return start + run.count + inRight;
    const lastKey = run.key + Math.min(run.count - 1, index - start);
    const header = lastKey - (lastKey % this.headerEvery);
    return index >= start && header >= run.key
      ? start + header - run.key
      : this.headerOver(index, left);
  }

  private leaf(run: Run): Node {
    this.seed = (this.seed * 48_271) % 2_147_483_647;
    return this.node({ run, priority: this.seed }, null, null);
  }

  private node({ run, priority }: Pick<Node, 'run' | 'priority'>, left: Tree, right: Tree): Node {
    const headersBelow = (key: number): number =>
      this.headerEvery ? Math.ceil(key / this.headerEvery) : 0;
    const own = headersBelow(run.key + run.count) - headersBelow(run.key);
    return {
      run,
      priority,
      left,
      right,
      count: (left?.count ?? 0) + run.count + (right?.count ?? 0),
      length: (left?.length ?? 0) + run.count * run.assumed + (right?.length ?? 0),
      headers: (left?.headers ?? 0) + own + (right?.headers ?? 0),
    };
  }

  private join(a: Tree, b: Tree): Tree {
    if (!a || !b) return a ?? b;
    return a.priority > b.priority
      ? this.node(a, a.left, this.join(a.right, b))
      : this.node(b, this.join(a, b.left), b.right);
  }

  /** The first `count` rows, and the rest. */
  private split(node: Tree, count: number): [Tree, Tree] {
    if (!node) return [null, null];
    const { run, left, right } = node;
    const within = count - (left?.count ?? 0);
    if (within <= 0) {
      const [first, second] = this.split(left, count);
      return [first, this.join(second, this.node(node, null, right))];
    }
    if (within >= run.count) {
      const [first, second] = this.split(right, within - run.count);
      return [this.join(this.node(node, left, null), first), second];
    }
    const tail = {
      ...run,
      key: run.key + within,
      count: run.count - within,
      phase: run.phase + within,
    };
    return [
      this.join(left, this.leaf({ ...run, count: within })),
      this.join(this.leaf(tail), right),
    ];
  }
}
