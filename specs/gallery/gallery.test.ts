import { expect, test } from '@jest/globals';
import { judgeVerdict, PAGES } from './judgeVerdict.mjs';
import { SAMPLE } from './sample.mjs';

const FAULTY = {
  areas: 1,
  finds: { element: '#a', clause: 'view.thumb-end', also: ['view.thumb-position'] },
};
const cause = (selector, clause, minor = false) => ({ selector, clauses: [clause], minor });

test('each faulty page, and no other, says what is to be found on it', () => {
  expect(PAGES.filter(({ fault, finds }) => !fault !== !finds)).toEqual([]);
});

test("CI's sample has a page for every clause that a page expects", () => {
  const clausesOf = (pages) => new Set(pages.flatMap(({ finds }) => finds?.clause ?? []));
  expect(clausesOf(PAGES.filter(({ page }) => page in SAMPLE))).toEqual(clausesOf(PAGES));
});

test.each([
  [[cause('#a', 'view.thumb-end'), cause('#a', 'view.thumb-position')], []],
  [[cause('#a', 'view.thumb-end'), cause('#b', 'view.idle', true)], []],
  [[cause('#a', 'view.thumb-end'), cause('#a', 'view.idle')], ['#a is accused of view.idle']],
  [
    [cause('#b', 'view.thumb-end')],
    ['view.thumb-end is not found on #a', '#b is accused of view.thumb-end'],
  ],
  [[cause('#a', 'view.thumb-position')], ['view.thumb-end is not found on #a']],
])('an exit status of 1 is true only for the expected finding: %j', (causes, untruths) => {
  expect(judgeVerdict(FAULTY, 1, { causes })).toEqual(untruths);
});
