import pixelmatch from 'pixelmatch';
import { padded } from '../Image.js';
import type { Image } from '../Image.js';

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
  /** 1 for each of them, in an image as wide and as high as the larger of the two. */
  readonly differing: Uint8Array;
  readonly width: number;
  readonly height: number;
}

/** Exact unless the scenario asks otherwise. No tolerance excuses a different size. */
export function compareImages(
  expected: Image,
  actual: Image,
  { tolerance, mask = [] }: Leniency,
): Comparison {
  const width = Math.max(expected.width, actual.width);
  const height = Math.max(expected.height, actual.height);
  const differing = new Uint8Array(width * height).fill(1);
  const channel = tolerance?.channel ?? 0;
  for (let y = 0; y < Math.min(expected.height, actual.height); y++) {
    for (let x = 0; x < Math.min(expected.width, actual.width); x++) {
      const at = y * expected.width + x;
      const least = expected.inexact?.has(at) ? 0.5 : 0;
      const distance = Math.max(
        least,
        distanceBetween(expected, at * 4, actual, (y * actual.width + x) * 4),
      );
      differing[y * width + x] = Number(distance > channel);
    }
  }
  for (const [left, top, across, down] of mask) {
    const [from, to] = [Math.max(0, left), Math.min(width, left + across)];
    if (from >= to) continue;
    for (let y = Math.max(0, top); y < Math.min(height, top + down); y++)
      differing.fill(0, y * width + from, y * width + to);
  }
  const pixels = differing.reduce((sum, each) => sum + each, 0);
  const sameSize = expected.width === actual.width && expected.height === actual.height;
  return {
    matches: sameSize && pixels <= (tolerance?.pixels ?? 0),
    pixels,
    differing,
    width,
    height,
  };
}

/** pixelmatch draws it; we tell it which pixels count, so that the picture agrees with the verdict. */
export function drawDiff(expected: Image, { differing, width, height }: Comparison): Image {
  const before = padded(expected, width, height).data;
  const after = Uint8Array.from(before);
  differing.forEach((differs, pixel) => {
    if (!differs) return;
    const at = pixel * 4;
    before[at + 3] = 255;
    after.set(
      [(before[at] ?? 0) ^ 0x80, (before[at + 1] ?? 0) ^ 0x80, (before[at + 2] ?? 0) ^ 0x80, 255],
      at,
    );
  });
  const data = new Uint8Array(before.length);
  pixelmatch(before, after, data, width, height, { threshold: 0, includeAA: true, alpha: 0.35 });
  return { width, height, data };
}

function distanceBetween(a: Image, atA: number, b: Image, atB: number): number {
  // An optimiser may change the colour of what is wholly transparent.
  if (a.data[atA + 3] === 0 && b.data[atB + 3] === 0) return 0;
  let distance = 0;
  for (let index = 0; index < 4; index++) {
    distance = Math.max(
      distance,
      Math.abs((a.data[atA + index] ?? 0) - (b.data[atB + index] ?? 0)),
    );
  }
  return distance;
}
