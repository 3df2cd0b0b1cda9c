import { isMatcher } from '../scenario/expected.js';
import { isList, isMap } from '../base/values/Value.js';
import type { Value, ValueMap } from '../base/values/Value.js';
import type { ValueType } from '../base/values/ValueType.js';

/** `expected` may hold matchers; its readings have been replaced by their values. */
export function matches(
  expected: Value,
  actual: Value | undefined,
  type: ValueType | undefined,
): boolean {
  if (isList(expected)) {
    const item = type?.openKeys ? type : type?.item;
    return (
      isList(actual) &&
      actual.length === expected.length &&
      expected.every((each, at) => matches(each, actual[at], item))
    );
  }
  if (!isMap(expected)) {
    const usual = (value: Value): Value => type?.canonical?.(value) ?? value;
    return actual !== undefined && usual(expected) === usual(actual);
  }
  if (isMatcher(expected, type)) return satisfies(expected, actual, type);
  const members = Object.entries(expected);
  if (!isMap(actual) || Object.keys(actual).length !== members.length) return false;
  return members.every(([key, each]) =>
    matches(each, actual[key], type?.openKeys ? type : type?.fields?.[key]),
  );
}

function satisfies(
  matcher: ValueMap,
  actual: Value | undefined,
  type: ValueType | undefined,
): boolean {
  const number = typeof actual === 'number' ? actual : NaN;
  return Object.entries(matcher).every(([key, operand]) => {
    const limit = typeof operand === 'number' ? operand : NaN;
    const options = isList(operand) ? operand : [];
    switch (key) {
      case 'near':
        return Math.abs(number - limit) <= Number(matcher.within);
      case 'min':
        return number >= limit;
      case 'max':
        return number <= limit;
      case 'above':
        return number > limit;
      case 'below':
        return number < limit;
      case 'oneOf':
        return options.some((option) => matches(option, actual, type));
      case 'contains':
        return options.every((piece) => holds(actual, piece, type));
      default:
        return key === 'within';
    }
  });
}

function holds(whole: Value | undefined, piece: Value, type: ValueType | undefined): boolean {
  if (typeof whole === 'string') return typeof piece === 'string' && whole.includes(piece);
  return isList(whole) && whole.some((member) => matches(piece, member, type?.item));
}
