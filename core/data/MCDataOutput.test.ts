import { expect, test } from '@jest/globals';
import * as fc from 'fast-check';
import { DecoderException, EncoderException, MCDataInput, MCDataOutput } from '../index.js';

const long = fc.bigInt({ min: -(2n ** 63n), max: 2n ** 63n - 1n });
const TYPES = {
  Int: fc.integer(),
  VarInt: fc.integer(),
  SignedVarInt: fc.integer(),
  Long: long,
  VarLong: long,
  SignedVarLong: long,
  Double: fc.double(),
  String: fc.string({ unit: 'binary' }),
  UUID: fc.uuid(),
  SignedVarLongs: fc.array(long),
  CompoundNBT: fc.record({
    text: fc.record({ string: fc.string({ unit: 'binary' }) }),
    longs: fc.record({ longArray: fc.array(long) }),
  }),
};

test('the reader gives back whatever was written', () => {
  const write = fc.oneof(
    ...Object.entries(TYPES).map(([type, values]) => fc.tuple(fc.constant(type), values)),
  );
  fc.assert(
    fc.property(fc.array(write), (writes) => {
      const output = new MCDataOutput();
      for (const [type, value] of writes) output[`write${type}`](value);
      const input = new MCDataInput(output.getBytes());
      expect(writes.map(([type]) => [type, input[`read${type}`]()])).toEqual(writes);
      expect(input.available()).toBe(0);
    }),
    { seed: 4 },
  );
});

test('any bytes give a value or a DecoderException', () => {
  fc.assert(
    fc.property(
      fc.uint8Array(),
      fc.constantFrom(...Object.keys(TYPES), 'ItemStack', 'TextComponent'),
      (bytes, type) => {
        let failure = new DecoderException();
        try {
          new MCDataInput(type === 'CompoundNBT' ? Uint8Array.of(1, 10, 0, 0, ...bytes) : bytes)[
            `read${type}`
          ]();
        } catch (error) {
          failure = error;
        }
        expect(failure).toBeInstanceOf(DecoderException);
      },
    ),
    { seed: 5, numRuns: 1000 },
  );
});

test('the default limits are 32767 bytes of string and 262144 of text component', () => {
  expect(new MCDataOutput().writeString('x'.repeat(32_767)).size()).toBe(3 + 32_767);
  expect(() => new MCDataOutput().writeString('x'.repeat(32_768))).toThrow(EncoderException);
  expect(new MCDataOutput().writeTextComponent('x'.repeat(262_142)).size()).toBe(3 + 262_144);
  expect(() => new MCDataOutput().writeTextComponent('x'.repeat(262_143))).toThrow(
    EncoderException,
  );
});
