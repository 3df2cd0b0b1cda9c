import type { ListHabits } from '../habits/ListHabits.js';
import { hasRoom, isStretched } from '../watch/Frame.js';
import type { Frame, Row } from '../watch/Frame.js';
import { neighbours } from './law.js';

/** A stretch of the viewport with no row, and the rows on either side of it. */
export interface Blank {
  readonly top: number;
  readonly bottom: number;
  readonly above: Row | undefined;
  readonly below: Row | undefined;
}

/** Every stretch that no row, header or placeholder covers, whether that is right or not. */
export function blanksIn({ flow, stuck, height }: Frame, slack: number): Blank[] {
  const blanks: Blank[] = [];
  let reached = Math.max(0, ...stuck.filter(({ top }) => top <= slack).map(({ bottom }) => bottom));
  let above: Row | undefined;
  for (const below of [...flow, undefined]) {
    const bottom = Math.min(height, below?.top ?? height);
    if (bottom - reached > slack) blanks.push({ top: reached, bottom, above, below });
    if (below && below.bottom >= (above?.bottom ?? -Infinity)) above = below;
    reached = Math.max(reached, below?.bottom ?? 0);
  }
  return blanks;
}

/** The first stretch where a known row is due and none is. */
export function holeIn(
  frame: Frame,
  habits: ListHabits,
  slack: number,
  headerEvery = 0,
): Blank | undefined {
  const { rows, height, stuck } = frame;
  if (!rows || rows.count === 0 || isStretched(frame) || !hasRoom(frame)) return undefined;
  // A header that sticks has left its own place empty.
  const isMissing = (index: number): boolean =>
    index >= 0 &&
    index < rows.count &&
    !(rows.keyAt(index) % headerEvery === 0 && stuck.some((row) => row.index === index));
  return blanksIn(frame, slack + habits.gap).find(({ top, bottom, above, below }) => {
    if (!above && !below)
      return stuck.length === 0
        ? height > habits.paddingBefore + habits.paddingAfter
        : isMissing((stuck.at(-1)?.index ?? 0) + 1);
    if (above?.placeholder ?? below?.placeholder) return false;
    const [next, previous] = [(above?.index ?? NaN) + 1, (below?.index ?? NaN) - 1];
    if (above && below && next > previous) return false;
    return (
      (above && above.bottom >= top - slack
        ? isMissing(next)
        : isMissing(previous) || (!below && isMissing(next))) && bottom > top
    );
  });
}

/** On a page: where the list keeps room for rows, and shows nothing beyond the last that it has mounted. */
export function openEdgeIn(frame: Frame, slack: number): Blank | undefined {
  const { span, viewport } = frame.state;
  if (!span) return undefined;
  const [start, end] = [span.y - viewport.y, span.y + span.height - viewport.y];
  return blanksIn(frame, slack)
    .filter(({ above, below }) => !above || !below)
    .map((blank) => ({
      ...blank,
      top: Math.max(blank.top, start),
      bottom: Math.min(blank.bottom, end),
    }))
    .find(({ top, bottom }) => bottom - top > slack);
}

/** Its rows still lie where their estimates put them, so they have no one position. */
export function isBeingMeasured({ rows, flow }: Frame, slack: number): boolean {
  return (
    rows !== undefined &&
    neighbours(flow).some(([above, below]) => Math.abs(below.top - above.bottom) > slack)
  );
}
