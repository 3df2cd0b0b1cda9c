import type { Value } from '../base/values/Value.js';
import { inCells, PIXELS_PER_CELL } from '../scenario/inCells.js';
import type { KindTable } from '../scenario/kinds/KindTable.js';
import { splitPath } from '../scenario/splitPath.js';
import type { CallStep, Step } from '../scenario/Step.js';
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
  { subject, rules }: Bench,
  deadline: number,
): Promise<Breach> {
  let smallest = breach;
  let lawsBroken: Set<string | undefined> | undefined;
  const stillFails = async (candidate: readonly Move[]): Promise<boolean> => {
    try {
      const { breaches } = await trial(candidate);
      // A size that is degenerate would make the finding a minor one.
      const found = breaches.find((other) => isSame(other) && other.minor === breach.minor);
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
  const isCells = (await subject.connect()).metrics.unit === 'cell';
  const ordinary = (step: Step): readonly Value[] | undefined => {
    const args = sampleArguments(step, breach.steps, rules.catalogue.kinds);
    return args && isCells ? (inCells({ call: '', args }, PIXELS_PER_CELL) as CallStep).args : args;
  };
  if (await stillFails(moves)) await shrinkMoves(moves, stillFails, deadline, ordinary);
  return smallest;
}

/** By the kind that made the object which a step calls. */
function sampleArguments(
  step: Step,
  all: readonly Step[],
  kinds: KindTable,
): readonly Value[] | undefined {
  if ('new' in step) return kinds.named(step.new).construct?.sample;
  const [target, method = ''] = 'call' in step ? splitPath(step.call) : [];
  const maker = all.find((each) => 'new' in each && each.as === target);
  return maker && 'new' in maker ? kinds.named(maker.new).methods.get(method)?.sample : undefined;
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
