import type { AreaNote, Failure, Result } from '../../harness/play/Result.js';
import { UNDECIDED } from '../../harness/play/Result.js';
import { withoutObject } from '../../harness/play/results/withoutObject.js';

/** By the real clock a play may go wrong, so a suspicion gets a second one. */
const ATTEMPTS = 2;

/** What a witness has shown. */
export interface Testimony {
  /** The suspected failure, as it showed this time, and the acts that led to it. */
  readonly shown?: { readonly failure: Failure } & Pick<AreaNote, 'picture' | 'witness'>;
  /** Why it could not be played to its end. */
  readonly obstacle?: string | undefined;
  /** All that it broke on its way. */
  readonly failures: readonly Failure[];
}

export interface Weighed {
  readonly results: Result[];
  readonly undecided: string[];
}

interface Sighting {
  /** Of its result. */
  readonly at: number;
  readonly failure: Failure;
}

/** Failures that one witness stands for. */
export function suspicionOf({ code, clauses, values, threw, minor }: Failure): string {
  return JSON.stringify([threw ?? [code, clauses[0], values?.axis, values?.end], minor === true]);
}

/** Each sort of failure is told only if a witness shows it. The rest are taken out of the results. */
export async function weighSuspicions(
  suspects: readonly Result[],
  isStrict: boolean,
  playWitness: (at: number, suspect: Failure) => Promise<Testimony>,
): Promise<Weighed> {
  const results = [...suspects];
  const isFirst = ({ at, failure }: Sighting): number =>
    Number(suspects[at]?.failures[0] === failure);
  const sightings = suspects
    .flatMap(({ failures }, at) => failures.map((failure) => ({ at, failure })))
    .toSorted((a, b) => isFirst(b) - isFirst(a) || a.failure.step - b.failure.step);
  const proven = new Set<string>();
  const undecided: string[] = [];
  for (const suspicion of new Set(sightings.map(({ failure }) => suspicionOf(failure)))) {
    const own = sightings.filter(({ failure }) => suspicionOf(failure) === suspicion);
    const [first] = own as [Sighting];
    // What only ever follows another failure needs no steps and no picture of its own.
    if (!isFirst(first) && proven.has(suspicion)) continue;
    let obstacle: string | undefined;
    for (let attempt = 0; attempt < ATTEMPTS; attempt++) {
      const { at, failure } = own[attempt] ?? first;
      const { shown, failures, ...rest } = await playWitness(at, failure);
      ({ obstacle } = rest);
      for (const each of failures) proven.add(suspicionOf(each));
      if (!shown) continue;
      proven.add(suspicion);
      results[at] = withTestimony(results[at] as Result, failure, shown);
      break;
    }
    const { page, selector } = suspects[first.at]?.area ?? {};
    if (!proven.has(suspicion))
      undecided.push(
        `${page} ${selector}: ${first.failure.clauses[0]}: ${withoutObject(first.failure)}${obstacle ? ` (no witness, since ${obstacle})` : ''}`,
      );
  }
  return { results: results.map((result) => withOnly(proven, result, isStrict)), undecided };
}

/** The failure keeps its place in the scenario, and takes the numbers that the witness met. */
function withTestimony(
  result: Result,
  suspect: Failure,
  { failure, ...files }: NonNullable<Testimony['shown']>,
): Result {
  const { message, values, actual, witness } = failure;
  const told = { ...suspect, message, values, ...(actual !== undefined && { actual }), witness };
  const { area } = result;
  return {
    ...result,
    failures: result.failures.map((each) => (each === suspect ? told : each)),
    ...(area && !area.witness && { area: { ...area, ...files } }),
  };
}

function withOnly(proven: ReadonlySet<string>, result: Result, isStrict: boolean): Result {
  const failures = result.failures.filter((failure) => proven.has(suspicionOf(failure)));
  if (failures.length === result.failures.length) return result;
  const { steps: _steps, ...rest } = result;
  if (failures.length === 0) return { ...rest, failures, status: 'unsupported', reason: UNDECIDED };
  return {
    ...rest,
    failures,
    status: isStrict || failures.some(({ minor }) => !minor) ? 'failed' : 'differed',
  };
}
