// The starter, with faults that each show in other lists.
import { ToyList } from './ToyList.js';

const toy = ToyList.prototype;
const { mountedRows, setRows } = toy;

toy.setRows = function (rows) {
  const before = this.contentHeight;
  setRows.call(this, rows);
  if (this.contentHeight < before) this.scrollTo(0);
};
toy.mountedRows = function () {
  const rows = mountedRows.call(this);
  const [first, second, ...rest] = rows;
  if (!first || !second || this.offset === 0) return rows;
  if (this.offset === this.maxOffset) return rows.slice(0, -1);
  switch (first.key % 13) {
    case 1:
      return [first, ...rest];
    case 2:
      return [first, { ...second, top: second.top - 8 }, ...rest];
    case 3:
      return [first, { ...second, key: first.key }, ...rest];
    case 4:
      return [{ ...first, key: second.key }, { ...second, key: first.key }, ...rest];
    case 5:
      return [first, { ...second, height: second.height + 7 }, ...rest];
    case 6:
      return [];
    default:
      return rows;
  }
};

export { default } from './adapter.js';
