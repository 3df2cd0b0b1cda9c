import { InputError } from '../base/errors/InputError.js';
import { equalValues } from '../base/values/Value.js';
import type { Rules } from '../play/Rules.js';
import type { Scenario } from '../scenario/Scenario.js';
import type { Step } from '../scenario/Step.js';
import type { Subject } from '../subjects/Subject.js';
import { minimise, withOneCheck } from './minimise.js';
import { comparisonTrial, plainTrial, playSteps } from './trials.js';
import type { Bench, Breach, Trial } from './trials.js';

export interface Shrunk {
  readonly breach: Breach;
  readonly steps: readonly Step[];
  /** What told a smaller scenario that fails from one that is merely wrong. */
  readonly keptBy: 'the law' | 'the oracle' | 'the same values';
}

/** Shrinks the scenario's first failure. Goldens play no part: a smaller scenario has another picture. */
export async function shrinkScenario(
  scenario: Scenario,
  subject: Subject,
  oracle: Subject,
  rules: Rules,
  ms: number,
): Promise<Shrunk> {
  const bench: Bench = { subject, header: scenario.header, rules };
  const oracleBench = { ...bench, subject: oracle };
  const all = [...scenario.steps].filter((step) => !('frame' in step));
  const plain = plainTrial(bench);
  const [breach] = (await plain([all])).breaches;
  if (!breach) {
    throw new InputError(
      `it breaks no law and no expectation on ${subject.label}, so there is nothing to shrink.`,
      { file: scenario.source.file },
    );
  }
  const shrink = (
    steps: readonly Step[],
    trial: Trial,
    isSame: (other: Breach) => boolean,
  ): Promise<Breach> =>
    minimise({ moves: steps.map((step) => [step]), breach, trial, isSame }, bench, Date.now() + ms);

  if (breach.kind === 'law') {
    const smallest = await shrink(breach.steps, plain, ({ clause }) => clause === breach.clause);
    return { breach: smallest, steps: smallest.steps, keptBy: 'the law' };
  }
  const last = breach.steps.at(-1) ?? {};
  const isSameCheck = (other: Breach): boolean =>
    other.kind === 'expectation' &&
    other.path === breach.path &&
    checkOf(other) === checkOf(breach);
  if (
    'expect' in last &&
    breach.path !== undefined &&
    (await playSteps(oracleBench, breach.steps))?.failures.length === 0
  ) {
    const { path } = breach;
    const trial = comparisonTrial(bench, oracle, ({ scope }) =>
      [...scope.objects()].some(([name]) => path.startsWith(`${name}.`)) ? [path] : [],
    );
    const actions = breach.steps.filter((step) => !('expect' in step));
    // A matcher's slack is lost when the oracle's exact values take its place.
    const isExact =
      typeof breach.expected !== 'object' ||
      equalValues(breach.expected, (await trial([actions])).breaches[0]?.expected);
    if (isExact) {
      const smallest = await shrink(actions, trial, isSameCheck);
      return {
        breach: smallest,
        steps: await withOneCheck(smallest, bench, oracleBench),
        keptBy: 'the oracle',
      };
    }
  }
  const oraclePasses = (await playSteps(oracleBench, breach.steps))?.failures.length === 0;
  const fair: Trial = async (moves) =>
    !oraclePasses || (await playSteps(oracleBench, moves.flat()))?.failures.length === 0
      ? plain(moves)
      : { breaches: [], played: 0 };
  const hasSameValues = (other: Breach): boolean =>
    isSameCheck(other) &&
    equalValues(other.expected, breach.expected) &&
    equalValues(other.actual, breach.actual) &&
    other.message === breach.message;
  const smallest = await shrink(await withOneCheck(breach, bench, null), fair, hasSameValues);
  return { breach: smallest, steps: smallest.steps, keptBy: 'the same values' };
}

/** The call that failed, or the sort of step. */
function checkOf({ steps }: Breach): string {
  const last = steps.at(-1) ?? {};
  return 'call' in last ? String(last.call) : Object.keys(last).toSorted().join();
}
