import { deflateSync } from 'node:zlib';
import { expect, test } from '@jest/globals';
import * as fc from 'fast-check';
import { PNG } from 'pngjs';
import { pngOf } from '../testing/foreignPng.js';
import { PngImage } from './PngImage.js';

/** Colour type, samples a pixel and depths, from the PNG specification. */
const FORMS = [
  [0, 1, [1, 2, 4, 8, 16]],
  [2, 3, [8, 16]],
  [3, 1, [1, 2, 4, 8]],
  [4, 2, [8, 16]],
  [6, 4, [8, 16]],
].flatMap(([colorType, channels, depths]) =>
  depths.map((depth) => ({ colorType, channels, depth })),
);

/** The specification's pattern: the pass of each pixel in a tile of 8×8. */
const TILE = [
  '16462646',
  '77777777',
  '56565656',
  '77777777',
  '36463646',
  '77777777',
  '56565656',
  '77777777',
];

function rowLengths(width, height, interlaced) {
  const range = (length) => Array.from({ length }, (_, at) => at);
  if (!interlaced) return range(height).map(() => width);
  return '1234567'
    .split('')
    .flatMap((pass) =>
      range(height).map((y) => range(width).filter((x) => TILE[y % 8][x % 8] === pass).length),
    )
    .filter((length) => length > 0);
}

test.each(FORMS)(
  '%j decodes as pngjs does, with any filter, interlacing and transparency',
  (form) => {
    const side = fc.integer({ min: 1, max: 11 });
    // Few distinct bytes, so that ties in a filter and the transparent colour both come up.
    const noise = fc.array(fc.oneof(fc.constantFrom(0, 1, 255), fc.nat(255)), {
      minLength: 1,
      maxLength: 97,
      size: 'max',
    });
    fc.assert(
      fc.property(
        side,
        side,
        fc.boolean(),
        fc.boolean(),
        noise,
        (width, height, interlaced, isClear, bytes) => {
          const { colorType, channels, depth } = form;
          let at = 0;
          const take = (length) => Array.from({ length }, () => bytes[at++ % bytes.length]);
          const rows = rowLengths(width, height, interlaced).flatMap((pixels) => [
            take(1)[0] % 5,
            ...take(Math.ceil((pixels * channels * depth) / 8)),
          ]);
          const extra =
            colorType === 3 ? [{ type: 'PLTE', data: Buffer.from(take(3 * 2 ** depth)) }] : [];
          if (isClear && colorType < 4)
            extra.push({
              type: 'tRNS',
              data: colorType === 3 ? Buffer.from(take(2)) : Buffer.alloc(2 * channels),
            });
          const png = pngOf(
            { width, height, interlaced, ...form },
            deflateSync(Buffer.from(rows)),
            extra,
          );
          const { data, samples = [] } = new PngImage(png);
          expect([...data]).toEqual([...PNG.sync.read(png).data]);
          expect([...samples]).toEqual(
            depth === 16 ? [...PNG.sync.read(png, { skipRescale: true }).data] : [],
          );
        },
      ),
      { seed: 13, numRuns: 40 },
    );
  },
);

test.each([
  ['unknown filter 5', { colorType: 0 }, [5, 0]],
  ['not in its palette', { colorType: 3 }, [0, 0]],
  ['wrong length', { colorType: 0 }, [0, 0, 0]],
  ['a form that PNG does not have', { colorType: 2, depth: 4 }, [0, 0, 0]],
  ['it is 0×1', { width: 0 }, [0]],
])('damage behind good checksums is named: %s', (cause, form, rows) => {
  const png = pngOf({ width: 1, height: 1, ...form }, deflateSync(Buffer.from(rows)));
  expect(() => new PngImage(png).data).toThrow(cause);
});
