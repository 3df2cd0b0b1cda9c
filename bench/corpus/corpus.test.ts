import { readdirSync, readFileSync } from 'node:fs';
import { expect, test } from '@jest/globals';

const read = (file) => JSON.parse(readFileSync(new URL(file, import.meta.url), 'utf8'));
const names = readdirSync(new URL('pages', import.meta.url)).toSorted();

test('each page is in one set of ten', () => {
  const sets = read('sets.json').map(({ pages }) => pages);
  expect(sets.flat().toSorted()).toEqual(names);
  expect(sets.filter(({ length }) => length !== 10)).toEqual([]);
});

test('each page has one main area, and each bug its proof and its clauses', () => {
  const lacking = names.filter((name) => {
    const { areas, bugs } = read(`pages/${name}/page.json`);
    return (
      areas.filter(({ main }) => main).length !== 1 ||
      bugs.some((bug) => !bug.confirmed || !bug.clauses)
    );
  });
  expect(lacking).toEqual([]);
});
