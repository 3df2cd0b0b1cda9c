import type { Value } from '../../harness/base/values/Value.js';

/** Rows with consecutive keys, whose heights repeat from `phase` on. */
interface Stretch {
  readonly key: number;
  readonly count: number;
  readonly heights: readonly number[];
  readonly phase: number;
}

/** A change to the rows. It touches the old indexes from `from` up to, and without, `to`. */
export interface RowEdit {
  readonly sort: 'insert' | 'remove' | 'move' | 'resize';
  readonly from: number;
  readonly to: number;
}

/** The rows that a scenario has asked for, with their true heights. It shares nothing with the reference. */
export class Rows {
  static readonly NONE = new Rows([], 0);

  readonly count: number;

  private constructor(
    private readonly stretches: readonly Stretch[],
    private readonly nextKey: number,
  ) {
    this.count = stretches.reduce((sum, { count }) => sum + count, 0);
  }

  /** The rows after a call, and what it changed; `undefined` for a call that changes none. A string says why it cannot be made. */
  after(
    method: string,
    args: readonly Value[],
  ): { rows: Rows; edit: RowEdit } | string | undefined {
    const [index = 0, second = 0] = args.map(Number);
    const needed = {
      insertRows: index,
      removeRows: index + second,
      moveRow: Math.max(index, second) + 1,
    }[method];
    if (!/Rows?$/.test(method)) return undefined;
    if ((needed ?? index + 1) > this.count) return `the list has only ${this.count} rows`;
    const one = (height = this.heightAt(index)): Stretch => ({
      key: this.keyAt(index),
      count: 1,
      heights: [height],
      phase: 0,
    });
    switch (method) {
      case 'insertRows':
        return {
          rows: this.inserted(index, second, args[2] as number[]),
          edit: { sort: 'insert', from: index, to: index },
        };
      case 'removeRows':
        return {
          rows: this.spliced(index, second),
          edit: { sort: 'remove', from: index, to: index + second },
        };
      case 'resizeRow':
        return {
          rows: this.spliced(index, 1, one(second)),
          edit: { sort: 'resize', from: index, to: index + 1 },
        };
      case 'moveRow':
        return {
          rows: this.spliced(index, 1).spliced(second, 0, one()),
          edit: { sort: 'move', from: Math.min(index, second), to: Math.max(index, second) + 1 },
        };
      default:
        return undefined;
    }
  }

  inserted(index: number, count: number, heights: readonly number[]): Rows {
    const { stretches } = this.spliced(index, 0, { key: this.nextKey, count, heights, phase: 0 });
    return new Rows(stretches, this.nextKey + count);
  }

  indexOf(key: number): number | undefined {
    let start = 0;
    for (const stretch of this.stretches) {
      if (key >= stretch.key && key < stretch.key + stretch.count) return start + key - stretch.key;
      start += stretch.count;
    }
    return undefined;
  }

  keyAt(index: number): number {
    return this.slice(index, index + 1)[0]?.key ?? NaN;
  }

  heightAt(index: number): number {
    return lengthOf(this.slice(index, index + 1));
  }

  /** The sum of the heights before it. */
  topOf(index: number): number {
    return lengthOf(this.slice(0, index));
  }

  /** Each height that some row may have. */
  heights(): number[] {
    return [...new Set(this.stretches.flatMap(({ heights }) => heights))];
  }

  /** The index of the last row up to `index` whose key is a multiple of `every`. */
  headerOver(index: number, every: number): number | undefined {
    for (const { key, count } of this.slice(0, index + 1).toReversed()) {
      const last = key + count - 1;
      if (last - (last % every) >= key) return this.indexOf(last - (last % every));
    }
    return undefined;
  }

  private spliced(index: number, count: number, ...added: Stretch[]): Rows {
    const all = [...this.slice(0, index), ...added, ...this.slice(index + count, this.count)];
    return new Rows(
      all.filter((each) => each.count > 0),
      this.nextKey,
    );
  }

  private slice(from: number, to: number): Stretch[] {
    const slice: Stretch[] = [];
    let start = 0;
    for (const { key, count, heights, phase } of this.stretches) {
      const skipped = Math.max(0, from - start);
      const taken = Math.min(count, to - start) - skipped;
      if (taken > 0)
        slice.push({ key: key + skipped, count: taken, heights, phase: phase + skipped });
      start += count;
    }
    return slice;
  }
}

function lengthOf(stretches: readonly Stretch[]): number {
  let length = 0;
  for (const { count, heights, phase } of stretches) {
    const rounds = Math.floor(count / heights.length);
    heights.forEach((_, at) => {
      length +=
        (heights[(phase + at) % heights.length] ?? 0) *
        (rounds + Number(at < count % heights.length));
    });
  }
  return length;
}
