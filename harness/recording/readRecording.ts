import { MCDataInput } from '../../core/data/MCDataInput.js';
import { DecoderException } from '../../core/errors.js';
import { parseJson } from '../documents/parseJson.js';
import { InputError } from '../errors/InputError.js';
import { Problem } from '../errors/Problem.js';
import { LIMITS } from '../limits.js';
import type { Catalogue } from '../rules/Catalogue.js';
import { checkParts } from '../scenario/checkScenario.js';
import type { Scenario } from '../scenario/Scenario.js';
import { BUTTONS, RECORD } from './format.js';
import { RecordReader } from './RecordReader.js';

/** Checks the whole file, and gives a scenario that streams its steps from it. */
export function readRecording(file: string, catalogue: Catalogue): Scenario {
  let finished = false;
  // A recording that is still being written may have grown since it was checked.
  let limit = Infinity;
  const [header] = records(file, () => {});
  if (header === undefined)
    throw new InputError('the recording is cut short before its first step.', { file });
  const steps = {
    *[Symbol.iterator]() {
      let index = 0;
      for (const value of records(file, () => (finished = true))) {
        if (index > limit) return;
        if (index++ > 0) yield value;
      }
    },
  };
  try {
    const scenario = checkParts(header, steps, { file, locate: () => ({ file }) }, catalogue);
    limit = scenario.stepCount;
    if (finished) return scenario;
    return {
      ...scenario,
      notice: `${file} was cut short; it is read up to its last whole step, step ${limit}.`,
    };
  } catch (error) {
    if (!(error instanceof Problem)) throw error;
    const [, index] = error.path;
    const where =
      error.path[0] === 'steps' && typeof index === 'number' ? `step ${index + 1}: ` : '';
    const cut = error.path.join() === 'steps' && !finished;
    throw new InputError(
      cut ? 'the recording is cut short before its first step.' : where + error.message,
      { file },
    );
  }
}

/** The header, then each step. */
function* records(file: string, onEnd: () => void): Generator {
  const reader = new RecordReader(file);
  try {
    reader.readPreamble();
    let isFirst = true;
    for (let payload = reader.next(); payload; payload = reader.next()) {
      if (isFirst !== (payload[0] === RECORD.header))
        throw reader.damage('the header is out of place');
      isFirst = false;
      if (payload[0] === RECORD.end) {
        if (reader.hasMoreBytes()) throw reader.damage('there are bytes after the end');
        onEnd();
        return;
      }
      yield decodeWhole(payload, reader);
    }
  } finally {
    reader.close();
  }
}

function decodeWhole(payload: Buffer, reader: RecordReader): unknown {
  const input = new MCDataInput(payload);
  try {
    const value = decode(input);
    if (input.available() > 0) throw new DecoderException('the record is longer than its content');
    return value;
  } catch (error) {
    if (error instanceof DecoderException) throw reader.damage(error.message);
    throw error instanceof InputError ? reader.damage(error.reason) : error;
  }
}

function decode(input: MCDataInput): unknown {
  const type = input.readUByte();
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
    case RECORD.header:
    case RECORD.json:
      return parseJson(input.readString(LIMITS.fileBytes), '').value;
    default:
      throw new DecoderException(`${type} is not a type of record`);
  }
}
