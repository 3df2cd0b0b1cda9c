import pixelmatch from 'pixelmatch';
import { pixelOf, pixelsOf } from '../Image.js';
import type { Image } from '../Image.js';
import type { Comparison } from './compareImages.js';

const STRENGTH = 0.35;
const BLACK = pixelOf(0, 0, 0, 255);
const WHITE = pixelOf(255, 255, 255, 255);
const ONLY_MARKS = { threshold: 0, includeAA: true, diffMask: true };

/** pixelmatch marks the faded golden; we tell it which pixels count, so that the picture agrees with the verdict. */
export function drawDiff(expected: Image, { differing, width, height }: Comparison): Image {
  const data = new Uint8Array(width * height * 4).fill(255);
  const [source, target] = [pixelsOf(expected), pixelsOf({ data })];
  for (let y = 0; y < expected.height; y++)
    fadeRow(expected, source, y, target.subarray(y * width));
  for (let y = 0; y < height; y++) {
    const row = differing.subarray(y * width, (y + 1) * width);
    const left = row.indexOf(1);
    if (left >= 0)
      mark(row.subarray(left, row.lastIndexOf(1) + 1), data.subarray(4 * (y * width + left)));
  }
  return { width, height, data };
}

function mark(differing: Uint8Array, output: Uint8Array): void {
  const { length } = differing;
  const before = new Int32Array(length).fill(BLACK);
  const after = before.slice();
  for (let x = 0; x < length; x++) if (differing[x]) after[x] = WHITE;
  const [one, other] = [new Uint8Array(before.buffer), new Uint8Array(after.buffer)];
  pixelmatch(one, other, output.subarray(0, 4 * length), length, 1, ONLY_MARKS);
}

function fadeRow({ width, data }: Image, pixels: Int32Array, y: number, target: Int32Array): void {
  let color = pixels[y * width];
  let faded = fade(data, 4 * y * width);
  for (let x = 0, from = y * width; x < width; x++, from++) {
    if (pixels[from] !== color) {
      color = pixels[from];
      faded = fade(data, 4 * from);
    }
    target[x] = faded;
  }
}

function fade(data: Image['data'], at: number): number {
  const luma = 0.299 * (data[at] ?? 0) + 0.587 * (data[at + 1] ?? 0) + 0.114 * (data[at + 2] ?? 0);
  const grey = 255.5 - ((255 - luma) * STRENGTH * (data[at + 3] ?? 0)) / 255;
  return pixelOf(grey, grey, grey, 255);
}
