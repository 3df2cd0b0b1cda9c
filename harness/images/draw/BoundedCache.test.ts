import { expect, test } from '@jest/globals';
import { BoundedCache } from './BoundedCache.js';

test('a value is made once, and again only after the cache has overflowed', () => {
  const cache = new BoundedCache(15, () => 9);
  const made = [];
  const keys = ['a', 'a', 'b', 'a', 'b', 'c', 'c', 'a'];
  const make = (key) => () => {
    made.push(key);
    return key.toUpperCase();
  };
  expect(keys.map((key) => cache.get(key, make(key))).join('')).toBe('AABABCCA');
  expect(made).toEqual(['a', 'b', 'c', 'a']);
});
