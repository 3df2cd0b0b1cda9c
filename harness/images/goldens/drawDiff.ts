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
  const [before, after] = [new Uint8Array(width * 4), new Uint8Array(width * 4)];
  pixelsOf({ data: before }).fill(BLACK);
  const marks = pixelsOf({ data: after });
  const [source, target] = [pixelsOf(expected), pixelsOf({ data })];
  for (let y = 0; y < height; y++) {
    if (y < expected.height) fadeRow(expected, source, y, target.subarray(y * width));
    const row = differing.subarray(y * width, (y + 1) * width);
    if (!row.includes(1)) continue;
    for (let x = 0; x < width; x++) marks[x] = row[x] ? WHITE : BLACK;
    const output = data.subarray(4 * y * width, 4 * (y + 1) * width);
    pixelmatch(before, after, output, width, 1, ONLY_MARKS);
  }
  return { width, height, data };
}

function fadeRow({ width, data }: Image, pixels: Int32Array, y: number, target: Int32Array): void {
  let faded = WHITE;
  for (let x = 0, from = y * width; x < width; x++, from++) {
    if (x === 0 || pixels[from] !== pixels[from - 1]) faded = fade(data, 4 * from);
    target[x] = faded;
  }
}

function fade(data: Image['data'], at: number): number {
  const luma = 0.299 * (data[at] ?? 0) + 0.587 * (data[at + 1] ?? 0) + 0.114 * (data[at + 2] ?? 0);
  const grey = 255.5 - ((255 - luma) * STRENGTH * (data[at + 3] ?? 0)) / 255;
  return pixelOf(grey, grey, grey, 255);
}
