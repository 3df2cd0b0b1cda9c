import { IndexOutOfBoundsException } from '../errors.js';
import type { ByteSink } from './ByteSink.js';
import { writeModifiedUtf8 } from './modifiedUtf8.js';

/** `length` elements from `offset`, which must all be there. */
export function part<T>(values: ArrayLike<T>, offset = 0, length = values.length - offset): T[] {
  if (offset < 0 || length < 0 || offset + length > values.length) {
    throw new IndexOutOfBoundsException(
      `${length} elements from ${offset} do not fit in ${values.length}`,
    );
  }
  return Array.from(values).slice(offset, offset + length);
}

/** `java.io.OutputStream` over a sink. */
export class OutputStream {
  constructor(protected readonly sink: ByteSink) {}

  write(data: number | Uint8Array, offset?: number, length?: number): void {
    if (typeof data === 'number') this.sink.writeByte(data);
    else this.sink.append(Uint8Array.from(part(data, offset, length)));
  }
}

/** `java.io.DataOutput` over a sink. */
export class DataOutput extends OutputStream {
  writeBoolean(value: boolean): void {
    this.sink.writeBoolean(value);
  }

  writeByte(value: number): void {
    this.sink.writeByte(value);
  }

  writeShort(value: number): void {
    this.sink.writeShort(value);
  }

  writeChar(value: number): void {
    this.sink.writeChar(value);
  }

  writeInt(value: number): void {
    this.sink.writeInt(value);
  }

  writeLong(value: bigint): void {
    this.sink.writeLong(value);
  }

  writeFloat(value: number): void {
    this.sink.writeFloat(value);
  }

  writeDouble(value: number): void {
    this.sink.writeDouble(value);
  }

  /** The low byte of each UTF-16 unit. */
  writeBytes(text: string): void {
    for (let index = 0; index < text.length; index++) this.sink.writeByte(text.charCodeAt(index));
  }

  writeChars(text: string): void {
    for (let index = 0; index < text.length; index++) this.sink.writeChar(text.charCodeAt(index));
  }

  writeUTF(text: string): void {
    writeModifiedUtf8(this.sink, text);
  }
}
