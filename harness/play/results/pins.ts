import { abbreviate, showValue } from '../../base/values/showValue.js';
import { isList, isMap } from '../../base/values/Value.js';
import type { Value } from '../../base/values/Value.js';
import { messageFrom } from '../../base/wording.js';
import type { Wording } from '../../base/wording.js';
import type { Failure, Result } from '../Result.js';

export type Outline = Pick<Failure, 'kind' | 'message' | 'threw' | 'code' | 'values'>;

const THREW = /^step \d+: threw /;

/** A wrong picture is listed apart, so that listing it does not also excuse a wrong value. */
export function clausesOf(failures: readonly Failure[]): string[] {
  return [
    ...new Set(failures.flatMap(({ kind, clauses }) => (kind === 'golden' ? ['golden'] : clauses))),
  ].toSorted();
}

/** Each failure in a line: its step, its code and its values. It has no path, so it is the same on every machine. */
export function codePinsOf({ failures }: Pick<Result, 'failures'>): string[] {
  return failures.map((failure) => {
    const { step, kind, clauses, code, values = {}, threw } = failure;
    // An error's message is the library's, and may name its files and lines.
    if (threw !== undefined) return `step ${step}: threw ${threw}`;
    const pairs = Object.entries(values).map(([name, value]) => ` ${name}=${showValue(value)}`);
    const clause = kind === 'law' ? `${clauses[0]} ` : '';
    return `step ${step}: ${clause}${code}${pairs.toSorted().join('')}${wrongValueOf(failure)}`;
  });
}

/** As version 2 of expected failures pins them: by the sentences that were released with it. */
export function wordPinsOf({ failures }: Pick<Result, 'failures'>, released: Wording): string[] {
  return failures.map((failure) => {
    const { step, clauses, golden } = failure;
    if (golden)
      return `step ${step}: the golden is ${golden.reason}${golden.pixels === undefined ? '' : `, in ${golden.pixels} pixels`}`;
    return `step ${step}: ${wordsOf(clauses[0] ?? '', failure, released)}${wrongValueOf(failure)}`;
  });
}

/** What the second release would have said. */
export function releasedMessageOf(
  { code, values = {}, message }: Outline,
  released: Wording,
): string {
  return code !== undefined && code in released ? messageFrom({ code, values }, released) : message;
}

export function withoutNumbers(words: string): string {
  return words.replace(/-?\d+(\.\d+)?(e[+-]\d+)?/g, '#');
}

/** The code, with the values that are words. */
export function sortOf({ code, values = {} }: Outline): string {
  const words = Object.entries(values).filter(([, value]) => typeof value === 'string');
  return withoutNumbers(JSON.stringify([code, words.toSorted(([a], [b]) => (a < b ? -1 : 1))]));
}

/** The same code and words, whatever the step, the object, its axis and the numbers. A wrong value is told by its clause alone. */
export function isLikeCodePin(pin: string, clause: string, failure: Outline): boolean {
  if (isWrongValue(failure)) return !THREW.test(pin);
  const outline = (line = ''): string => withoutNumbers(line.replace(/ (object|axis)=\S+/g, ''));
  const failures = [{ ...failure, clauses: [clause], step: 0, stepText: '' }];
  return outline(pin) === outline(codePinsOf({ failures })[0]);
}

/** Likewise for a pin of version 2. */
export function isLikeWordPin(
  pin: string,
  clause: string,
  failure: Outline,
  released: Wording,
): boolean {
  if (isWrongValue(failure)) return !THREW.test(pin);
  const outline = (words: string): string =>
    withoutNumbers(words.replace(/^step \d+: /, '').replace(/, \w+: (\w+ly, )?/, ' '));
  return outline(pin) === outline(wordsOf(clause, failure, released));
}

function isWrongValue({ kind, threw }: Outline): boolean {
  return kind !== 'law' && threw === undefined;
}

function wrongValueOf({ kind, threw, actual }: Failure): string {
  return kind === 'expectation' && threw === undefined && actual !== undefined
    ? `: ${abbreviate(showValue(inKeyOrder(actual)))}`
    : '';
}

/** An adapter's maps may come in another order each run, as Java's and Go's do. */
function inKeyOrder(value: Value): Value {
  if (isList(value)) return value.map(inKeyOrder);
  if (!isMap(value)) return value;
  const entries = Object.entries(value).toSorted(([a], [b]) => (a < b ? -1 : 1));
  return Object.fromEntries(entries.map(([key, member]) => [key, inKeyOrder(member)]));
}

function wordsOf(clause: string, failure: Outline, released: Wording): string {
  if (failure.threw !== undefined) return `threw ${failure.threw}`;
  const message = releasedMessageOf(failure, released);
  return failure.kind === 'law' ? `${clause}, ${message}` : message;
}
