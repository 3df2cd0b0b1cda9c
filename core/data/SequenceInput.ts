import { DecoderException } from '../errors.js';
import { ByteSource } from './ByteSource.js';
import { MAX_STRING_BYTES } from './gameData.js';

/** Made at first use: jsdom has no `TextDecoder`, and must still load this. */
let utf8: InstanceType<typeof TextDecoder> | undefined;

/** Reads what a `SequenceOutput` wrote. A buffer is read as the array of its type. */
export class SequenceInput extends ByteSource {
  readVarInt(): number {
    let value = 0;
    for (let shift = 0; shift < 35; shift += 7) {
      const byte = this.readUByte();
      value |= (byte & 0x7f) << shift;
      if (byte < 0x80) return value;
    }
    throw new DecoderException('a varint runs past five bytes');
  }

  readVarLong(): bigint {
    let value = 0n;
    for (let shift = 0n; shift < 70n; shift += 7n) {
      const byte = this.readUByte();
      value |= BigInt(byte & 0x7f) << shift;
      if (byte < 0x80) return BigInt.asIntN(64, value);
    }
    throw new DecoderException('a varlong runs past ten bytes');
  }

  readSignedVarInt(): number {
    const coded = this.readVarInt();
    return (coded >>> 1) ^ -(coded & 1);
  }

  readSignedVarLong(): bigint {
    const coded = BigInt.asUintN(64, this.readVarLong());
    return (coded >> 1n) ^ -(coded & 1n);
  }

  readString(maxBytes = MAX_STRING_BYTES): string {
    const bytes = this.readBytes();
    if (bytes.length > maxBytes) {
      throw new DecoderException(`the string is ${bytes.length} bytes; the limit is ${maxBytes}`);
    }
    utf8 ??= new TextDecoder('utf-8', { fatal: true, ignoreBOM: true });
    try {
      return utf8.decode(bytes);
    } catch {
      throw new DecoderException('the string is not UTF-8');
    }
  }

  readBytes(): Uint8Array {
    return this.readRaw(this.readVarInt());
  }

  readChars(): number[] {
    return this.readEach(() => this.readChar());
  }

  readShorts(): number[] {
    return this.readEach(() => this.readShort());
  }

  readInts(): number[] {
    return this.readEach(() => this.readInt());
  }

  readLongs(): bigint[] {
    return this.readEach(() => this.readLong());
  }

  readFloats(): number[] {
    return this.readEach(() => this.readFloat());
  }

  readDoubles(): number[] {
    return this.readEach(() => this.readDouble());
  }

  readBooleans(): boolean[] {
    return this.readEach(() => this.readBoolean());
  }

  readVarInts(): number[] {
    return this.readEach(() => this.readVarInt());
  }

  readVarLongs(): bigint[] {
    return this.readEach(() => this.readVarLong());
  }

  readSignedVarInts(): number[] {
    return this.readEach(() => this.readSignedVarInt());
  }

  readSignedVarLongs(): bigint[] {
    return this.readEach(() => this.readSignedVarLong());
  }

  private readEach<T>(readOne: () => T): T[] {
    return this.readMany(this.readVarInt(), readOne);
  }
}
