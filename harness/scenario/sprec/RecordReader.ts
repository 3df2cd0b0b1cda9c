import { closeSync, openSync, readSync } from 'node:fs';
import { MCDataInput } from '../../../core/data/MCDataInput.js';
import { InputError } from '../../base/errors/InputError.js';
import { cannotRead } from '../../base/files/readText.js';
import { LIMITS } from '../../base/limits.js';
import { continueChecksum, lengthCheck, MAGIC, PREAMBLE_BYTES, VERSION } from './format.js';

const WINDOW_BYTES = 64 * 1024;
const MAX_LENGTH_BYTES = 4;

/** Goes through a recording's records with one small buffer, and checks each. */
export class RecordReader {
  private readonly descriptor: number;
  private window = Buffer.alloc(WINDOW_BYTES);
  private input = new MCDataInput(this.window);
  private view = viewOf(this.window);
  private start = 0;
  private end = 0;
  private offset = 0;
  private recordOffset = 0;
  private records = 0;
  private checksum = 0;

  constructor(private readonly file: string) {
    try {
      this.descriptor = openSync(file, 'r');
    } catch (error) {
      throw cannotRead(file, error);
    }
  }

  readPreamble(): void {
    const whole = this.fill(PREAMBLE_BYTES);
    const found = this.window.subarray(0, Math.min(this.end, MAGIC.length));
    const { file } = this;
    if (this.end === 0) throw new InputError('the file is empty.', { file });
    if (!found.equals(MAGIC.subarray(0, found.length))) {
      throw new InputError('this is not a scrollproof recording, or its first bytes are damaged.', {
        file,
      });
    }
    if (!whole) throw new InputError('the recording is cut short before its first step.', { file });
    const version = this.window[MAGIC.length];
    if (version !== VERSION) {
      throw new InputError(
        `recording format version ${version} is damaged or newer than this scrollproof, which reads version ${VERSION}.`,
        { file },
      );
    }
    this.skip(PREAMBLE_BYTES);
  }

  /** A payload, valid until the next call; `null` when no whole record is left. */
  next(): MCDataInput | null {
    this.recordOffset = this.offset;
    this.records++;
    let length = 0;
    let size = 0;
    for (let more = true; more; size++) {
      if (size === MAX_LENGTH_BYTES) throw this.damage('its length is too long');
      if (!this.fill(size + 2)) return null;
      const byte = this.window[this.start + size] ?? 0;
      length |= (byte & 0x7f) << (7 * size);
      more = byte >= 0x80;
    }
    if (
      this.window[this.start + size] !== lengthCheck(length) ||
      length === 0 ||
      length > LIMITS.fileBytes
    ) {
      throw this.damage('its length fails its check');
    }
    const total = size + 1 + length + 4;
    if (!this.fill(total)) return null;
    const payloadEnd = this.start + total - 4;
    this.checksum = continueChecksum(this.checksum, this.window, payloadEnd - length, payloadEnd);
    if (this.view.getInt32(payloadEnd) !== this.checksum)
      throw this.damage('its checksum is wrong');
    this.skip(total);
    return this.input.confine(payloadEnd - length, payloadEnd);
  }

  hasMoreBytes(): boolean {
    return this.fill(1);
  }

  /** Names the record that was read last. */
  damage(cause: string): InputError {
    const record = this.records <= 1 ? 'the header' : `step ${this.records - 1}`;
    return new InputError(
      `the recording is damaged at ${record} (byte ${this.recordOffset}): ${cause}.`,
      { file: this.file },
    );
  }

  close(): void {
    closeSync(this.descriptor);
  }

  private skip(count: number): void {
    this.start += count;
    this.offset += count;
  }

  private fill(count: number): boolean {
    return this.end - this.start >= count || this.readMore(count);
  }

  private readMore(count: number): boolean {
    const window = count > this.window.length ? Buffer.alloc(count) : this.window;
    this.end = this.window.copy(window, 0, this.start, this.end);
    this.start = 0;
    this.window = window;
    this.input = new MCDataInput(window);
    this.view = viewOf(window);
    while (this.end < count) {
      const read = readSync(this.descriptor, window, this.end, window.length - this.end, null);
      if (read === 0) return false;
      this.end += read;
    }
    return true;
  }
}

function viewOf({ buffer, byteOffset, byteLength }: Buffer): DataView {
  return new DataView(buffer, byteOffset, byteLength);
}
