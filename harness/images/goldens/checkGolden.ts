import { mkdirSync, writeFileSync } from 'node:fs';
import { dirname } from 'node:path';
import { displayPath } from '../../base/files/displayPath.js';
import { cannotWrite } from '../../base/files/writeAtomically.js';
import type { Image } from '../Image.js';
import { PngError, writeChunks } from '../png/chunks.js';
import type { Chunk } from '../png/chunks.js';
import { encodePng } from '../png/encodePng.js';
import type { Encoding } from '../png/encodePng.js';
import { PngImage } from '../png/PngImage.js';
import { matchesPng } from '../shortcuts/matchesPng.js';
import { toPng } from '../shortcuts/toPng.js';
import { decoded } from '../toImage.js';
import { compareImages } from './compareImages.js';
import type { Comparison, Leniency } from './compareImages.js';
import { drawDiff } from './drawDiff.js';
import { isOwnerChunk } from './ownerChunk.js';
import { readGolden } from './readGolden.js';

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

/** Throws a `Problem` if the frame is a damaged PNG, so such a frame never becomes a golden. */
export function findMismatch(file: string, actual: Image, leniency: Leniency): Mismatch | null {
  try {
    const png = readGolden(file);
    if (png) return findDifference(file, new PngImage(png), actual, leniency);
    decoded(actual);
    return { reason: 'missing', message: `the golden ${displayPath(file)} is missing` };
  } catch (error) {
    if (!(error instanceof PngError)) throw error;
    // The damage is the golden's only if the frame has none.
    decoded(actual);
    return { reason: 'unreadable', message: `the golden ${displayPath(file)} ${error.message}` };
  }
}

function findDifference(
  file: string,
  expected: PngImage,
  actual: Image,
  leniency: Leniency,
): Mismatch | null {
  if (matchesPng(expected, actual)) return null;
  const comparison = compareImages(expected.decode(), decoded(actual), leniency);
  if (comparison.matches) return null;
  const { pixels } = comparison;
  const [was, is] = [expected, actual].map(({ width, height }) => `${width}×${height}`);
  const sizes = was === is ? '' : `; the golden is ${was} and the frame is ${is}`;
  const message = `${pixels} ${pixels === 1 ? 'pixel differs' : 'pixels differ'} from ${displayPath(file)}${sizes}`;
  return { reason: 'different', message, difference: { expected, comparison } };
}

/** A PNG is kept as it came, at its own depth, so that the next one like it passes by its bytes. */
export function goldenBytes(image: Image, note?: Chunk): Buffer {
  const extra = note ? [note] : [];
  if (!(image instanceof PngImage)) return encodePng(image, { extra });
  return writeChunks(
    image.chunks.filter((chunk) => !isOwnerChunk(chunk)).toSpliced(-1, 0, ...extra),
  );
}

/** Writes `<stem>.actual.png` and, where there is a golden to compare, `.expected.png` and `.diff.png`. */
export function leaveEvidence(stem: string, actual: Image, { difference }: Mismatch): Evidence {
  const save = (role: string, image: Image): string =>
    writePng(`${stem}.${role}.png`, image, { hasty: true });
  if (!difference) return { actual: save('actual', actual) };
  return {
    expected: save('expected', difference.expected),
    actual: save('actual', actual),
    diff: save('diff', drawDiff(difference.expected, difference.comparison)),
  };
}

/** For output that can be made again; a golden is written atomically. */
export function writePng(file: string, image: Image, encoding?: Encoding): string {
  try {
    mkdirSync(dirname(file), { recursive: true });
    writeFileSync(file, toPng(image, encoding));
  } catch (error) {
    throw cannotWrite(file, error);
  }
  return displayPath(file);
}
