import { basename, dirname, join } from 'node:path';
import { InputError } from '../../harness/base/errors/InputError.js';
import { Problem } from '../../harness/base/errors/Problem.js';
import { writeAtomically } from '../../harness/base/files/writeAtomically.js';
import { record } from '../../harness/base/values/compounds.js';
import { string } from '../../harness/base/values/scalars.js';
import { NO_NAMES } from '../../harness/base/values/ValueType.js';
import { findMismatch, leaveEvidence } from '../../harness/images/goldens/checkGolden.js';
import type { Leniency } from '../../harness/images/goldens/compareImages.js';
import type { Image } from '../../harness/images/Image.js';
import { encodePng } from '../../harness/images/png/encodePng.js';
import { toImage } from '../../harness/images/toImage.js';
import { idFromName } from '../../harness/scenario/checkScenario.js';
import { frameName, leniency } from '../../harness/scenario/stepForms.js';
import { DEFAULT_OUTPUT } from '../options.js';
import { mayWrite } from './jestGlobals.js';
import type { MatcherState } from './jestGlobals.js';

export interface GoldenOptions extends Leniency {
  /** Tells apart the goldens of one test; by default they are numbered. */
  readonly name?: string;
  /** `__goldens__` beside the test file by default. */
  readonly goldenDir?: string;
}

const optionsForm = record({}, { name: frameName, goldenDir: string, ...leniency });

/** How often each name has been used in this test file, so that no two checks share a golden. */
const uses = new Map<string, number>();

/** `received` is a canvas, the bytes of a PNG, or `{ width, height, data }` in RGBA. */
export function toMatchGolden(
  this: MatcherState,
  received: unknown,
  given: GoldenOptions | string = {},
): { pass: boolean; message: () => string } {
  const { testPath = '', currentTestName = '', snapshotState } = this;
  if (this.isNot) throw new InputError('toMatchGolden cannot be used with .not.');
  const options = typeof given === 'string' ? { name: given } : given;
  const image = readInput(received, options);
  const label = [idFromName(currentTestName), options.name].filter(Boolean).join('.');
  const key = `${testPath}/${label}`.toLowerCase();
  const use = (uses.get(key) ?? 0) + 1;
  uses.set(key, use);
  const stem = join(basename(testPath), use > 1 ? `${label}+${use}` : label);
  const file = `${join(options.goldenDir ?? join(dirname(testPath), '__goldens__'), stem)}.png`;

  const mismatch = findMismatch(file, image, options);
  const isWritten = mismatch !== null && mayWrite(this, mismatch.reason);
  if (isWritten) writeAtomically(file, encodePng(image));
  const written = mismatch?.reason === 'missing' ? 'added' : 'updated';
  if (snapshotState) snapshotState[isWritten ? written : mismatch ? 'unmatched' : 'matched']++;
  if (!mismatch || isWritten) return { pass: true, message: () => '' };
  const evidence = Object.entries(
    leaveEvidence(join(DEFAULT_OUTPUT, 'jest', stem), image, mismatch),
  );
  const lines = [
    mismatch.message,
    ...evidence.map((entry) => `  ${entry.join(': ')}`),
    'Run jest with -u to accept it.',
  ];
  return { pass: false, message: () => lines.join('\n') };
}

function readInput(received: unknown, options: GoldenOptions): Image {
  try {
    optionsForm.check(options, NO_NAMES);
    return toImage(received);
  } catch (error) {
    throw error instanceof Problem ? new InputError(`toMatchGolden: ${error.message}`) : error;
  }
}
