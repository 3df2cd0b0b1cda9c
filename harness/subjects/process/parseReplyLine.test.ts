import { expect, test } from '@jest/globals';
import * as fc from 'fast-check';
import { KINDS } from '../../../specs/profiles.js';
import { checkInfo } from '../protocol/replyForms.js';
import { SubjectError } from '../Subject.js';
import { LineReader } from './LineReader.js';
import { parseCommand } from './parseCommand.js';
import { parseReplyLine } from './parseReplyLine.js';

const GET = { op: 'get', target: 'bar', property: 'value' };

test.each([
  ['Starting up…', 'Logs belong on standard error'],
  ['{"id":7,"value":NaN}', 'as strings'],
  ['[]', 'expected a JSON object'],
  ['{"id":6,"value":1}', "its id is 6, and the request's was 7"],
  ['{"id":"7","value":1}', 'its id is "7"'],
  ['{"id":7}', '"value" is missing'],
  ['{"id":7,"valeu":1}', 'Did you mean "value"?'],
  ['{"id":7,"value":1,"threw":"X"}', 'only one of'],
  ['{"id":7,"value":1,"value":2}', 'duplicate key'],
])('the reply %s is refused', (line, message) => {
  expect(() => parseReplyLine(line, 7, GET)).toThrow(message);
});

test('any line gives a reply with one outcome, or a SubjectError', () => {
  const nearly = fc.dictionary(
    fc.constantFrom('value', 'threw', 'error', 'unsupported', 'message'),
    fc.jsonValue(),
  );
  fc.assert(
    fc.property(
      fc.oneof(
        fc.string(),
        fc.json(),
        nearly.map((rest) => JSON.stringify({ id: 7, ...rest })),
      ),
      (line) => {
        let outcomes;
        try {
          outcomes = Object.keys(parseReplyLine(line, 7, GET)).filter(
            (key) => key !== 'id' && key !== 'message',
          ).length;
        } catch (error) {
          outcomes = error instanceof SubjectError ? 1 : error;
        }
        expect(outcomes).toBe(1);
      },
    ),
    { seed: 12, numRuns: 1000 },
  );
});

test('lines come out the same however the stream is cut', () => {
  const stream = Buffer.from('\ufeff{"a":"é▲"}\r\n\r\n{"b":2}\n{"unfinished"');
  fc.assert(
    fc.property(fc.array(fc.nat(stream.length)), (cuts) => {
      const reader = new LineReader();
      const ends = [0, ...cuts.toSorted((a, b) => a - b), stream.length];
      expect(
        ends.slice(1).flatMap((end, at) => reader.feed(stream.subarray(ends[at], end))),
      ).toEqual(['{"a":"é▲"}', '{"b":2}']);
    }),
    { seed: 13 },
  );
});

test('quotes, colons and backslashes inside a string are not taken for keys', () => {
  const text = fc.string({ unit: fc.constantFrom('"', '\\', ':', '{', 'a') });
  fc.assert(
    fc.property(text, (value) => {
      expect(parseReplyLine(JSON.stringify({ value, id: 1 }), 1, GET).value).toBe(value);
    }),
    { seed: 3 },
  );
});

test('a handshake cannot excuse its subject from the laws, or have a name of two lines', () => {
  const info = {
    protocol: 1,
    name: 'toy',
    version: '1',
    kinds: ['view'],
    capabilities: [],
    metrics: {},
  };
  expect(checkInfo(info, KINDS)).toEqual(info);
  expect(() => checkInfo({ ...info, metrics: { tolerance: 5 } }, KINDS)).toThrow('from 0 to 1');
  expect(() => checkInfo({ ...info, name: 'a\ntoy' }, KINDS)).toThrow('expected a name');
  expect(() => checkInfo({ ...info, protocol: 2 }, KINDS)).toThrow('it speaks protocol 2');
  expect(() => checkInfo({ ...info, capabilities: ['pointr'] }, KINDS)).toThrow(
    'Did you mean "pointer"?',
  );
});

test('quotes group the words of a command, and nothing is expanded', () => {
  const text = `python3 "my tools/a.py" 'b "c"' d\\ e $HOME`;
  const posix = { command: 'python3', args: ['my tools/a.py', 'b "c"', 'd e', '$HOME'] };
  expect(parseCommand(text)).toEqual(
    process.platform === 'win32' ? { command: text, args: [], shell: true } : posix,
  );
});
