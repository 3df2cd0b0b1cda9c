import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { deflateSync } from 'node:zlib';
import { expect, test } from '@jest/globals';
import * as fc from 'fast-check';
import { PNG } from 'pngjs';
import { readChunks, writeChunks } from '../png/chunks.js';
import { encodePng } from '../png/encodePng.js';
import { PngImage } from '../png/PngImage.js';
import { matchesPng } from '../shortcuts/matchesPng.js';
import { foreignPng } from '../testing/foreignPng.js';
import { scratch } from '../../base/testing/scratch.js';
import { findMismatch } from './checkGolden.js';

const file = join(scratch(), 'golden.png');

function check(png, image, leniency = {}) {
  writeFileSync(file, png);
  return findMismatch(file, image, leniency);
}

function paint(width, height, colorAt) {
  const data = new Uint8Array(width * height * 4);
  for (let at = 0; at < width * height; at++)
    data.set([...colorAt(at % width, Math.floor(at / width)), 255], at * 4);
  return { width, height, data };
}

function edited(image, ...changes) {
  const data = Uint8Array.from(image.data);
  for (const [byte, bits] of changes) data[byte] ^= bits;
  return { ...image, data };
}

const grey = paint(21, 13, (x, y) => Array(3).fill(x * 9 + y));
// With few colours it gets a palette, and with `tall` its rows repeat: each has its own fast path.
const images = fc
  .tuple(
    fc.integer({ min: 1, max: 30 }),
    fc.integer({ min: 1, max: 30 }),
    fc.constantFrom(1, 3, 256),
    fc.constantFrom(1, 7),
  )
  .map(([width, height, shades, tall]) =>
    paint(width, height, (x, y) => [x % shades, Math.floor(y / tall) % shades, 7]),
  );

test('what we write, another decoder reads, and the fast path accepts', () => {
  fc.assert(
    fc.property(images, (image) => {
      const png = encodePng(image);
      expect(Buffer.from(image.data).equals(PNG.sync.read(png).data)).toBe(true);
      expect(matchesPng(new PngImage(png), image)).toBe(true);
    }),
    { seed: 6 },
  );
});

test('one changed bit of one pixel fails, in the frame or in the golden', () => {
  fc.assert(
    fc.property(images, fc.nat(), fc.nat(7), (image, where, bit) => {
      const other = edited(image, [where % image.data.length, 1 << bit]);
      expect(check(encodePng(image), other)?.difference.comparison.pixels).toBe(1);
      expect(check(encodePng(other), image)?.difference.comparison.pixels).toBe(1);
    }),
    { seed: 7, numRuns: 300 },
  );
});

test.each([
  {},
  { grey: true },
  { depth: 16 },
  { interlaced: true },
  { grey: true, depth: 16, interlaced: true },
])('a golden saved again as %j passes, and an edit to it fails', (form) => {
  expect(check(foreignPng(grey, form), grey)).toBeNull();
  expect(
    check(foreignPng(edited(grey, [400, 1], [401, 1], [402, 1]), form), grey)?.message,
  ).toMatch(/^1 pixel differs/);
});

test('a golden with row filters passes, and an edit in the low byte of a 16-bit sample fails', () => {
  expect(
    check(PNG.sync.write(Object.assign(new PNG(grey), { data: Buffer.from(grey.data) })), grey),
  ).toBeNull();
  expect(check(foreignPng(grey, { depth: 16, lowByteEdit: 5 }), grey)?.message).toMatch(
    /^1 pixel differs/,
  );
});

test('a golden cut anywhere, or with any byte changed, is named as damaged', () => {
  const png = encodePng(paint(4, 4, (x) => [x, 0, 0]));
  const image = paint(4, 4, (x) => [x, 0, 0]);
  for (let at = 0; at < png.length; at++) {
    expect(check(png.subarray(0, at), image)?.message).toContain('is damaged');
    expect(check(png.with(at, png[at] ^ 0x10), image)?.message).toContain('is damaged');
  }
});

test('missing pixel data is not filled in, and an LFS pointer is named', () => {
  const black = paint(4, 4, () => [0, 0, 0]);
  const short = readChunks(encodePng(black)).map((chunk) =>
    chunk.type === 'IDAT' ? { ...chunk, data: deflateSync(Buffer.alloc(10)) } : chunk,
  );
  expect(check(writeChunks(short), black)?.message).toContain('wrong length');
  expect(
    check('version https://git-lfs.github.com/spec/v1\noid sha256:00\nsize 9\n', black)?.message,
  ).toContain('Git LFS pointer');
});

test('a tolerance and a mask excuse exactly what they say, and never a size', () => {
  const png = encodePng(grey);
  const other = edited(grey, [0, 2], [4 * 22, 64]);
  const passes = (leniency) => check(png, other, leniency) === null;
  expect([1, 2].map((pixels) => passes({ tolerance: { pixels } }))).toEqual([false, true]);
  expect([63, 64].map((channel) => passes({ tolerance: { channel } }))).toEqual([false, true]);
  expect([1, 2].map((side) => passes({ mask: [[-1, -1, side + 1, side + 1]] }))).toEqual([
    false,
    true,
  ]);
  expect(passes({ mask: [[1, 1, 1, 1]], tolerance: { channel: 2 } })).toBe(true);
  expect(
    check(
      png,
      paint(21, 12, () => [0, 0, 0]),
      { tolerance: { pixels: 9999 } },
    )?.message,
  ).toContain('the golden is 21×13 and the frame is 21×12');
});
