import { person, pick, times, words } from './text.js';

/**
 * Columns and rows of orders: a number, a customer, then figures and words by turns.
 * @param {number} rowCount
 * @param {number} columnCount
 */
export function table(rowCount, columnCount) {
  const extra = times(columnCount - 2, (n) => ({ key: `c${n + 2}`, title: `Column ${n + 2}` }));
  const columns = [{ key: 'id', title: 'Order' }, { key: 'name', title: 'Customer' }, ...extra];
  const rows = times(rowCount, (id) => ({
    id,
    name: person(id),
    ...Object.fromEntries(
      extra.map(({ key }, i) => [key, i % 2 ? words(id * 50 + i, 1) : pick(id * 50 + i, 100000)]),
    ),
  }));
  return { columns, rows };
}
