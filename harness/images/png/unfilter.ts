import { wordsOf } from '../Image.js';
import { PngError } from './chunks.js';

/** Undoes a row's filter in place. `step` is the bytes of a pixel, or 1 where it has less. */
export function unfilter(filter: number, row: Uint8Array, above: Uint8Array, step: number): void {
  if (filter === 1) undoSub(row, step);
  else if (filter === 2) undoUp(row, above);
  else if (filter === 3) undoAverage(row, above, step);
  else if (filter === 4) undoPaeth(row, above, step);
  else if (filter !== 0) throw new PngError(`is damaged: a row has the unknown filter ${filter}`);
}

function undoSub(row: Uint8Array, step: number): void {
  for (let at = step; at < row.length; at++) row[at] = (row[at] ?? 0) + (row[at - step] ?? 0);
}

function undoUp(row: Uint8Array, above: Uint8Array): void {
  const [ours, theirs] = [wordsOf(row), wordsOf(above)];
  let at = 0;
  for (const last = row.length - 4; at <= last; at += 4) {
    const one = ours.getInt32(at, true);
    const other = theirs.getInt32(at, true);
    // Four sums at once; each top bit is added apart, so that nothing carries into the next byte.
    const sums = ((one & 0x7f7f7f7f) + (other & 0x7f7f7f7f)) ^ ((one ^ other) & ~0x7f7f7f7f);
    ours.setInt32(at, sums, true);
  }
  for (; at < row.length; at++) row[at] = (row[at] ?? 0) + (above[at] ?? 0);
}

function undoAverage(row: Uint8Array, above: Uint8Array, step: number): void {
  for (let channel = 0; channel < step; channel++) {
    for (let at = channel, left = 0; at < row.length; at += step)
      row[at] = left = ((row[at] ?? 0) + ((left + (above[at] ?? 0)) >> 1)) & 255;
  }
}

function undoPaeth(row: Uint8Array, above: Uint8Array, step: number): void {
  for (let channel = 0; channel < step; channel++) {
    for (let at = channel, left = 0, corner = 0; at < row.length; at += step) {
      const up = above[at] ?? 0;
      const guess = up === corner ? left : nearest(left, up, corner);
      row[at] = left = ((row[at] ?? 0) + guess) & 255;
      corner = up;
    }
  }
}

function nearest(left: number, up: number, corner: number): number {
  const fromLeft = Math.abs(up - corner);
  const fromUp = Math.abs(left - corner);
  const fromCorner = Math.abs(left + up - 2 * corner);
  if (fromLeft <= fromUp && fromLeft <= fromCorner) return left;
  return fromUp <= fromCorner ? up : corner;
}
