export interface Row {
  readonly key: number;
  /** The height of its content. The list learns it only by measuring. */
  height: number;
  measured: number | null;
  /** -1 once it is removed. */
  index: number;
}

/** The rows in order, and where each starts by what has been measured so far. */
export class Rows {
  all: readonly Row[] = [];
  estimate = 1;
  private nextKey = 0;
  // Two Fenwick trees: the measured heights, and how many rows they are of.
  private sums = new Float64Array(1);
  private counts = new Float64Array(1);

  get count(): number {
    return this.all.length;
  }

  /** Rows with fresh keys, not yet in the list. */
  make(count: number, heights: readonly number[]): Row[] {
    const made: Row[] = [];
    for (let n = 0; n < count; n++) {
      const height = heights[n % heights.length] ?? this.estimate;
      made.push({ key: this.nextKey++, height, measured: null, index: -1 });
    }
    return made;
  }

  splice(index: number, count: number, added: readonly Row[]): void {
    for (const row of this.all.slice(index, index + count)) row.index = -1;
    this.all = this.all.slice(0, index).concat(added, this.all.slice(index + count));
    this.recount();
  }

  forgetMeasures(): void {
    for (const row of this.all) row.measured = null;
    this.recount();
  }

  /** Says whether the height was news. */
  record(row: Row, height: number): boolean {
    if (row.index < 0 || row.measured === height) return false;
    const growth = height - (row.measured ?? 0);
    for (let node = row.index + 1; node <= this.count; node += node & -node) {
      this.add(node, growth, row.measured === null ? 1 : 0);
    }
    row.measured = height;
    return true;
  }

  sizeOf(row: Row): number {
    return row.measured ?? this.estimate;
  }

  heightBefore(index: number): number {
    const [sum, count] = this.measuredBefore(index);
    return sum + (index - count) * this.estimate;
  }

  measuredBefore(index: number): [sum: number, count: number] {
    let sum = 0;
    let count = 0;
    for (let node = index; node > 0; node -= node & -node) {
      sum += this.sums[node] ?? 0;
      count += this.counts[node] ?? 0;
    }
    return [sum, count];
  }

  private add(node: number, sum: number, count: number): void {
    this.sums[node] = (this.sums[node] ?? 0) + sum;
    this.counts[node] = (this.counts[node] ?? 0) + count;
  }

  private recount(): void {
    const { count } = this;
    this.sums = new Float64Array(count + 1);
    this.counts = new Float64Array(count + 1);
    this.all.forEach((row, index) => {
      row.index = index;
      const node = index + 1;
      if (row.measured !== null) this.add(node, row.measured, 1);
      const above = node + (node & -node);
      const measured = this.counts[node] ?? 0;
      if (measured > 0 && above <= count) this.add(above, this.sums[node] ?? 0, measured);
    });
  }
}
