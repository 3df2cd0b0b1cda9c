import { DecoderException, EncoderException } from '../errors.js';
import type { ByteSink } from './ByteSink.js';
import type { ByteSource } from './ByteSource.js';
import type { CompoundTag, Tag } from './gameData.js';
import { readModifiedUtf8, writeModifiedUtf8 } from './modifiedUtf8.js';

/** By type id; 0 ends a compound. */
const TAG_TYPES = [
  'end',
  'byte',
  'short',
  'int',
  'long',
  'float',
  'double',
  'byteArray',
  'string',
  'list',
  'compound',
  'intArray',
  'longArray',
];
const COMPOUND = TAG_TYPES.indexOf('compound');
const MAX_DEPTH = 512;

/** Uncompressed NBT, with an unnamed root. */
export function writeNbt(sink: ByteSink, root: CompoundTag): void {
  writeNamed(sink, '', { compound: root });
}

export function readNbt(source: ByteSource): CompoundTag {
  if (source.readByte() !== COMPOUND) throw new DecoderException('NBT must start with a compound');
  readModifiedUtf8(source);
  return readCompound(source, 0);
}

function typeOf(tag: Tag | undefined): number {
  return tag ? TAG_TYPES.findIndex((name) => name in tag) : 0;
}

function writeNamed(sink: ByteSink, name: string, tag: Tag): void {
  sink.writeByte(typeOf(tag));
  writeModifiedUtf8(sink, name);
  writePayload(sink, tag);
}

function writePayload(sink: ByteSink, tag: Tag): void {
  if ('byte' in tag) sink.writeByte(tag.byte);
  else if ('short' in tag) sink.writeShort(tag.short);
  else if ('int' in tag) sink.writeInt(tag.int);
  else if ('long' in tag) sink.writeLong(tag.long);
  else if ('float' in tag) sink.writeFloat(tag.float);
  else if ('double' in tag) sink.writeDouble(tag.double);
  else if ('byteArray' in tag) sink.writeInt(tag.byteArray.length).append(tag.byteArray);
  else if ('string' in tag) writeModifiedUtf8(sink, tag.string);
  else if ('list' in tag) writeList(sink, tag.list);
  else if ('intArray' in tag) {
    sink.writeInt(tag.intArray.length);
    for (const value of tag.intArray) sink.writeInt(value);
  } else if ('longArray' in tag) {
    sink.writeInt(tag.longArray.length);
    for (const value of tag.longArray) sink.writeLong(value);
  } else {
    for (const [name, member] of Object.entries(tag.compound)) writeNamed(sink, name, member);
    sink.writeByte(0);
  }
}

function writeList(sink: ByteSink, list: readonly Tag[]): void {
  const type = typeOf(list[0]);
  if (list.some((tag) => typeOf(tag) !== type))
    throw new EncoderException('an NBT list mixes types');
  sink.writeByte(type).writeInt(list.length);
  for (const tag of list) writePayload(sink, tag);
}

function readCompound(source: ByteSource, depth: number): CompoundTag {
  const members: [string, Tag][] = [];
  for (let type = source.readByte(); type !== 0; type = source.readByte()) {
    members.push([readModifiedUtf8(source), readPayload(source, type, depth + 1)]);
  }
  return Object.fromEntries(members);
}

function readPayload(source: ByteSource, type: number, depth: number): Tag {
  if (depth > MAX_DEPTH) throw new DecoderException(`NBT nests deeper than ${MAX_DEPTH}`);
  switch (TAG_TYPES[type] ?? 'unknown') {
    case 'byte':
      return { byte: source.readByte() };
    case 'short':
      return { short: source.readShort() };
    case 'int':
      return { int: source.readInt() };
    case 'long':
      return { long: source.readLong() };
    case 'float':
      return { float: source.readFloat() };
    case 'double':
      return { double: source.readDouble() };
    case 'byteArray':
      return { byteArray: source.readRaw(source.readInt()) };
    case 'string':
      return { string: readModifiedUtf8(source) };
    case 'list': {
      const memberType = source.readByte();
      return {
        list: source.readMany(source.readInt(), () => readPayload(source, memberType, depth + 1)),
      };
    }
    case 'compound':
      return { compound: readCompound(source, depth) };
    case 'intArray':
      return { intArray: source.readMany(source.readInt(), () => source.readInt()) };
    case 'longArray':
      return { longArray: source.readMany(source.readInt(), () => source.readLong()) };
    default:
      throw new DecoderException(`${type} is not an NBT type`);
  }
}
