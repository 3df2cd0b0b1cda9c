import { extensionOf } from '../base/documents/readDocuments.js';
import { InputError } from '../base/errors/InputError.js';
import { writeAtomically } from '../base/files/writeAtomically.js';
import { showValue } from '../base/values/showValue.js';
import { toJson } from '../base/values/toJson.js';
import { SCENARIO_EXTENSIONS } from './findScenarioFiles.js';
import type { Header } from './Scenario.js';
import { encodeRecording } from './sprec/RecordingEncoder.js';
import type { Step } from './Step.js';

const BATCH = 4096;

export function requireScenarioExtension(file: string): void {
  if (SCENARIO_EXTENSIONS.includes(extensionOf(file))) return;
  throw new InputError(`the name must end in one of ${SCENARIO_EXTENSIONS.join(', ')}.`, { file });
}

/** In the format that the extension names, a few steps at a time. */
export function writeScenario(file: string, header: Header, steps: Iterable<Step>): void {
  requireScenarioExtension(file);
  const extension = extensionOf(file);
  if (extension === '.sprec') writeAtomically(file, encodeRecording(header, steps));
  else if (extension.startsWith('.json'))
    writeAtomically(file, batched(jsonPieces(header, steps, extension === '.json')));
  else writeAtomically(file, batched(yamlPieces(header, steps)));
}

export function* yamlPieces(header: Header, steps: Iterable<Step>): Generator<string> {
  for (const [key, value] of Object.entries(header)) {
    if (value === undefined) continue;
    const isSentence =
      typeof value === 'string' && /^[A-Za-z][\w,.'()-]*( [\w,.'()-]+)+$/.test(value);
    yield `${key}: ${isSentence ? value : showValue(value)}\n`;
  }
  yield 'steps:\n';
  for (const step of steps) {
    const text = showValue(step);
    yield `  - ${Object.keys(step).length === 1 ? text.slice(2, -2) : text}\n`;
  }
}

function* jsonPieces(
  header: Header,
  steps: Iterable<Step>,
  stepPerLine: boolean,
): Generator<string> {
  const lineBreak = stepPerLine ? '\n' : '';
  yield `${toJson(header).slice(0, -1)},"steps":[`;
  let separator = '';
  for (const step of steps) {
    yield `${separator}${lineBreak}${toJson(step)}`;
    separator = ',';
  }
  yield `${lineBreak}]}\n`;
}

function* batched(pieces: Iterable<string>): Generator<string> {
  const batch: string[] = [];
  for (const piece of pieces) if (batch.push(piece) >= BATCH) yield batch.splice(0).join('');
  yield batch.join('');
}
