import { heading, times } from '../../shared/text.js';

const node = (row, column) => ({
  id: `n${row}-${column}`,
  type: 'change',
  z: 'orders',
  name: heading((row - 1) * 4 + column),
  rules: [],
  x: column * 300 - 120,
  y: row * 80,
  wires: [column < 4 ? [`n${row}-${column + 1}`] : []],
});

/** Thirty chains of four nodes, none of which does anything. */
export const flow = [
  { id: 'orders', type: 'tab', label: 'Orders' },
  ...times(30, (row) => times(4, (column) => node(row, column))).flat(),
];
