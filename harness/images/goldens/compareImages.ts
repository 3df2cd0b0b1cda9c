import { excessOf, pixelsOf } from '../Image.js';
import type { Image } from '../Image.js';
import { hasSameRow } from '../shortcuts/hasSameRow.js';

export interface Leniency {
  /** `pixels` may differ by any amount, and all others by `channel` in each colour channel. */
  readonly tolerance?: { readonly pixels?: number; readonly channel?: number };
  /** Rectangles that are not compared. */
  readonly mask?: readonly (readonly [number, number, number, number])[];
}

export interface Comparison {
  readonly matches: boolean;
  /** Pixels that differ, outside the mask and beyond the channel tolerance. */
  readonly pixels: number;
  /** 1 for each of them, in an image that holds both; or of the golden's size, where that would pass the limits. */
  readonly differing: Uint8Array;
  readonly width: number;
  readonly height: number;
}

/** Exact, at the golden's depth, unless the scenario asks otherwise. No tolerance excuses a different size. */
export function compareImages(
  expected: Image,
  actual: Image,
  { tolerance, mask = [] }: Leniency,
): Comparison {
  const both = {
    width: Math.max(expected.width, actual.width),
    height: Math.max(expected.height, actual.height),
  };
  const holdsBoth = excessOf(both.width, both.height) === null;
  const { width, height } = holdsBoth ? both : expected;
  const sharedWidth = Math.min(expected.width, actual.width);
  const sharedHeight = Math.min(expected.height, actual.height);
  const differing = new Uint8Array(width * height);
  let pixels = holdsBoth ? 0 : actual.width * actual.height - sharedWidth * sharedHeight;
  const markRow = rowMarker(expected, actual, tolerance?.channel ?? 0);
  for (let y = 0; y < height; y++) {
    const shared = y < sharedHeight ? sharedWidth : 0;
    const row = differing.subarray(y * width, (y + 1) * width).fill(1, shared);
    if (shared > 0 && !hasSameRow(expected, actual, y, shared)) markRow(row.subarray(0, shared), y);
    else if (shared === width) continue;
    for (const [left, top, across, down] of mask)
      if (y >= top && y < top + down) row.fill(0, Math.max(0, left), Math.max(0, left + across));
    pixels += sumOf(row);
  }
  const sameSize = expected.width === actual.width && expected.height === actual.height;
  const matches = sameSize && pixels <= (tolerance?.pixels ?? 0);
  return { matches, pixels, differing, width, height };
}

/** What sets to 1 each pixel of row `y` that differs by more than `channel`. */
function rowMarker(
  expected: Image,
  actual: Image,
  channel: number,
): (row: Uint8Array, y: number) => void {
  const { data: was, samples: finelyWas } = expected;
  const { data: is, samples: finelyIs } = actual;
  const [wholeWas, wholeIs] = [pixelsOf(expected), pixelsOf(actual)];
  // An edit in the low byte of a 16-bit sample must not be rounded away.
  const fine = channel === 0 ? finelyWas : undefined;
  const differs = (a: number, b: number): boolean =>
    fine
      ? fine[a] !== (finelyIs?.[b] ?? (is[b] ?? 0) * 257)
      : Math.abs((was[a] ?? 0) - (is[b] ?? 0)) > channel;
  const pixelDiffers = (a: number, b: number): boolean =>
    differs(a + 3, b + 3) ||
    // An optimiser may change the colour of what is wholly transparent.
    (((fine ?? was)[a + 3] !== 0 || is[b + 3] !== 0) &&
      (differs(a, b) || differs(a + 1, b + 1) || differs(a + 2, b + 2)));
  return (row, y) => {
    for (let x = 0, a = y * expected.width, b = y * actual.width; x < row.length; x++, a++, b++)
      if ((fine || wholeWas[a] !== wholeIs[b]) && pixelDiffers(4 * a, 4 * b)) row[x] = 1;
  };
}

function sumOf(row: Uint8Array): number {
  let sum = 0;
  for (let x = 0; x < row.length; x++) sum += row[x] ?? 0;
  return sum;
}
