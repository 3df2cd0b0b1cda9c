import type { ListOptions } from '../../../core/list/List.js';
import type { ListHabits } from '../habits/ListHabits.js';
import type { SeenRow, SeenState } from '../listState.js';
import type { Rows } from '../Rows.js';

/** A row, placed from the viewport's top. */
export interface Row extends SeenRow {
  readonly top: number;
  readonly bottom: number;
  /** Where the rows are known, and this is one of them. */
  readonly index: number | undefined;
}

/** One reading of a list, as the laws see it. */
export interface Frame {
  readonly state: SeenState;
  /** Absent for a list that is taken as it is found. */
  readonly rows: Rows | undefined;
  readonly height: number;
  /** As the subject gives them, from the top. */
  readonly offset: number;
  readonly maxOffset: number;
  /** The rows that scroll, from the top down, with the placeholders. */
  readonly flow: readonly Row[];
  /** Those of them that show, without the placeholders. */
  readonly showing: readonly Row[];
  /** The headers that may be held at the top, in the order of painting. */
  readonly stuck: readonly Row[];
  /** The offset, and the largest, if every height were known. The first needs a row that shows. */
  readonly position: number | undefined;
  readonly trueRange: number;
}

export function frameOf(
  state: SeenState,
  rows: Rows | undefined,
  options: Partial<ListOptions>,
  habits: ListHabits,
): Frame {
  const { viewport, offset, maxOffset } = state;
  const { headerEvery = 0 } = options;
  const all = state.rows.map((row): Row => {
    const top = row.rectangle.y - viewport.y;
    return { ...row, top, bottom: top + row.rectangle.height, index: rows?.indexOf(row.key) };
  });
  const isStuck = (row: Row): boolean =>
    row.pinned ?? (!row.placeholder && row.key % headerEvery === 0 && row.top <= 1);
  const flow = all.filter((row) => !isStuck(row)).toSorted((a, b) => a.top - b.top);
  const showing = flow.filter(
    (row) => !row.placeholder && row.bottom > 0.5 && row.top < viewport.height - 0.5,
  );
  const known = showing.find(({ index }) => index !== undefined);
  const length = rows
    ? trueTop(rows, rows.count, habits) - (rows.count > 0 ? habits.gap : 0) + habits.paddingAfter
    : 0;
  const trueRange = Math.max(0, length - viewport.height);
  const position =
    rows && known?.index !== undefined ? trueTop(rows, known.index, habits) - known.top : undefined;
  return {
    state,
    rows,
    height: viewport.height,
    offset: habits.view.axes.Y.mirrored ? maxOffset.y - offset.y : offset.y,
    maxOffset: maxOffset.y,
    flow,
    showing,
    stuck: all.filter(isStuck),
    // Rows that fit may lie anywhere in the viewport.
    position: rows && trueRange === 0 ? 0 : position,
    trueRange,
  };
}

/** From the start of the content. */
export function trueTop(
  rows: Rows,
  index: number,
  { gap, trim, paddingBefore }: ListHabits,
): number {
  return paddingBefore + rows.topOf(index) + index * (gap + trim);
}

/** How far each row that shows in both frames has gone toward the start, as it does when the offset rises. */
export function shiftsBetween(before: Frame, after: Frame): number[] {
  return before.showing.flatMap(({ key, top }) => {
    const now = key < 0 ? undefined : after.showing.find((row) => row.key === key);
    return now ? [top - now.top] : [];
  });
}

/** The shift that is nearest to `due`; `undefined` where no row shows in both. */
export function nearestShift(before: Frame, after: Frame, due = 0): number | undefined {
  return shiftsBetween(before, after).toSorted((a, b) => Math.abs(a - due) - Math.abs(b - due))[0];
}

/** A toolkit need draw no rows in less. */
export function hasRoom({ state: { viewport } }: Frame): boolean {
  return viewport.width >= 1 && viewport.height >= 1;
}

export function isAtEnd({ offset, maxOffset }: Frame): boolean {
  return offset >= maxOffset - 1;
}

export function isStretched({ offset, maxOffset }: Frame): boolean {
  return offset < -0.5 || offset > maxOffset + 0.5;
}

/** How a message calls it. */
export function numberOf({ key, number }: SeenRow, { rows }: Frame): number | undefined {
  return rows ? key : number;
}
