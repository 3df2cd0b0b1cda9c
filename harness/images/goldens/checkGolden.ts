import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname } from 'node:path';
import { codeOf } from '../../base/errors/messageOf.js';
import { displayPath } from '../../base/files/displayPath.js';
import { cannotRead } from '../../base/files/readText.js';
import { cannotWrite } from '../../base/files/writeAtomically.js';
import type { Image } from '../Image.js';
import { PngError } from '../png/chunks.js';
import { decodePng } from '../png/decodePng.js';
import { encodePng } from '../png/encodePng.js';
import { matchesPng } from '../shortcuts/matchesPng.js';
import { compareImages, drawDiff } from './compareImages.js';
import type { Comparison, Leniency } from './compareImages.js';

/** Why a frame does not pass. */
export interface Mismatch {
  readonly reason: 'missing' | 'unreadable' | 'different';
  readonly message: string;
  readonly difference?: { readonly expected: Image; readonly comparison: Comparison };
}

/** The files that show a mismatch. */
export interface Evidence {
  readonly actual: string;
  readonly expected?: string;
  readonly diff?: string;
}

export function readGolden(file: string): Buffer | null {
  try {
    return readFileSync(file);
  } catch (error) {
    if (codeOf(error) === 'ENOENT') return null;
    throw cannotRead(displayPath(file), error);
  }
}

export function findMismatch(file: string, actual: Image, leniency: Leniency): Mismatch | null {
  const png = readGolden(file);
  if (!png) return { reason: 'missing', message: `the golden ${displayPath(file)} is missing` };
  try {
    if (matchesPng(png, actual)) return null;
    const expected = decodePng(png);
    const comparison = compareImages(expected, actual, leniency);
    if (comparison.matches) return null;
    const { pixels } = comparison;
    const [was, is] = [expected, actual].map(({ width, height }) => `${width}×${height}`);
    const sizes = was === is ? '' : `; the golden is ${was} and the frame is ${is}`;
    const message = `${pixels} ${pixels === 1 ? 'pixel differs' : 'pixels differ'} from ${displayPath(file)}${sizes}`;
    return { reason: 'different', message, difference: { expected, comparison } };
  } catch (error) {
    if (!(error instanceof PngError)) throw error;
    return { reason: 'unreadable', message: `the golden ${displayPath(file)} ${error.message}` };
  }
}

/** Writes `<stem>.actual.png` and, where there is a golden to compare, `.expected.png` and `.diff.png`. */
export function leaveEvidence(stem: string, actual: Image, { difference }: Mismatch): Evidence {
  const save = (role: string, image: Image): string => writePng(`${stem}.${role}.png`, image);
  if (!difference) return { actual: save('actual', actual) };
  return {
    expected: save('expected', difference.expected),
    actual: save('actual', actual),
    diff: save('diff', drawDiff(difference.expected, difference.comparison)),
  };
}

/** For output that can be made again; a golden is written atomically. */
export function writePng(file: string, image: Image): string {
  try {
    mkdirSync(dirname(file), { recursive: true });
    writeFileSync(file, encodePng(image));
  } catch (error) {
    throw cannotWrite(file, error);
  }
  return displayPath(file);
}
