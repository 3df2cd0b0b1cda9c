import { MCDataOutput } from '../../../core/data/MCDataOutput.js';
import { LIMITS } from '../../base/limits.js';
import type { Header } from '../Scenario.js';
import type { Pair, Step, Target } from '../Step.js';
import { toJson } from '../../base/values/toJson.js';
import { BUTTONS, continueChecksum, KEYS, lengthCheck, MAGIC, RECORD, VERSION } from './format.js';

const CHUNK_BYTES = 64 * 1024;

/** Turns a scenario into records. Each checksum goes on from the last, so none can be dropped or moved. */
export class RecordingEncoder {
  private output = new MCDataOutput().append(MAGIC).writeByte(VERSION);
  private checksum = 0;

  constructor(header: Header) {
    this.record(jsonRecord(RECORD.header, header));
  }

  step(step: Step): void {
    this.record(shortForm(step) ?? jsonRecord(RECORD.json, step));
  }

  end(): void {
    this.record(new MCDataOutput().writeByte(RECORD.end));
  }

  pendingBytes(): number {
    return this.output.size();
  }

  /** The bytes made since the last call. */
  take(): Uint8Array {
    const bytes = this.output.getBytes();
    this.output = new MCDataOutput();
    return bytes;
  }

  private record(content: MCDataOutput): void {
    const payload = content.getBytes();
    this.checksum = continueChecksum(this.checksum, payload, 0, payload.length);
    this.output.writeVarInt(payload.length).writeByte(lengthCheck(payload.length));
    this.output.append(payload).writeInt(this.checksum);
  }
}

export function* encodeRecording(header: Header, steps: Iterable<Step>): Generator<Uint8Array> {
  const encoder = new RecordingEncoder(header);
  for (const step of steps) {
    encoder.step(step);
    if (encoder.pendingBytes() >= CHUNK_BYTES) yield encoder.take();
  }
  encoder.end();
  yield encoder.take();
}

function jsonRecord(type: number, value: object): MCDataOutput {
  return new MCDataOutput().writeByte(type).writeString(toJson(value), LIMITS.fileBytes);
}

function shortForm(step: Step): MCDataOutput | null {
  const start = (type: number): MCDataOutput => new MCDataOutput().writeByte(type);
  const keys = Object.keys(step).length;
  if ('wheel' in step && (keys === 1 || step.shift === true)) {
    return start(keys === 1 ? RECORD.wheel : RECORD.shiftWheel).writeDouble(step.wheel);
  }
  if (keys > 1) return null;
  if ('press' in step) return start(RECORD.press).writeEnum(BUTTONS.indexOf(step.press));
  if ('release' in step) return start(RECORD.release).writeEnum(BUTTONS.indexOf(step.release));
  if ('key' in step)
    return KEYS.includes(step.key) ? start(RECORD.key).writeEnum(KEYS.indexOf(step.key)) : null;
  if ('tick' in step) return start(RECORD.tick).writeVarInt(step.tick);
  const [type, point] =
    'moveBy' in step
      ? [RECORD.moveBy, step.moveBy]
      : [RECORD.move, 'move' in step ? step.move : ''];
  return isWholePoint(point)
    ? start(type).writeSignedVarInt(point[0]).writeSignedVarInt(point[1])
    : null;
}

function isWholePoint(target: Target): target is Pair {
  return typeof target !== 'string' && target.every((value) => Object.is(value | 0, value));
}
