/** A growing buffer of big-endian primitives. */
export class ByteSink {
  private buffer = new Uint8Array(64);
  private view = new DataView(this.buffer.buffer);
  private length = 0;

  size(): number {
    return this.length;
  }

  /** A copy of all that was written. */
  getBytes(): Uint8Array {
    return this.buffer.slice(0, this.length);
  }

  writeByte(value: number): this {
    const at = this.reserve(1);
    this.buffer[at] = value;
    return this;
  }

  writeBoolean(value: boolean): this {
    return this.writeByte(value ? 1 : 0);
  }

  writeShort(value: number): this {
    const at = this.reserve(2);
    this.view.setInt16(at, value);
    return this;
  }

  writeChar(value: number): this {
    return this.writeShort(value);
  }

  writeInt(value: number): this {
    const at = this.reserve(4);
    this.view.setInt32(at, value);
    return this;
  }

  writeLong(value: bigint): this {
    const at = this.reserve(8);
    this.view.setBigInt64(at, value);
    return this;
  }

  writeFloat(value: number): this {
    const at = this.reserve(4);
    this.view.setFloat32(at, value);
    return this;
  }

  writeDouble(value: number): this {
    const at = this.reserve(8);
    this.view.setFloat64(at, value);
    return this;
  }

  /** The bytes alone, with no length before them. */
  append(bytes: Uint8Array): this {
    const at = this.reserve(bytes.length);
    this.buffer.set(bytes, at);
    return this;
  }

  /** Runs a compound write; if it throws, nothing of it is left. */
  protected whole(write: () => void): this {
    const before = this.length;
    try {
      write();
    } catch (error) {
      this.length = before;
      throw error;
    }
    return this;
  }

  private reserve(count: number): number {
    const at = this.length;
    this.length += count;
    if (this.length > this.buffer.length) {
      const grown = new Uint8Array(Math.max(this.length, 2 * this.buffer.length));
      grown.set(this.buffer);
      this.buffer = grown;
      this.view = new DataView(grown.buffer);
    }
    return at;
  }
}
