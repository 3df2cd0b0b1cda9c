import { expect, test } from '@jest/globals';
import * as fc from 'fast-check';
import { RowTree } from './RowTree.js';

const splice = fc.record({
  at: fc.nat(),
  removed: fc.nat(6),
  count: fc.nat(12),
  heights: fc.array(fc.integer({ min: 1, max: 50 }), { minLength: 1, maxLength: 3 }),
  assumed: fc.integer({ min: 1, max: 30 }),
});

test('after any splices, it answers as a plain array of rows does', () => {
  fc.assert(
    fc.property(fc.array(splice, { minLength: 1, maxLength: 15 }), (splices) => {
      const tree = new RowTree(5);
      const plain = [];
      let key = 0;
      for (const { at, removed, count, heights, assumed } of splices) {
        const index = at % (plain.length + 1);
        const added = Array.from({ length: count }, (_, n) => ({
          key: key + n,
          height: heights[n % heights.length],
          assumed,
        }));
        tree.splice(index, removed, { key, count, heights, phase: 0, assumed });
        plain.splice(index, removed, ...added);
        key += count;
      }
      let top = 0;
      plain.forEach((row, index) => {
        const header = plain.findLastIndex((each, at) => at <= index && each.key % 5 === 0);
        expect([
          tree.find('count', index),
          tree.find('length', top + row.assumed - 0.5),
          tree.headerOver(index) ?? -1,
        ]).toEqual([{ ...row, index, top }, { ...row, index, top }, header]);
        top += row.assumed;
      });
      expect([tree.count(), tree.length()]).toEqual([plain.length, top]);
    }),
    { seed: 1, numRuns: 60 },
  );
});
