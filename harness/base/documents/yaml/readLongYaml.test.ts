import { expect, test } from '@jest/globals';
import * as fc from 'fast-check';
import { CORE_SCHEMA, dump, loadAll, mergeTag } from 'js-yaml';
import { InputError } from '../../errors/InputError.js';
import { FileText } from '../Document.js';
import { readLongYaml } from './readLongYaml.js';

// js-yaml is the oracle: the quick reader must give what it gives, and refuse what it refuses.
const schema = CORE_SCHEMA.withTags(mergeTag);
const numRuns = 500;

function outcome(read, isRefusal) {
  try {
    // As text, so that the order of keys counts.
    return JSON.stringify(
      read().filter((value) => value !== null),
      (_, value) => (typeof value === 'number' ? `${value} ${Object.is(value, -0)}` : value),
    );
  } catch (error) {
    if (isRefusal(error)) return 'refused';
    throw error;
  }
}

const read = (text) => readLongYaml(new FileText('a.yaml', text));
const ours = (text) =>
  outcome(
    () => read(text).map(({ value }) => value),
    (error) => error instanceof InputError,
  );
const theirs = (text) =>
  outcome(
    () => loadAll(text, { schema }),
    () => true,
  );

const SAMPLE = `%YAML 1.2
---
name: It's a bar, [really] # so
base: &base { x: 1, "y":2.5, 'z': [-1, 007, 0x1f, ~, "a\\"\\n"] }
description: |
  - not an item
   # nor a comment
steps:
- tick: 1
- &step
  call: bar.set
  args:
    - é😀
    - - 'it''s'
      -
- { <<: *base, x: 3, at: &at [1,
    2,], }
- <<: [*base, *step]
  call: folded over
    two lines
- !!str 5
-   __proto__: *at
    empty:
...
---
  a: b:c
`;

const PIECES = [
  ['\n', '\n ', '\n  ', '\n    ', '\n- ', '\n  - ', '\n---\n', '\n...\n', ' ', '\t', '- ', ': '],
  [' # x', '&x ', '*x', '*base', '<<: ', '? ', '|\n', '>-\n', '!!str ', 'k: ', '1', '\ufeff'],
  '[]{},:-#"\'\\%&*~\u0085\u00a0'.split(''),
].flat();

test('the sample is valid, and is read as js-yaml reads it', () => {
  expect(theirs(SAMPLE)).not.toBe('refused');
  expect(ours(SAMPLE)).toBe(theirs(SAMPLE));
});

test('so is any edit of it', () => {
  const edit = fc.tuple(fc.nat(SAMPLE.length), fc.nat(3), fc.constantFrom('', ...PIECES));
  fc.assert(
    fc.property(fc.noBias(fc.array(edit, { minLength: 1, maxLength: 3 })), (edits) => {
      const text = edits.reduce(
        (before, [at, cut, piece]) => before.slice(0, at) + piece + before.slice(at + cut),
        SAMPLE,
      );
      expect([text, ours(text)]).toEqual([text, theirs(text)]);
    }),
    { numRuns, seed: 1 },
  );
});

test('so is any jumble of marks', () => {
  fc.assert(
    fc.property(fc.array(fc.constantFrom(...PIECES, 'a', '\nb: ')), (pieces) => {
      const text = `top: ${pieces.join('')}`;
      expect([text, ours(text)]).toEqual([text, theirs(text)]);
    }),
    { numRuns, seed: 1 },
  );
});

test('so is any value, in any style', () => {
  fc.assert(
    fc.property(fc.jsonValue(), fc.integer({ min: -1, max: 2 }), (value, flowLevel) => {
      const text = dump({ value }, { flowLevel });
      expect([text, ours(text)]).toEqual([text, theirs(text)]);
    }),
    { numRuns: numRuns / 5, seed: 1 },
  );
});

test('a member is found by its line, in a long document and in a short one after it', () => {
  const [long, short] = read(`a: 1\nsteps:\n${'  - tick: 1\n'.repeat(5000)}---\nb:\n  c: [1, 2]\n`);
  expect(long.source.locate(['steps', 4000, 'tick'])).toMatchObject({ line: 4003, column: 5 });
  expect(short.source.locate(['b', 'c', 1])).toMatchObject({ line: 5005, column: 10 });
});

test.each([
  ['a:\n  - 1\n  - [2\n  - 3\n', /^a\.yaml:4:\d+: invalid YAML/],
  ['a: 1\nb: 2\na: 3\n', /^a\.yaml:3:1: invalid YAML: duplicate key/],
  ['a:\n  - b: #ff0000\n', /^a\.yaml:2:8: #ff0000 starts a comment/],
  ['a: &a [*a]\n', /refer to themselves/],
  [`a: ${'['.repeat(70)}`, /deeper than the limit of 64/],
  [`a: &a [${'1,'.repeat(2000)}]\nb: [${'*a,'.repeat(501)}]`, /aliases expand to more than/],
])('bad text %# is refused with its cause', (text, message) => {
  expect(() => read(text)).toThrow(message);
});
