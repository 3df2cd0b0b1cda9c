/** A stand-in for your library: a virtual list whose rows have known heights. Delete it when yours is in. */
import { ToyView } from './toyView.js';

export interface Row {
  readonly key: number;
  readonly height: number;
}

export class ToyList extends ToyView {
  private rows: readonly Row[] = [];

  setRows(rows: readonly Row[]): void {
    this.rows = rows;
    const total = rows.reduce((sum, { height }) => sum + height, 0);
    this.resize(this.width, this.height, total);
  }

  /** The rows that show, each with its distance from the top of the viewport. */
  mountedRows(): (Row & { top: number })[] {
    const mounted = [];
    let top = -this.offset;
    for (const row of this.rows) {
      if (top >= this.height) break;
      if (top + row.height > 0) mounted.push({ ...row, top });
      top += row.height;
    }
    return mounted;
  }
}
