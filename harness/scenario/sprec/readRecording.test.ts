import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from '@jest/globals';
import * as fc from 'fast-check';
import { rules } from '../../../specs/suite.js';
import { InputError } from '../../base/errors/InputError.js';
import { scratch } from '../../base/testing/scratch.js';
import { loadScenarios } from '../loadScenarios.js';
import { writeScenario } from '../writeScenario.js';
import { readRecording } from './readRecording.js';
import { RecordingEncoder } from './RecordingEncoder.js';

const { catalogue } = rules;

const folder = scratch();
const header = { scrollproof: 1, name: 'A session', screen: [100, 50] };
const steps = [
  { new: 'awt.label', as: 'label', args: ['x'.repeat(200)] },
  { move: [3, -400] },
  { press: 'middle' },
  { moveBy: [1, 1] },
  { wheel: 0.25, shift: true },
  { tick: 300 },
  { release: 'middle' },
];

/** The whole file, and where each record ends. */
function encode() {
  const encoder = new RecordingEncoder(header);
  const pieces = [encoder.take()];
  for (const step of steps) {
    encoder.step(step);
    pieces.push(encoder.take());
  }
  encoder.end();
  pieces.push(encoder.take());
  return {
    pieces,
    bytes: Buffer.concat(pieces),
    ends: pieces.map((_, at) => Buffer.concat(pieces.slice(0, at + 1)).length),
  };
}

function read(bytes) {
  writeFileSync(join(folder, 'a.sprec'), bytes);
  const scenario = readRecording(join(folder, 'a.sprec'), catalogue);
  return { steps: [...scenario.steps], notice: scenario.notice };
}

test('every format gives back what was written', () => {
  const number = fc.oneof(
    fc.integer({ min: -999, max: 999 }),
    fc.double({ min: -1e6, max: 1e6, noNaN: true }),
  );
  const text = fc.oneof(
    fc.string({ unit: 'binary' }),
    fc.constantFrom('null', 'No', '1e3', '.inf', 'a: b', '\ud800', '\u0085', 'Two words'),
  );
  const step = fc.oneof(
    fc.record({ move: fc.tuple(number, number) }),
    fc.record({ wheel: number, shift: fc.boolean() }, { requiredKeys: ['wheel'] }),
    fc.record({ tick: fc.nat(1000) }),
    fc.record({ press: fc.constantFrom('left', 'middle', 'right') }),
    fc.record({ new: fc.constant('awt.label'), args: fc.tuple(text) }),
  );
  fc.assert(
    fc.property(
      fc.array(step, { minLength: 1 }),
      text,
      fc.constantFrom('sprec', 'yaml', 'json', 'jsonl'),
      (written, description, extension) => {
        const file = join(folder, `round.${extension}`);
        writeScenario(file, { ...header, description }, written);
        const [scenario] = loadScenarios([file], catalogue);
        expect({ ...scenario.header, steps: [...scenario.steps] }).toEqual({
          ...header,
          description,
          steps: written,
        });
      },
    ),
    { seed: 8, numRuns: 200 },
  );
});

test('a file cut anywhere gives its whole steps, and says so', () => {
  const { bytes, ends } = encode();
  expect(read(bytes)).toEqual({ steps, notice: undefined });
  for (let length = 1; length < ends[1]; length++)
    expect(() => read(bytes.subarray(0, length))).toThrow('cut short before its first step');
  for (let length = ends[1]; length < bytes.length; length++) {
    const whole = ends.filter((end) => end <= length).length - 1;
    expect(read(bytes.subarray(0, length))).toEqual({
      steps: steps.slice(0, whole),
      notice: expect.stringContaining(`last whole step, step ${whole}.`),
    });
  }
});

test('any changed bit is named as damage', () => {
  const { bytes } = encode();
  for (let bit = 0; bit < bytes.length * 8; bit++) {
    expect(() => read(bytes.with(bit >> 3, bytes[bit >> 3] ^ (1 << (bit & 7))))).toThrow('damaged');
  }
});

test('a record that is dropped, doubled or added at the end is damage', () => {
  const { pieces, bytes } = encode();
  expect(() => read(Buffer.concat(pieces.toSpliced(3, 1)))).toThrow('damaged at step 3');
  expect(() => read(Buffer.concat(pieces.toSpliced(3, 0, pieces[3])))).toThrow('damaged at step 4');
  expect(() => read(Buffer.concat([bytes, bytes]))).toThrow('bytes after the end');
});

test('any bytes give steps that were written, or an InputError', () => {
  const { bytes } = encode();
  fc.assert(
    fc.property(fc.nat(bytes.length), fc.uint8Array(), (kept, tail) => {
      let outcome;
      try {
        outcome = read(Buffer.concat([bytes.subarray(0, kept), tail])).steps;
      } catch (error) {
        outcome = error instanceof InputError ? [] : error;
      }
      expect(outcome).toEqual(steps.slice(0, outcome.length));
    }),
    { seed: 9, numRuns: 300 },
  );
});
