import { checkIn } from '../base/documents/Document.js';
import type { Document, Source } from '../base/documents/Document.js';
import { checkVersion } from '../base/documents/readDocuments.js';
import type { Place } from '../base/errors/InputError.js';
import { Problem, under, within } from '../base/errors/Problem.js';
import type { DataPath } from '../base/errors/Problem.js';
import { LIMITS } from '../base/limits.js';
import { emptiable, listOf, record, rejectUnknownKeys, tuple } from '../base/values/compounds.js';
import { boolean, matching, string, wholeNumber } from '../base/values/scalars.js';
import { isList } from '../base/values/Value.js';
import type { ValueMap } from '../base/values/Value.js';
import { NO_NAMES, wrongType } from '../base/values/ValueType.js';
import type { Catalogue } from './Catalogue.js';
import type { Header, Scenario } from './Scenario.js';
import type { Step } from './Step.js';
import { StepChecker } from './StepChecker.js';

export const permanentId = matching(
  'an id of up to 100 letters, digits, ".", "_" and "-"',
  /^[A-Za-z0-9][\w.-]{0,99}$/,
);

const metric = wholeNumber(0, 1000);

export const headerForm = record(
  { scrollproof: wholeNumber(1, 1), name: matching('a name that is not blank', /\S/) },
  {
    $schema: string,
    id: permanentId,
    description: string,
    covers: emptiable(listOf(string)),
    needs: emptiable(listOf(string)),
    screen: tuple(
      ['width', 'height'],
      wholeNumber(
        1,
        LIMITS.screenSide,
        `a screen side from 1 to the limit of ${LIMITS.screenSide}`,
      ),
    ),
    metrics: emptiable(
      record({}, { border: metric, barThickness: metric, wheelUnits: metric }),
      {},
    ),
    byLaws: boolean,
    pixelsPerCell: wholeNumber(1, 1000),
    since: wholeNumber(1, 1000),
  },
);

/** Throws an `InputError` unless the document is a scenario that can be played. */
export function checkScenario({ value, source }: Document, catalogue: Catalogue): Scenario {
  return checkIn(source, () => {
    checkVersion(value, 'scrollproof', 'a scenario');
    rejectUnknownKeys(value as ValueMap, [...Object.keys(headerForm.fields ?? {}), 'steps']);
    const { steps, ...header } = value as ValueMap;
    if (steps === undefined) throw new Problem('"steps" is missing.');
    if (!isList(steps))
      throw Object.assign(wrongType('a list of steps', steps), { path: ['steps'] });
    return checkParts(header, steps, source, catalogue);
  });
}

/** For a scenario that a program has built. */
export function scenarioFromData(data: unknown, catalogue: Catalogue, file = 'scenario'): Scenario {
  const locate = ([key, index]: DataPath): Place => ({
    file: key === 'steps' && typeof index === 'number' ? `${file}, step ${index + 1}` : file,
  });
  return checkScenario({ value: data, source: { file, locate } }, catalogue);
}

/** Throws a `Problem`. It goes through the steps once and keeps none. */
export function checkParts(
  written: unknown,
  steps: Iterable<unknown>,
  source: Source,
  catalogue: Catalogue,
): Scenario {
  const header = checkHeader(written, catalogue);
  const checker = new StepChecker(catalogue.kinds);
  let stepCount = 0;
  within('steps', () => {
    for (const step of steps) {
      try {
        checker.check(step);
      } catch (error) {
        throw under(stepCount, error);
      }
      stepCount++;
    }
    if (stepCount === 0) throw new Problem('the scenario has no steps.');
    checker.finish();
    for (const [id, index] of checker.policies) within(index, () => catalogue.require(id));
  });
  return {
    header,
    id: header.id ?? idFromName(header.name),
    steps: steps as Iterable<Step>,
    stepCount,
    kinds: [...checker.scope.kindsUsed],
    frames: checker.frames,
    source,
  };
}

export function checkHeader(written: unknown, catalogue: Catalogue): Header {
  checkVersion(written, 'scrollproof', 'a scenario');
  headerForm.check(written, NO_NAMES);
  const header = Object.fromEntries(
    Object.entries(written as ValueMap).filter(([, value]) => value !== null),
  ) as unknown as Header;
  const [width, height] = header.screen ?? [0, 0];
  if (width * height > LIMITS.screenPixels) {
    throw new Problem(`the screen has more than the limit of ${LIMITS.screenPixels} pixels.`, [
      'screen',
    ]);
  }
  within('needs', () => listOf(catalogue.kinds.capabilityName).check(header.needs ?? [], NO_NAMES));
  if (header.byLaws && !header.covers?.length)
    throw new Problem('"byLaws" needs the law in "covers".', ['byLaws']);
  header.covers?.forEach((id, index) =>
    within('covers', () => within(index, () => catalogue.require(id))),
  );
  return header;
}

/** Goldens are filed under this, so it must never change. The hash keeps apart names that read alike. */
export function idFromName(name: string): string {
  let hash = 0x811c9dc5;
  for (const byte of Buffer.from(name.normalize())) hash = Math.imul(hash ^ byte, 0x01000193);
  const words = name
    .normalize('NFKD')
    .replace(/\p{M}/gu, '')
    .toLowerCase()
    .match(/[a-z0-9]+/g) ?? ['scenario'];
  return `${words.join('-').slice(0, 60).replace(/-$/, '')}-${(hash >>> 0).toString(16).padStart(8, '0')}`;
}
