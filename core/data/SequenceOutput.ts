import { EncoderException } from '../errors.js';
import { ByteSink } from './ByteSink.js';
import { MAX_STRING_BYTES } from './gameData.js';
import { part } from './streams.js';

const LONE_SURROGATE = /\p{Surrogate}/gu;

/** Variable-length numbers, and the arrays, buffers and strings that start with one. */
export class SequenceOutput extends ByteSink {
  /** Seven bits a byte, low bits first. A negative value takes five bytes. */
  writeVarInt(value: number): this {
    let rest = value >>> 0;
    for (; rest > 0x7f; rest >>>= 7) this.writeByte((rest & 0x7f) | 0x80);
    return this.writeByte(rest);
  }

  writeVarLong(value: bigint): this {
    let rest = BigInt.asUintN(64, value);
    for (; rest > 0x7fn; rest >>= 7n) this.writeByte(Number(rest & 0x7fn) | 0x80);
    return this.writeByte(Number(rest));
  }

  /** Zigzag: 0, -1, 1, -2 become 0, 1, 2, 3. */
  writeSignedVarInt(value: number): this {
    return this.writeVarInt((value << 1) ^ (value >> 31));
  }

  writeSignedVarLong(value: bigint): this {
    const signed = BigInt.asIntN(64, value);
    return this.writeVarLong((signed << 1n) ^ (signed >> 63n));
  }

  writeString(text: string, maxBytes = MAX_STRING_BYTES): this {
    // Java's encoder writes a question mark for half a surrogate pair.
    const bytes = new TextEncoder().encode(text.replace(LONE_SURROGATE, '?'));
    if (bytes.length > maxBytes) {
      throw new EncoderException(`the string is ${bytes.length} bytes; the limit is ${maxBytes}`);
    }
    return this.writeByteBuf(bytes);
  }

  writeBytes(values: ArrayLike<number>, offset?: number, length?: number): this {
    return this.writeEach(part(values, offset, length), (value) => this.writeByte(value));
  }

  writeChars(values: ArrayLike<number>, offset?: number, length?: number): this {
    return this.writeShorts(values, offset, length);
  }

  writeShorts(values: ArrayLike<number>, offset?: number, length?: number): this {
    return this.writeEach(part(values, offset, length), (value) => this.writeShort(value));
  }

  writeInts(values: ArrayLike<number>, offset?: number, length?: number): this {
    return this.writeEach(part(values, offset, length), (value) => this.writeInt(value));
  }

  writeLongs(values: ArrayLike<bigint>, offset?: number, length?: number): this {
    return this.writeEach(part(values, offset, length), (value) => this.writeLong(value));
  }

  writeFloats(values: ArrayLike<number>, offset?: number, length?: number): this {
    return this.writeEach(part(values, offset, length), (value) => this.writeFloat(value));
  }

  writeDoubles(values: ArrayLike<number>, offset?: number, length?: number): this {
    return this.writeEach(part(values, offset, length), (value) => this.writeDouble(value));
  }

  writeBooleans(values: ArrayLike<boolean>, offset?: number, length?: number): this {
    return this.writeEach(part(values, offset, length), (value) => this.writeBoolean(value));
  }

  writeVarInts(values: ArrayLike<number>, offset?: number, length?: number): this {
    return this.writeEach(part(values, offset, length), (value) => this.writeVarInt(value));
  }

  writeVarLongs(values: ArrayLike<bigint>, offset?: number, length?: number): this {
    return this.writeEach(part(values, offset, length), (value) => this.writeVarLong(value));
  }

  writeSignedVarInts(values: ArrayLike<number>, offset?: number, length?: number): this {
    return this.writeEach(part(values, offset, length), (value) => this.writeSignedVarInt(value));
  }

  writeSignedVarLongs(values: ArrayLike<bigint>, offset?: number, length?: number): this {
    return this.writeEach(part(values, offset, length), (value) => this.writeSignedVarLong(value));
  }

  writeByteBuf(buffer: Uint8Array): this {
    return this.writeVarInt(buffer.length).append(buffer);
  }

  writeByteBuffer(buffer: ArrayLike<number>): this {
    return this.writeBytes(buffer);
  }

  writeCharBuffer(buffer: ArrayLike<number>): this {
    return this.writeChars(buffer);
  }

  writeShortBuffer(buffer: ArrayLike<number>): this {
    return this.writeShorts(buffer);
  }

  writeIntBuffer(buffer: ArrayLike<number>): this {
    return this.writeInts(buffer);
  }

  writeLongBuffer(buffer: ArrayLike<bigint>): this {
    return this.writeLongs(buffer);
  }

  writeFloatBuffer(buffer: ArrayLike<number>): this {
    return this.writeFloats(buffer);
  }

  writeDoubleBuffer(buffer: ArrayLike<number>): this {
    return this.writeDoubles(buffer);
  }

  private writeEach<T>(values: readonly T[], writeOne: (value: T) => void): this {
    this.writeVarInt(values.length);
    for (const value of values) writeOne(value);
    return this;
  }
}
