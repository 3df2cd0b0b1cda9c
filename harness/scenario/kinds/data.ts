import { MCDataInput } from '../../../core/data/MCDataInput.js';
import { MCDataOutput } from '../../../core/data/MCDataOutput.js';
import { either, listOf, nullable } from '../../base/values/compounds.js';
import { anything, boolean, bytes, double, int, long, string } from '../../base/values/scalars.js';
import type { ValueType } from '../../base/values/ValueType.js';
import {
  blockDirection,
  compoundTag,
  cuboid,
  intVector,
  registry,
  stack,
  vector,
} from './gameTypes.js';
import { chains, defineKind, takes } from './Kind.js';
import type { Method } from './Kind.js';
import { ref } from './references.js';

type Named = Readonly<Record<string, ValueType>>;

const PRIMITIVES: Named = {
  Byte: int,
  Char: int,
  Short: int,
  Int: int,
  Long: long,
  Float: double,
  Double: double,
  Boolean: boolean,
};
const NUMBERS: Named = {
  ...PRIMITIVES,
  VarInt: int,
  VarLong: long,
  SignedVarInt: int,
  SignedVarLong: long,
};
const OBJECTS: Named = {
  String: string,
  UUID: string,
  Enum: int,
  Direction: blockDirection,
  ResourceLocation: string,
  Vector: vector,
  Cuboid: cuboid,
  Vec3d: vector,
  Vec3f: vector,
  Vec3i: intVector,
  Pos: intVector,
  CompoundNBT: nullable(compoundTag),
  ItemStack: stack,
  FluidStack: stack,
  TextComponent: anything,
};

function arrayOf(name: string, item: ValueType): ValueType {
  return name === 'Byte' ? bytes : listOf(item);
}

function methodsFor(
  types: Named,
  method: (name: string, type: ValueType) => [string, Method],
): Record<string, Method> {
  return Object.fromEntries(Object.entries(types).map(([name, type]) => method(name, type)));
}

const { Boolean: _noBuffer, ...BUFFERED } = PRIMITIVES;

const output = defineKind({
  name: 'data.output',
  summary: "CodeChickenLib's `MCDataOutput`. `bytes` is all that it has written.",
  state: ['bytes'],
  construct: { signatures: [[]], create: () => new MCDataOutput() },
  getters: { getBytes: bytes, size: int },
  methods: {
    ...methodsFor({ ...NUMBERS, ...OBJECTS }, (name, type) => [`write${name}`, chains([type])]),
    ...methodsFor(NUMBERS, (name, type) => [
      `write${name}s`,
      chains([arrayOf(name, type)], [arrayOf(name, type), int, int]),
    ]),
    ...methodsFor(BUFFERED, (name, type) => [`write${name}Buffer`, chains([arrayOf(name, type)])]),
    writeString: chains([string], [string, int]),
    writeItemStack: chains([stack], [stack, boolean]),
    writeRegistryIdDirect: chains([registry, string]),
    writeRegistryId: chains([registry, string]),
    writeByteBuf: chains([bytes]),
    append: chains([bytes]),
    toDataOutput: { signatures: [[]], returns: ref('data.dataOutput') },
    toOutputStream: { signatures: [[]], returns: ref('data.outputStream') },
  },
});

const outputStream = defineKind({
  name: 'data.outputStream',
  summary: 'A `java.io.OutputStream` that appends to a `data.output`.',
  methods: {
    write: {
      signatures: [[either((value) => typeof value === 'number', int, bytes)], [bytes, int, int]],
    },
  },
});

const dataOutput = defineKind({
  name: 'data.dataOutput',
  summary: 'A `java.io.DataOutput` that appends to a `data.output`.',
  extends: outputStream,
  methods: methodsFor(
    { ...PRIMITIVES, Bytes: string, Chars: string, UTF: string },
    (name, type) => [`write${name}`, takes(type)],
  ),
});

const input = defineKind({
  name: 'data.input',
  summary: 'Reads what a `data.output` wrote.',
  state: ['available'],
  construct: {
    signatures: [[bytes]],
    sample: [''],
    create: (_, written: Uint8Array) => new MCDataInput(written),
  },
  getters: { available: int },
  methods: {
    ...methodsFor({ ...NUMBERS, ...OBJECTS, UByte: int }, (name, returns) => [
      `read${name}`,
      { signatures: [[]], returns },
    ]),
    ...methodsFor(NUMBERS, (name, type) => [
      `read${name}s`,
      { signatures: [[]], returns: arrayOf(name, type) },
    ]),
    readString: { signatures: [[], [int]], returns: string },
    readRaw: { signatures: [[int]], returns: bytes },
    readRegistryIdDirect: { signatures: [[registry]], returns: string },
    readRegistryId: { signatures: [[listOf(registry)]], returns: string },
  },
});

export const dataKinds = [output, outputStream, dataOutput, input];
