import type { CompoundTag } from '../data/gameData.js';
import type { Widget } from '../screen/Screen.js';
import type { SerialInterface } from './SerialInterface.js';

/** Polls a port once a tick, on behalf of a device that sends and receives. */
export class SerialPortModule implements Widget {
  private outbox: number[] = [];
  private offer: number | null = null;

  /** `saved` is what `save` gave for an earlier module. */
  constructor(
    private readonly port: SerialInterface,
    saved: CompoundTag | null = null,
  ) {
    if (saved) port.readFromNBT(saved);
  }

  /** Queues a value; the port takes one a tick, when it can. */
  send(value: number): void {
    this.outbox.push(value);
  }

  getPending(): number[] {
    return [...this.outbox];
  }

  /** The value that the last poll found. */
  getOffer(): number | null {
    return this.offer;
  }

  /** Takes the offer, unless the port has withdrawn or changed it since the poll. */
  receive(): number | null {
    const value = this.offer === this.poll() ? this.offer : null;
    if (value !== null) this.port.skip();
    this.offer = null;
    return value;
  }

  shutDown(): void {
    this.outbox = [];
    this.offer = null;
    this.port.reset();
  }

  save(): CompoundTag {
    const tag: CompoundTag = {};
    this.port.writeToNBT(tag);
    return tag;
  }

  tick(): void {
    const next = this.port.canWrite() ? this.outbox.shift() : undefined;
    if (next !== undefined) this.port.write(next);
    this.offer = this.poll();
  }

  paint(): void {}

  covers(): boolean {
    return false;
  }

  private poll(): number | null {
    return this.port.canRead() ? this.port.peek() : null;
  }
}
