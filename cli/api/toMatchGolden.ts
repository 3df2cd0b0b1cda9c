import { join } from 'node:path';
import { InputError } from '../../harness/base/errors/InputError.js';
import { Problem } from '../../harness/base/errors/Problem.js';
import { writeAtomically } from '../../harness/base/files/writeAtomically.js';
import { record } from '../../harness/base/values/compounds.js';
import { string } from '../../harness/base/values/scalars.js';
import { NO_NAMES } from '../../harness/base/values/ValueType.js';
import {
  findMismatch,
  goldenBytes,
  leaveEvidence,
} from '../../harness/images/goldens/checkGolden.js';
import type { Leniency } from '../../harness/images/goldens/compareImages.js';
import type { Image } from '../../harness/images/Image.js';
import { toImage } from '../../harness/images/toImage.js';
import { idFromName } from '../../harness/scenario/checkScenario.js';
import { frameName, leniency } from '../../harness/scenario/stepForms.js';
import { DEFAULT_OUTPUT } from '../options.js';
import { isMeantToFail, mayWrite, rootDirOf } from './jestGlobals.js';
import type { MatcherState } from './jestGlobals.js';
import { JestLedger } from './JestLedger.js';
import { placeGolden } from './placeGolden.js';

export interface GoldenOptions extends Leniency {
  /** Tells apart the goldens of one test; by default they are numbered. */
  readonly name?: string;
  /** `__goldens__` beside the test file by default. */
  readonly goldenDir?: string;
}

const optionsForm = record({}, { name: frameName, goldenDir: string, ...leniency });

interface Verdict {
  pass: boolean;
  message: () => string;
}

/** `received` is a canvas, the bytes of a PNG, or `{ width, height, data }` in RGBA. */
export function toMatchGolden(
  this: MatcherState,
  received: unknown,
  given: GoldenOptions | string = {},
): Verdict {
  if (this.isNot) throw new InputError('toMatchGolden cannot be used with .not.');
  const options = typeof given === 'string' ? { name: given } : given;
  try {
    optionsForm.check(options, NO_NAMES);
    return judge(this, toImage(received), options);
  } catch (error) {
    throw error instanceof Problem ? new InputError(`toMatchGolden: ${error.message}`) : error;
  }
}

function judge(state: MatcherState, image: Image, options: GoldenOptions): Verdict {
  const { testPath = '' } = state;
  const testName = state.currentConcurrentTestName?.() ?? state.currentTestName ?? '';
  const label = [idFromName(testName), options.name].filter(Boolean).join('.');
  const key = `${testPath}/${label}`.toLowerCase();
  const check = JestLedger.of(state).begin(key, state.currentTestIdentity?.());
  const name = check.number > 1 ? `${label}+${check.number}` : label;
  const place = placeGolden(testPath, name, rootDirOf(state), options.goldenDir);

  const mismatch = findMismatch(place.read, image, options);
  if (!mismatch) {
    check.count('matched');
    return { pass: true, message: () => '' };
  }
  const { file, note } = place.claim();
  if (mayWrite(state, mismatch.reason)) {
    writeAtomically(file, goldenBytes(image, note));
    check.count(mismatch.reason === 'missing' ? 'added' : 'updated');
    return { pass: true, message: () => '' };
  }
  if (!isMeantToFail(state)) check.count('unmatched');
  const evidence = leaveEvidence(join(DEFAULT_OUTPUT, 'jest', place.stem), image, mismatch);
  const lines = [
    mismatch.message,
    ...Object.entries(evidence).map((entry) => `  ${entry.join(': ')}`),
    'Run jest with -u to accept it.',
  ];
  return { pass: false, message: () => lines.join('\n') };
}
