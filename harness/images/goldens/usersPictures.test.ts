import { existsSync, readFileSync, truncateSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { deflateSync } from 'node:zlib';
import { expect, jest, test } from '@jest/globals';
import { PNG } from 'pngjs';
import { scratch } from '../../base/testing/scratch.js';
import { PngImage } from '../png/PngImage.js';
import { foreignPng, pngOf } from '../testing/foreignPng.js';
import { toImage } from '../toImage.js';
import { findMismatch, goldenBytes, leaveEvidence } from './checkGolden.js';
import { ownerChunk, ownerOf } from './ownerChunk.js';

const folder = scratch();
const file = join(folder, 'golden.png');

function check(png, picture, leniency = {}) {
  writeFileSync(file, png);
  return findMismatch(file, toImage(picture), leniency);
}

const shades = {
  width: 9,
  height: 7,
  data: Uint8Array.from({ length: 9 * 7 * 4 }, (_, at) => (at % 4 === 3 ? 255 : at)),
};
const deep = (lowByteEdit, interlaced = false) =>
  foreignPng(shades, { depth: 16, lowByteEdit, interlaced });
/** One bit a pixel, all black. */
const black = (width, height) =>
  pngOf(
    { width, height, depth: 1, colorType: 0 },
    deflateSync(Buffer.alloc((1 + Math.ceil(width / 8)) * height)),
  );

test('a 16-bit PNG matches itself in any bytes, and differs by one low bit', () => {
  expect(check(deep(5), deep(5))).toBeNull();
  expect(check(deep(5), deep(5, true))).toBeNull();
  expect(check(deep(5), deep(6))?.message).toMatch(/^2 pixels differ/);
  expect(check(deep(5), deep(6), { tolerance: { channel: 1 } })).toBeNull();
  expect(check(goldenBytes(toImage(deep(-1))), deep(6))?.message).toMatch(/^1 pixel differs/);
});

test('a 16-bit PNG matches the 8-bit golden that the first release made of it', () => {
  expect(check(foreignPng(shades, {}), deep(5))).toBeNull();
});

test.each([
  ['palette', { PLTE: [9, 2, 3] }, {}],
  ['transparency', { PLTE: [1, 2, 3], tRNS: [128] }, {}],
  ['header', { PLTE: [1, 2, 3] }, { colorType: 0 }],
])('the same pixel data under another %s differs', (_, chunks, form) => {
  const dot = (named, more) =>
    pngOf(
      { width: 1, height: 1, colorType: 3, ...more },
      deflateSync(Buffer.of(0, 0)),
      Object.entries(named).map(([type, bytes]) => ({ type, data: Buffer.from(bytes) })),
    );
  expect(check(dot({ PLTE: [1, 2, 3] }), dot(chunks, form))?.message).toMatch(/^1 pixel differs/);
});

test('equal bytes are not inflated, and the golden of equal raw pixels is not decoded', () => {
  const png = foreignPng(shades, {});
  const [inflated, decode] = ['inflated', 'decode'].map((name) =>
    jest.spyOn(PngImage.prototype, name),
  );
  expect(check(png, png)).toBeNull();
  expect(inflated).not.toHaveBeenCalled();
  expect(check(goldenBytes(shades), shades)).toBeNull();
  expect(decode).not.toHaveBeenCalled();
  jest.restoreAllMocks();
});

test('a PNG is stored and shown as it came, but for our one note', () => {
  const png = foreignPng(shades, { interlaced: true });
  expect(goldenBytes(toImage(png)).equals(png)).toBe(true);
  const noted = (picture, owner) =>
    goldenBytes(toImage(picture), ownerChunk('owner', file, join(folder, owner)));
  const golden = noted(noted(png, 'a.yaml'), 'b.yaml');
  expect([check(golden, png), ownerOf('owner', file)]).toEqual([null, join(folder, 'b.yaml')]);
  const other = black(9, 7);
  leaveEvidence(join(folder, 'shown'), toImage(other), check(golden, other));
  const shown = (role) => readFileSync(join(folder, `shown.${role}.png`));
  expect([shown('expected').equals(golden), shown('actual').equals(other)]).toEqual([true, true]);
});

test('a frame that is damaged behind good checksums is blamed, whatever the golden', () => {
  const damaged = pngOf(shades, deflateSync(Buffer.alloc(3)));
  const blame = 'the PNG is damaged: its pixel data has the wrong length.';
  for (const golden of [goldenBytes(shades), foreignPng(shades, {}), black(1, 1), ''])
    expect(() => check(golden, damaged)).toThrow(blame);
  expect(() => findMismatch(join(folder, 'none.png'), toImage(damaged), {})).toThrow(blame);
});

test.each([
  [4_000_000, 1],
  [1, 65_536],
  [4097, 4096],
])('%i×%i is refused before any pixel is read', (width, height) => {
  const limit = `is ${width}×${height}; the limit is 65535 a side, and 16777216 pixels`;
  const png = pngOf({ width, height }, Buffer.alloc(0));
  expect(check(png, shades)?.message).toContain(limit);
  for (const picture of [
    png,
    { width, height, data: shades.data },
    { width, height, getContext() {} },
  ])
    expect(() => toImage(picture)).toThrow(limit);
});

test('a golden of too many bytes or chunks is refused, and so is a device', () => {
  writeFileSync(file, '');
  truncateSync(file, 80 * 2 ** 20 + 1);
  expect(findMismatch(file, shades, {})?.message).toContain(
    'is 83886081 bytes; the limit is 80 MiB',
  );
  const png = black(1, 1);
  const emptyIdat = Buffer.from('000000004944415435af061e', 'hex');
  const many = Buffer.concat([
    png.subarray(0, 33),
    Buffer.alloc(12 * 100_000, emptyIdat),
    png.subarray(33),
  ]);
  expect(check(many, shades)?.message).toContain('too many chunks; the limit is 100000');
  const device = existsSync('/dev/null') ? '/dev/null' : folder;
  expect(() => findMismatch(device, shades, {})).toThrow(/not a regular file|a folder/);
});

test('where no picture within the limits holds both sizes, the diff has the golden’s', () => {
  const tall = black(2, 10_000);
  const mismatch = check(black(10_000, 2), tall);
  expect(mismatch.message).toMatch(/^39992 pixels differ/);
  leaveEvidence(join(folder, 'turned'), toImage(tall), mismatch);
  const { width, height } = PNG.sync.read(readFileSync(join(folder, 'turned.diff.png')));
  expect([width, height]).toEqual([10_000, 2]);
});
