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
import type { Check } from './Ledger.js';
import { placeGolden } from './placeGolden.js';
import { mayWrite } from './snapshotRule.js';
import type { SnapshotRule } from './snapshotRule.js';

export interface GoldenOptions extends Leniency {
  /** Tells apart the goldens of one test; by default they are numbered. */
  readonly name?: string;
  /** `__goldens__` beside the test file by default. */
  readonly goldenDir?: string;
}

/** For a project on `@jest/globals`: `declare module 'expect' { interface Matchers<R> extends GoldenMatchers<R> {} }`. */
export interface GoldenMatchers<R> {
  toMatchGolden(options?: GoldenOptions | string): R;
}

/** What a runner knows of the test that makes a check. */
export interface GoldenCall extends SnapshotRule {
  readonly runner: 'Jest' | 'Vitest';
  readonly isNot: boolean;
  readonly rootDir: string;
  readonly testPath: string;
  /** The names of its suites and its own, with spaces between. */
  readonly testName: string;
  begin(label: string): Check;
}

const optionsForm = record({}, { name: frameName, goldenDir: string, ...leniency });

export interface Verdict {
  pass: boolean;
  message: () => string;
}

/** `toMatchGolden`, whichever runner calls it. */
export function matchGolden(
  call: GoldenCall,
  received: unknown,
  given: GoldenOptions | string = {},
): Verdict {
  if (call.isNot) throw new InputError('toMatchGolden cannot be used with .not.');
  const options = typeof given === 'string' ? { name: given } : given;
  try {
    optionsForm.check(options, NO_NAMES);
    return judge(call, toImage(received), options);
  } catch (error) {
    throw error instanceof Problem ? new InputError(`toMatchGolden: ${error.message}`) : error;
  }
}

function judge(call: GoldenCall, image: Image, options: GoldenOptions): Verdict {
  const { testPath, testName } = call;
  const label = [idFromName(testName), options.name].filter(Boolean).join('.');
  const key = `${testPath}/${label}`.toLowerCase();
  const check = call.begin(key);
  const name = check.number > 1 ? `${label}+${check.number}` : label;
  const place = placeGolden(call, name, options.goldenDir);

  const mismatch = findMismatch(place.read, image, options);
  if (!mismatch) {
    check.count('matched');
    return { pass: true, message: () => '' };
  }
  const { file, note } = place.claim();
  if (mayWrite(call, mismatch.reason)) {
    writeAtomically(file, goldenBytes(image, note));
    check.count(mismatch.reason === 'missing' ? 'added' : 'updated');
    return { pass: true, message: () => '' };
  }
  if (!call.isMeantToFail) check.count('unmatched');
  const command = call.runner.toLowerCase();
  const evidence = leaveEvidence(join(DEFAULT_OUTPUT, command, place.stem), image, mismatch);
  const lines = [
    mismatch.message,
    ...Object.entries(evidence).map((entry) => `  ${entry.join(': ')}`),
    `Run ${command} with -u to accept it.`,
  ];
  return { pass: false, message: () => lines.join('\n') };
}
