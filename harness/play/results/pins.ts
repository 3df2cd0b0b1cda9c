import { abbreviate, showValue } from '../../base/values/showValue.js';
import { isList, isMap } from '../../base/values/Value.js';
import type { Value } from '../../base/values/Value.js';
import type { Failure, Result } from '../Result.js';

type Outline = Pick<Failure, 'kind' | 'message' | 'threw'>;

/** A wrong picture is listed apart, so that listing it does not also excuse a wrong value. */
export function clausesOf(failures: readonly Failure[]): string[] {
  return [
    ...new Set(failures.flatMap(({ kind, clauses }) => (kind === 'golden' ? ['golden'] : clauses))),
  ].toSorted();
}

/** Each failure in a line: its step, and what was found. It has no path, so it is the same on every machine. */
export function pinsOf({ failures }: Result): string[] {
  return failures.map((failure) => {
    const { step, kind, clauses, golden, actual, threw } = failure;
    if (golden)
      return `step ${step}: the golden is ${golden.reason}${golden.pixels === undefined ? '' : `, in ${golden.pixels} pixels`}`;
    const value =
      kind === 'expectation' && threw === undefined && actual !== undefined
        ? `: ${abbreviate(showValue(inKeyOrder(actual)))}`
        : '';
    return `step ${step}: ${wordsOf(clauses[0] ?? '', failure)}${value}`;
  });
}

/** An adapter's maps may come in another order each run, as Java's and Go's do. */
function inKeyOrder(value: Value): Value {
  if (isList(value)) return value.map(inKeyOrder);
  if (!isMap(value)) return value;
  const entries = Object.entries(value).toSorted(([a], [b]) => (a < b ? -1 : 1));
  return Object.fromEntries(entries.map(([key, member]) => [key, inKeyOrder(member)]));
}

function wordsOf(clause: string, { kind, message, threw }: Outline): string {
  if (threw !== undefined) return `threw ${threw}`;
  return kind === 'law' ? `${clause}, ${message}` : message;
}

export function withoutNumbers(words: string): string {
  return words.replace(/-?\d+(\.\d+)?(e[+-]\d+)?/g, '#');
}

/** The same words, whatever the step, the object, its axis and the numbers. A wrong value is told by its clause alone. */
export function isLike(pin: string, clause: string, failure: Outline): boolean {
  const outline = (words: string): string =>
    withoutNumbers(words.replace(/^step \d+: /, '').replace(/, \w+: (\w+ly, )?/, ' '));
  if (failure.kind !== 'law' && failure.threw === undefined) return !/^step \d+: threw /.test(pin);
  return outline(pin) === outline(wordsOf(clause, failure));
}
