import { DecoderException } from '../errors.js';

/** Reads what a `ByteSink` wrote. Running out of bytes is a `DecoderException`. */
export class ByteSource {
  private readonly view: DataView;
  private position = 0;
  private end: number;

  constructor(private readonly bytes: Uint8Array) {
    this.view = new DataView(bytes.buffer, bytes.byteOffset, bytes.byteLength);
    this.end = bytes.length;
  }

  /** Bytes not yet read. */
  available(): number {
    return this.end - this.position;
  }

  /** @internal Goes to another stretch of the same bytes; a reader for each short record would be slow. */
  confine(start: number, end: number): this {
    this.position = start;
    this.end = end;
    return this;
  }

  readByte(): number {
    return this.view.getInt8(this.advance(1));
  }

  readUByte(): number {
    return this.view.getUint8(this.advance(1));
  }

  readBoolean(): boolean {
    return this.readByte() !== 0;
  }

  readShort(): number {
    return this.view.getInt16(this.advance(2));
  }

  readChar(): number {
    return this.view.getUint16(this.advance(2));
  }

  readInt(): number {
    return this.view.getInt32(this.advance(4));
  }

  readLong(): bigint {
    return this.view.getBigInt64(this.advance(8));
  }

  readFloat(): number {
    return this.view.getFloat32(this.advance(4));
  }

  readDouble(): number {
    return this.view.getFloat64(this.advance(8));
  }

  /** The next bytes as they are: the reverse of `append`. */
  readRaw(count: number): Uint8Array {
    const at = this.advance(count);
    return new Uint8Array(this.bytes.subarray(at, at + count));
  }

  /** A damaged count is refused before anything is allocated for it. */
  readMany<T>(count: number, readOne: () => T): T[] {
    this.require(count);
    return Array.from({ length: count }, readOne);
  }

  private advance(count: number): number {
    this.require(count);
    this.position += count;
    return this.position - count;
  }

  private require(count: number): void {
    if (count < 0 || count > this.available()) {
      throw new DecoderException(
        `${count} bytes wanted at ${this.position}, ${this.available()} left`,
      );
    }
  }
}
