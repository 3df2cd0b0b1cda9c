import * as fc from 'fast-check';
import type { Arbitrary } from 'fast-check';
import { INT_MAX, INT_MIN } from '../../core/numbers.js';
import type { Value } from '../../harness/base/values/Value.js';
import type { Move } from '../../harness/fuzz/SequenceGenerator.js';
import type { Capability } from '../../harness/scenario/capabilities.js';
import { KEYS } from '../../harness/scenario/sprec/format.js';
import type { Step } from '../../harness/scenario/Step.js';
import type { SubjectInfo } from '../../harness/subjects/protocol/messages.js';

export type Weighted<T> = readonly [weight: number, arbitrary: Arbitrary<T>];

export function between(min: number, max: number): Arbitrary<number> {
  return fc.integer({ min, max });
}

export function weighted<T>(...choices: Weighted<T>[]): Arbitrary<T> {
  return fc.oneof(
    ...choices
      .filter(([weight]) => weight > 0)
      .map(([weight, arbitrary]) => ({ weight, arbitrary })),
  );
}

/** Mostly small, and often at or next to a 32-bit limit. */
export const int32 = weighted(
  [6, between(-50, 320)],
  [2, fc.constantFrom(-1, 0, 1, 2)],
  [2, fc.constantFrom(INT_MIN, INT_MIN + 1, -(2 ** 30), 2 ** 30, INT_MAX - 1, INT_MAX)],
  [1, between(INT_MIN, INT_MAX)],
);

export const key = fc.constantFrom(...KEYS);

/** A move of one call, followed by fixed steps. */
export function call(
  method: string,
  args: readonly Arbitrary<Value>[],
  ...after: Step[]
): Arbitrary<Move> {
  return fc
    .tuple(...args)
    .map((values) => [{ call: method, ...(values.length > 0 && { args: values }) }, ...after]);
}

export function one(step: Arbitrary<Step>): Arbitrary<Move> {
  return step.map((made) => [made]);
}

/** The moves that set the scene, and then up to `most` others. */
export function sequence(
  start: Arbitrary<Move[]>,
  move: Arbitrary<Move>,
  most: number,
): Arbitrary<Move[]> {
  return fc
    .tuple(start, fc.array(move, { minLength: 2, maxLength: most, size: 'max' }))
    .map(([first, rest]) => [...first, ...rest]);
}

/** Gives a weight, or 0 unless every subject has every one of the capabilities. */
export function weigher(
  subjects: readonly SubjectInfo[],
): (weight: number, ...needed: Capability[]) => number {
  return (weight, ...needed) =>
    subjects.every(({ capabilities }) => needed.every((each) => capabilities.includes(each)))
      ? weight
      : 0;
}

/** The latest step that did something. */
export function lastAction(steps: readonly Step[]): Step {
  return steps.findLast((step) => !('expect' in step) && !('tick' in step)) ?? { tick: 0 };
}

export function methodOf(step: Step): string {
  return 'call' in step ? step.call.slice(step.call.lastIndexOf('.') + 1) : '';
}

/** What the oracle said of a path, at each check in turn. */
export function history(steps: readonly Step[], path: string): Value[] {
  return steps.flatMap((step) =>
    'expect' in step && step.expect[path] !== undefined ? [step.expect[path]] : [],
  );
}
