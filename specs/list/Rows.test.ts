import { expect, test } from '@jest/globals';
import * as fc from 'fast-check';
import { Rows } from './Rows.js';

const edit = fc.tuple(
  fc.constantFrom('insertRows', 'removeRows', 'moveRow', 'resizeRow'),
  fc.nat(25),
  fc.integer({ min: 1, max: 9 }),
);

test('after any edits, the rows are those of a plain array', () => {
  fc.assert(
    fc.property(fc.array(edit, { maxLength: 12 }), (edits) => {
      const heights = [20, 45, 30];
      const made = (first, count) =>
        Array.from({ length: count }, (_, at) => [first + at, heights[at % 3]]);
      let [rows, key] = [Rows.NONE.inserted(0, 20, heights), 20];
      const plain = made(0, 20);
      for (const [method, index, second] of edits) {
        const after = rows.after(method, [index, second, heights]);
        if (typeof after === 'string') continue;
        rows = after.rows;
        if (method === 'insertRows')
          plain.splice(index, 0, ...made((key += second) - second, second));
        if (method === 'removeRows') plain.splice(index, second);
        if (method === 'moveRow') plain.splice(second, 0, ...plain.splice(index, 1));
        if (method === 'resizeRow') plain[index][1] = second;
      }
      expect(
        Array.from({ length: rows.count }, (_, at) => [rows.keyAt(at), rows.heightAt(at)]),
      ).toEqual(plain);
      expect(plain.map(([each]) => rows.indexOf(each))).toEqual(plain.map((_, at) => at));
      expect(rows.topOf(rows.count)).toBe(plain.reduce((sum, [, height]) => sum + height, 0));
    }),
    { seed: 1, numRuns: 100 },
  );
});

test('a row that is not there is no edit', () => {
  const rows = Rows.NONE.inserted(0, 3, [20]);
  for (const [method, ...args] of [
    ['insertRows', 4, 1, [20]],
    ['removeRows', 2, 2],
    ['moveRow', 0, 3],
    ['revealRow', 3, 'start'],
  ])
    expect(rows.after(method, args)).toBe('the list has only 3 rows');
});
