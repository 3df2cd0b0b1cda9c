import type { MCDataInput } from '../../../core/data/MCDataInput.js';
import { DecoderException } from '../../../core/errors.js';
import { parseJson } from '../../base/documents/parseJson.js';
import { InputError } from '../../base/errors/InputError.js';
import { Problem } from '../../base/errors/Problem.js';
import { LIMITS } from '../../base/limits.js';
import type { Catalogue } from '../Catalogue.js';
import { checkParts } from '../checkScenario.js';
import type { Scenario } from '../Scenario.js';
import { BUTTONS, KEYS, RECORD } from './format.js';
import { RecordReader } from './RecordReader.js';

const CUT_BEFORE_STEPS = 'the recording is cut short before its first step.';
const NO_STEP = Symbol('no step is left');

/** Checks the whole file, and gives a scenario that streams its steps from it. */
export function readRecording(file: string, catalogue: Catalogue): Scenario {
  const steps = new RecordedSteps(file);
  try {
    const scenario = checkParts(
      steps.readHeader(),
      steps,
      { file, locate: () => ({ file }) },
      catalogue,
    );
    steps.limit = scenario.stepCount;
    if (steps.isFinished) return scenario;
    return {
      ...scenario,
      notice: `${file} was cut short; it is read up to its last whole step, step ${steps.limit}.`,
    };
  } catch (error) {
    if (!(error instanceof Problem)) throw error;
    const [key, index] = error.path;
    if (key === 'steps' && index === undefined && !steps.isFinished)
      throw new InputError(CUT_BEFORE_STEPS, { file });
    throw new InputError(
      (key === 'steps' && typeof index === 'number' ? `step ${index + 1}: ` : '') + error.message,
      { file },
    );
  }
}

/** A recording's header, and its steps on demand. Each pass reads the file again. */
class RecordedSteps implements Iterable<unknown> {
  /** Whether a pass has reached the end record. */
  isFinished = false;
  /** A recording that is still being written may have grown since it was checked. */
  limit = Infinity;

  constructor(private readonly file: string) {}

  readHeader(): unknown {
    const reader = new RecordReader(this.file);
    try {
      return headerOf(reader, this.file);
    } finally {
      reader.close();
    }
  }

  // Not a generator: resuming one costs as much as decoding a step.
  [Symbol.iterator](): Iterator<unknown> {
    const reader = new RecordReader(this.file);
    let count = 0;
    const finish = (): IteratorResult<unknown> => {
      reader.close();
      return { done: true, value: undefined };
    };
    const next = (): IteratorResult<unknown> => {
      let step: unknown;
      try {
        if (count === 0) headerOf(reader, this.file);
        step = count++ < this.limit ? this.nextStep(reader) : NO_STEP;
      } catch (error) {
        reader.close();
        throw error;
      }
      return step === NO_STEP ? finish() : { done: false, value: step };
    };
    return { next, return: finish };
  }

  private nextStep(reader: RecordReader): unknown {
    const payload = reader.next();
    if (!payload) return NO_STEP;
    const type = payload.readUByte();
    if (type === RECORD.header) throw reader.damage('it is a second header');
    if (type !== RECORD.end) return decodeWhole(type, payload, reader);
    if (reader.hasMoreBytes()) throw reader.damage('there are bytes after the end');
    this.isFinished = true;
    return NO_STEP;
  }
}

function headerOf(reader: RecordReader, file: string): unknown {
  reader.readPreamble();
  const payload = reader.next();
  if (!payload) throw new InputError(CUT_BEFORE_STEPS, { file });
  if (payload.readUByte() !== RECORD.header) throw reader.damage('the header is missing');
  return decodeWhole(RECORD.header, payload, reader);
}

function decodeWhole(type: number, input: MCDataInput, reader: RecordReader): unknown {
  try {
    const value = decode(type, input);
    if (input.available() > 0) throw new DecoderException('the record is longer than its content');
    return value;
  } catch (error) {
    if (error instanceof DecoderException) throw reader.damage(error.message);
    throw error instanceof InputError ? reader.damage(error.reason) : error;
  }
}

function decode(type: number, input: MCDataInput): unknown {
  switch (type) {
    case RECORD.move:
      return { move: [input.readSignedVarInt(), input.readSignedVarInt()] };
    case RECORD.moveBy:
      return { moveBy: [input.readSignedVarInt(), input.readSignedVarInt()] };
    case RECORD.press:
      return { press: BUTTONS[input.readEnum()] ?? null };
    case RECORD.release:
      return { release: BUTTONS[input.readEnum()] ?? null };
    case RECORD.wheel:
      return { wheel: input.readDouble() };
    case RECORD.shiftWheel:
      return { wheel: input.readDouble(), shift: true };
    case RECORD.tick:
      return { tick: input.readVarInt() };
    case RECORD.key:
      return { key: KEYS[input.readEnum()] ?? null };
    case RECORD.header:
    case RECORD.json:
      return parseJson(input.readString(LIMITS.fileBytes), '').value;
    default:
      throw new DecoderException(`${type} is not a type of record`);
  }
}
