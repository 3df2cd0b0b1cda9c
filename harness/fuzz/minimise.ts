import type { Step } from '../scenario/Step.js';
import { SubjectError } from '../subjects/Subject.js';
import type { Move } from './SequenceGenerator.js';
import { shrinkMoves } from './shrinkMoves.js';
import { playSteps } from './trials.js';
import type { Bench, Breach, Trial } from './trials.js';

export interface Suspect {
  readonly moves: readonly Move[];
  readonly breach: Breach;
  readonly trial: Trial;
  /** Whether another breach is the same fault. */
  readonly isSame: (other: Breach) => boolean;
}

/** The smallest form of a breach that can be found in the time. */
export async function minimise(
  { moves, breach, trial, isSame }: Suspect,
  deadline: number,
): Promise<Breach> {
  let smallest = breach;
  let lawsBroken: Set<string | undefined> | undefined;
  const stillFails = async (candidate: readonly Move[]): Promise<boolean> => {
    try {
      const { breaches } = await trial(candidate);
      const found = breaches.find(isSame);
      lawsBroken ??= new Set(breaches.map(({ clause }) => clause));
      // A smaller case that also breaks some other law would tell a muddier story.
      if (!found || breaches.some(({ clause }) => !lawsBroken?.has(clause))) return false;
      smallest = found;
      return true;
    } catch (error) {
      if (error instanceof SubjectError) return false;
      throw error;
    }
  };
  if (await stillFails(moves)) await shrinkMoves(moves, stillFails, deadline);
  return smallest;
}

/** Keeps only the check that fails, provided that the oracle, if any, passes that and the subject does not. */
export async function withOneCheck(
  breach: Breach,
  bench: Bench,
  oracle: Bench | null,
): Promise<readonly Step[]> {
  const { steps, path } = breach;
  const last = steps.at(-1);
  if (!last) return steps;
  const expected = 'expect' in last && path !== undefined ? last.expect[path] : undefined;
  const lean = [
    ...steps.slice(0, -1).filter((step) => !('expect' in step)),
    expected === undefined || path === undefined ? last : { expect: { [path]: expected } },
  ];
  const fails = (await playSteps(bench, lean))?.failures.some(({ step }) => step === lean.length);
  const isFair = !oracle || (await playSteps(oracle, lean))?.status === 'passed';
  return fails && isFair ? lean : steps;
}
