import type { Actions } from './protocol.js';

interface Row {
  readonly key: number;
  readonly height: number;
}

/** The rows as an application would hold them, with the keys that the protocol gives them. */
export class RowData {
  private rows: readonly Row[] = [];
  private nextKey = 0;

  readonly actions: Actions = {
    insertRows: ({ arg }) => this.splice(arg(0), 0, this.make(arg(1), arg<number[]>(2))),
    removeRows: ({ arg }) => this.splice(arg(0), arg(1), []),
    moveRow: ({ arg }) => {
      const moved = this.rows.slice(arg(0), arg(0) + 1);
      this.rows = this.rows.filter((_, index) => index !== arg(0));
      return this.splice(arg(1), 0, moved);
    },
    resizeRow: ({ arg }) => {
      const resized = this.rows
        .slice(arg(0), arg(0) + 1)
        .map(({ key }) => ({ key, height: arg(1) }));
      return this.splice(arg(0), 1, resized);
    },
  };

  /** `show` gets a new array after each change. */
  constructor(private readonly show: (rows: readonly Row[]) => unknown) {}

  start(count: number, heights: readonly number[]): unknown {
    this.nextKey = 0;
    return this.splice(0, this.rows.length, this.make(count, heights));
  }

  private make(count: number, heights: readonly number[]): Row[] {
    return Array.from({ length: count }, (_, index) => ({
      key: this.nextKey++,
      height: heights[index % heights.length] ?? 0,
    }));
  }

  private splice(index: number, count: number, added: readonly Row[]): unknown {
    this.rows = this.rows.slice(0, index).concat(added, this.rows.slice(index + count));
    return this.show(this.rows);
  }
}
