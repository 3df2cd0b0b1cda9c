import type { Row } from './types.js';

/** The index of the last header at or before that one. */
export function headerOver(rows: readonly Row[], index: number): number | undefined {
  for (let each = index; each >= 0; each--) if (rows[each]?.isHeader) return each;
  return undefined;
}

/** The room that an application keeps free at the top, for a row that is revealed. */
export function highestHeader(rows: readonly Row[]): number {
  return rows.reduce((most, { isHeader, height }) => (isHeader ? Math.max(most, height) : most), 0);
}
