import * as fc from 'fast-check';
import type { Rules } from '../play/Rules.js';
import { turnEventLoop } from '../play/turnEventLoop.js';
import type { Step } from '../scenario/Step.js';
import { SubjectError } from '../subjects/Subject.js';
import type { Subject } from '../subjects/Subject.js';
import { minimise, withOneCheck } from './minimise.js';
import type { Move, SequenceGenerator } from './SequenceGenerator.js';
import { comparisonTrial, lawTrial, playSteps, TrialError } from './trials.js';
import type { Bench, Breach, Trial } from './trials.js';

export interface Budget {
  readonly runs: number;
  readonly steps: number;
  /** For the search; shrinking has its own. */
  readonly ms: number;
  readonly shrinkMs: number;
  readonly failures: number;
}

export interface FuzzJob {
  readonly subject: Subject;
  readonly oracle: Subject;
  readonly generators: readonly SequenceGenerator[];
  readonly rules: Rules;
  readonly seed: number;
  readonly budget: Budget;
  /** Whether a failure is known already, and so passed over. */
  readonly isExpected?: ((clause: string, breach: Breach) => boolean) | undefined;
  readonly onShrink?: (clause: string) => void;
  readonly onProgress?: (runs: number, steps: number) => void;
}

/** The first failure of one clause, shrunk. */
export interface Found {
  readonly clause: string;
  readonly minor: boolean;
  /** The edition of the suite that brought the law. */
  readonly since: number;
  readonly message: string;
  readonly steps: readonly Step[];
  readonly run: number;
  /** Whether the shrunk scenario failed again when it was played once more. */
  readonly repeats: boolean;
  readonly ranOutOfTime: boolean;
}

export interface FuzzResult {
  readonly runs: number;
  readonly steps: number;
  readonly found: readonly Found[];
  /** How many runs failed each clause, and how many were passed over for it. */
  readonly hits: ReadonlyMap<string, number>;
  readonly passedOver: ReadonlyMap<string, number>;
  /** Runs in which an adapter crashed, stuck or garbled. */
  readonly errors: readonly { readonly message: string; readonly steps: readonly Step[] }[];
}

const MAX_ERRORS = 3;

export async function fuzzSubject(job: FuzzJob): Promise<FuzzResult> {
  const { subject, oracle, rules, budget } = job;
  const infos = [await subject.connect(), await oracle.connect()];
  const bench: Bench = { subject, rules, header: { scrollproof: 1, name: 'fuzz' } };
  const arms = job.generators.flatMap((generator) => {
    const { compared } = generator;
    const trial: Trial = compared
      ? comparisonTrial(bench, oracle, ({ scope }) =>
          compared([...scope.objects()].map(([name]) => name)),
        )
      : lawTrial(bench);
    const arm = {
      generator,
      trial,
      sequences: generator.sequences(compared ? infos : infos.slice(0, 1)),
    };
    return Array.from({ length: generator.turns ?? 1 }, () => arm);
  });
  const result = {
    runs: 0,
    steps: 0,
    found: [] as Found[],
    hits: new Map<string, number>(),
    passedOver: new Map<string, number>(),
    errors: [] as FuzzResult['errors'][number][],
  };
  let deadline = Date.now() + budget.ms;

  const handle = async (
    { generator, trial }: (typeof arms)[number],
    moves: readonly Move[],
    breach: Breach,
  ): Promise<void> => {
    const clauseOf = (each: Breach): string => each.clause ?? generator.clauseFor(each.steps, each);
    const clause = clauseOf(breach);
    const binds = breach.kind === 'law' || rules.catalogue.binds([clause], infos[0]?.heldTo);
    const tally = binds && !job.isExpected?.(clause, breach) ? result.hits : result.passedOver;
    tally.set(clause, (tally.get(clause) ?? 0) + 1);
    if (
      tally !== result.hits ||
      result.found.some((found) => found.clause === clause && (!found.minor || breach.minor))
    )
      return;
    job.onShrink?.(clause);
    const started = Date.now();
    const isSame = (other: Breach): boolean =>
      other.kind === breach.kind && clauseOf(other) === clause && !job.isExpected?.(clause, other);
    const smallest = await minimise(
      { moves, breach, trial, isSame },
      bench,
      started + budget.shrinkMs,
    );
    const steps = await withOneCheck(
      smallest,
      bench,
      generator.compared ? { ...bench, subject: oracle } : null,
    );
    const again = (await playSteps(bench, steps))?.failures.find(
      ({ step }) => step === steps.length,
    );
    const values = smallest.kind === 'expectation' && smallest.expected !== undefined;
    const message =
      smallest.message +
      (values
        ? `: ${JSON.stringify(smallest.actual)}, not ${JSON.stringify(smallest.expected)}`
        : '');
    // A minor finding gives way to a worse one of its clause.
    result.found = result.found.filter((found) => found.clause !== clause);
    result.found.push({
      clause,
      minor: breach.minor === true,
      since: smallest.since ?? 1,
      message,
      steps,
      run: result.runs,
      repeats: again !== undefined,
      ranOutOfTime: Date.now() > started + budget.shrinkMs,
    });
    deadline += Date.now() - started;
  };

  const isSpent = (): boolean =>
    result.runs >= budget.runs ||
    result.steps >= budget.steps ||
    Date.now() >= deadline ||
    result.found.length >= budget.failures ||
    result.errors.length >= MAX_ERRORS;
  for (let arm = arms[0]; arm && !isSpent(); arm = arms[result.runs % arms.length]) {
    // Each run has a seed of its own, so the same seed gives the same runs whatever the budget.
    const seed = Math.imul(job.seed, 0x9e3779b1) ^ Math.imul(++result.runs, 0x85ebca6b);
    const [moves = []] = fc.sample(arm.sequences, { seed, numRuns: 1, unbiased: true });
    try {
      const { breaches, played } = await arm.trial(moves);
      result.steps += played;
      // What breaks after one law may only follow from that, and will turn up alone if it does not.
      const isKnown = (breach: Breach): boolean =>
        breach.minor === true || job.isExpected?.(breach.clause ?? '', breach) === true;
      const cause = breaches.findIndex((breach) => !isKnown(breach));
      for (const breach of cause < 0 ? breaches : breaches.slice(0, cause + 1))
        if (result.found.length < budget.failures) await handle(arm, moves, breach);
    } catch (error) {
      if (!(error instanceof SubjectError)) throw error;
      result.errors.push({
        message: error.message,
        steps: error instanceof TrialError ? error.steps : moves.flat(),
      });
    }
    job.onProgress?.(result.runs, result.steps);
    await turnEventLoop();
  }
  return result;
}
