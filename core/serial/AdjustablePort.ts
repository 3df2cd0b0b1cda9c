import type { Adjustable } from '../awt/adjustment.js';
import type { CompoundTag } from '../data/gameData.js';
import { clamp } from '../numbers.js';
import type { SerialInterface } from './SerialInterface.js';

/** A write sets a bar's value. Each new value can be read once; it saturates at 16 bits. */
export class AdjustablePort implements SerialInterface {
  private consumed: number | null = null;
  private readable = true;
  private writable = true;

  constructor(private readonly bar: Pick<Adjustable, 'getValue' | 'setValue'>) {}

  setReadable(readable: boolean): void {
    this.readable = readable;
  }

  setWritable(writable: boolean): void {
    this.writable = writable;
  }

  canWrite(): boolean {
    return this.writable;
  }

  write(value: number): void {
    if (this.writable) this.bar.setValue((value << 16) >> 16);
  }

  canRead(): boolean {
    return this.readable && this.peek() !== this.consumed;
  }

  peek(): number {
    return clamp(this.bar.getValue(), -32768, 32767);
  }

  skip(): void {
    this.consumed = this.peek();
  }

  reset(): void {
    this.consumed = null;
  }

  writeToNBT(tag: CompoundTag): void {
    if (this.consumed === null) delete tag.consumed;
    else tag.consumed = { short: this.consumed };
  }

  readFromNBT({ consumed }: CompoundTag): void {
    this.consumed = consumed && 'short' in consumed ? consumed.short : null;
  }
}
