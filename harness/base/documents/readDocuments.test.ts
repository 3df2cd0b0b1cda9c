import { afterEach, expect, test } from '@jest/globals';
import { record } from '../values/compounds.js';
import { int } from '../values/scalars.js';
import { parseAs } from '../values/ValueType.js';
import { checkIn } from './Document.js';
import { parseDocuments } from './readDocuments.js';

const parse = (text, file = 'a.yaml') => parseDocuments(Buffer.from(text), file);

afterEach(() => delete process.env.SCROLLPROOF_READ_ANYWAY);

test('"<<" merges; a key of its own wins, and then the earlier source', () => {
  const [{ value }] = parse(
    'a: &a { x: 1, y: 1 }\nb: &b { y: 2, z: 2 }\nc:\n  <<: [*a, *b]\n  x: 3',
  );
  expect(value.c).toEqual({ x: 3, y: 1, z: 2 });
});

test.each([
  ['returns: #ff0000\n', '1:10'],
  ['args:\n  - 1\n  - #FF0000 # red\n  - 2\n', '3:5'],
  ['a: 1\n"fill": #f00', '2:9'],
  ['steps:\n  - { call: a.setFill, args: [#ff0000] }\n  - tick: 1\n', '2:31'],
  ['steps:\n  - expect: { a.fill: #ff0000 }\n', '2:23'],
])('the unquoted colour in %j is refused', (text, place) => {
  expect(() => parse(text)).toThrow(new RegExp(`^a.yaml:${place}: #f\\w+ starts a comment`, 'i'));
});

test.each([
  ['a: #ff0000\n  b: 1\n', { a: { b: 1 } }],
  ['a: #none yet\nb: # ff0000\n', { a: null, b: null }],
  ['a:\n# b: #ff0000\n', { a: null }],
  ['a: |\n  b: #ff0000\nc:\n', { a: 'b: #ff0000\n', c: null }],
])('the comment in %j is only that', (text, value) => {
  expect(parse(text)[0].value).toEqual(value);
});

test.each([
  ['a.yaml', 'a: 1\nb:\u00a02\n', 'a no-break space (U+00A0) in line 2, column 3'],
  ['a.yaml', 'a:\u00a01\nb: 2\n', 'a no-break space (U+00A0) in line 1, column 3'],
  ['a.yaml', 'a: 1\n\u00a0\u00a0b: 2\n', 'a no-break space (U+00A0) in line 2, column 1'],
  ['a.yaml', 'a: 1\nb: 2\u202f000\n', 'a no-break space (U+202F) in line 2, column 5'],
  ['a.yaml', 'a: 1\nb\u200b: 2\n', 'an invisible character (U+200B) in line 2, column 2'],
  ['a.json', '{\n"a":\u00a01}', 'a no-break space (U+00A0) in line 2, column 5'],
  ['a.jsonl', '\n\n{"a\u00a0":1}', 'a no-break space (U+00A0) in line 3, column 4'],
])('in %s, %j is refused for its odd space', (file, text, hint) => {
  expect(() => {
    const [{ value, source }] = parse(text, file);
    checkIn(source, () => parseAs(record({ a: int, b: int }), value));
  }).toThrow(hint);
});

test('a member of JSON is found past strings that look like structure', () => {
  const [{ source }] = parse('{ "a": "],\\"{", "b:":\n [[1, 2],\n  { "c": 3 }] }', 'a.json');
  expect(source.locate(['b:', 1, 'c'])).toEqual({ file: 'a.json', line: 3, column: 5 });
  expect(source.locate(['b:', 2])).toEqual({ file: 'a.json', line: 1, column: 17 });
});

test('a CRLF is one line break wherever it falls in a long file', () => {
  const [{ source }] = parse(` ${'\r\n'.repeat(100_000)}1`, 'a.json');
  expect(source.locate([]).line).toBe(100_001);
});

test.each([
  ['a.jsonl', '1\n'.repeat(100_001), 'limit of 100000 documents'],
  ['a.yaml', '---\n1\n'.repeat(100_001), 'limit of 100000 documents'],
  ['a.json', `[${'{"1000":1},'.repeat(10_000)}1]`, 'limit of 20000000 values'],
  ['a.yaml', `%TAG ! x\n---\n${'\n'.repeat(1_000_000)}1`, 'more than 1000000 lines'],
])('costly file %#, %s, is refused, and the way that is named opens it', (file, text, limit) => {
  expect(() => parse(text, file)).toThrow(new RegExp(`${limit}.* SCROLLPROOF_READ_ANYWAY=1`));
  process.env.SCROLLPROOF_READ_ANYWAY = '1';
  expect([parse(text, file).at(-1).value].flat().at(-1)).toBe(1);
});
