import { createHash } from 'node:crypto';
import { expect, test } from '@jest/globals';
import { about, sentenceOf } from '../../harness/base/wording.js';
import { scratch } from '../../harness/base/testing/scratch.js';
import { ExpectedFailures } from '../../harness/play/results/ExpectedFailures.js';
import { SENTENCES as OF_THE_RUNNER } from '../../harness/play/sentences.js';
import { SENTENCES as OF_LAYOUTS } from '../layout/sentences.js';
import { said, SENTENCES as OF_LISTS } from '../list/laws/sentences.js';
import { rules } from '../suite.js';
import { releasedWording } from './editions.js';
import { FIRST_EDITION } from './firstEdition.js';

const TABLES = [OF_THE_RUNNER, OF_LISTS, OF_LAYOUTS];

test('no code stands in two tables, and the first edition names only codes that exist', () => {
  const codes = TABLES.flatMap((table) => Object.keys(table));
  expect(codes.length).toBe(new Set(codes).size);
  expect(Object.keys(FIRST_EDITION).filter((code) => !codes.includes(code))).toEqual([]);
});

test("the second edition's wording is as it was released", () => {
  const digest = createHash('sha256').update(JSON.stringify(releasedWording)).digest('hex');
  expect(digest.slice(0, 16)).toBe('7ed749cdcc3ec75e');
});

test('a template takes values, phrases and choices', () => {
  const wording = {
    a: '{n} {@unit:n}{@end}',
    '@unit': 'rows',
    '@unit.1': 'row',
    '@unit.none': '?',
    '@end': '.',
  };
  expect([1, 2].map((n) => sentenceOf({ code: 'a', values: { n } }, wording))).toEqual([
    '1 row.',
    '2 rows.',
  ]);
  expect(() => sentenceOf({ code: 'a', values: {} }, wording)).toThrow(
    'the value "n" of a is missing',
  );
});

const PINS = {
  2: "at: ['step 1: view.thumb-visible, v: vertically, the thumb is 0 long, with 900 to scroll through']",
  3: "codes: ['step 1: view.thumb-visible thumb-missing axis=vertical length=0 object=v range=900']",
};

test.each([2, 3])(
  'expected failures of version %i hold when the sentence is reworded, and still tell failures apart',
  (version) => {
    const folder = scratch({
      'known.yaml': `scrollproofExpectedFailures: ${version}\nedition: 2\nfailures: { a: { clauses: [view.thumb-visible], ${PINS[version]} } }`,
    });
    const list = ExpectedFailures.read(`${folder}/known.yaml`, rules);
    const reworded = { ...OF_LISTS, 'thumb-missing': 'no thumb shows for {range} pixels' };
    const judge = (saying) => {
      const told = about({ object: 'v', axis: 'vertical' }, saying, reworded);
      const failure = { ...told, kind: 'law', clauses: ['view.thumb-visible'], step: 1 };
      const result = { id: 'a', status: 'failed', covers: [], failures: [failure] };
      return [list.judge(result, { header: {} }).listed, list.knows('view.thumb-visible', failure)];
    };
    expect(judge(said('thumb-missing', { length: 0, range: 900 }))).toEqual(['as-expected', true]);
    expect(judge(said('thumb-missing', { length: 0, range: 500 }))).toEqual(['unexpected', true]);
    expect(judge(said('held-thumb-fades'))).toEqual(['unexpected', false]);
  },
);
