import { excessOf } from '../Image.js';
import type { Image } from '../Image.js';
import { hasSameRow } from '../shortcuts/hasSameRow.js';

// In Jest's sandbox, each look-up of a global is slow.
const { abs, max, min } = Math;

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
    width: max(expected.width, actual.width),
    height: max(expected.height, actual.height),
  };
  const holdsBoth = excessOf(both.width, both.height) === null;
  const { width, height } = holdsBoth ? both : expected;
  const sharedWidth = min(expected.width, actual.width);
  const sharedHeight = min(expected.height, actual.height);
  const differing = new Uint8Array(width * height);
  let pixels = holdsBoth ? 0 : actual.width * actual.height - sharedWidth * sharedHeight;
  for (let y = 0; y < height; y++) {
    const shared = y < sharedHeight ? sharedWidth : 0;
    const row = differing.subarray(y * width, (y + 1) * width).fill(1, shared);
    if (shared > 0 && !hasSameRow(expected, actual, y, shared))
      markRow(row.subarray(0, shared), expected, actual, y, tolerance?.channel ?? 0);
    else if (shared === width) continue;
    for (const [left, top, across, down] of mask)
      if (y >= top && y < top + down) row.fill(0, max(0, left), max(0, left + across));
    pixels += sumOf(row);
  }
  const sameSize = expected.width === actual.width && expected.height === actual.height;
  const matches = sameSize && pixels <= (tolerance?.pixels ?? 0);
  return { matches, pixels, differing, width, height };
}

function markRow(
  row: Uint8Array,
  expected: Image,
  actual: Image,
  y: number,
  channel: number,
): void {
  const { data: was, samples: finelyWas } = expected;
  const { data: is, samples: finelyIs } = actual;
  // An edit in the low byte of a 16-bit sample must not be rounded away.
  const fine = channel === 0 && finelyWas;
  for (
    let x = 0, a = 4 * y * expected.width, b = 4 * y * actual.width;
    x < row.length;
    x++, a += 4, b += 4
  ) {
    // An optimiser may change the colour of what is wholly transparent.
    const first = (fine ? fine : was)[a + 3] === 0 && is[b + 3] === 0 ? 3 : 0;
    for (let index = first; index < 4; index++) {
      const byte = is[b + index] ?? 0;
      const differs = fine
        ? fine[a + index] !== (finelyIs ? finelyIs[b + index] : byte * 257)
        : abs((was[a + index] ?? 0) - byte) > channel;
      if (differs) row[x] = 1;
    }
  }
}

function sumOf(row: Uint8Array): number {
  let sum = 0;
  for (let x = 0; x < row.length; x++) sum += row[x] ?? 0;
  return sum;
}
