import { Problem, within } from '../base/errors/Problem.js';
import { either, listOf, record, rejectUnknownKeys } from '../base/values/compounds.js';
import { anything, finite, numberBetween, string } from '../base/values/scalars.js';
import { isList, isMap } from '../base/values/Value.js';
import type { Value, ValueMap } from '../base/values/Value.js';
import { wrongType } from '../base/values/ValueType.js';
import type { ValueType } from '../base/values/ValueType.js';
import type { Scope } from './Scope.js';

/** `{ read: PATH }` stands for what the path, or a remembered name, holds when the step plays. */
export const reading = record({ read: string }, { times: finite, plus: finite });

export function isReading(
  value: unknown,
): value is { read: string; times?: number; plus?: number } {
  return isMap(value) && 'read' in value;
}

const operand = either(isMap, reading, finite);

export const matcher = record(
  {},
  {
    near: operand,
    within: numberBetween(0, Number.MAX_VALUE),
    min: operand,
    max: operand,
    above: operand,
    below: operand,
    oneOf: listOf(anything),
    contains: listOf(anything),
  },
);

const MATCHER_KEYS = Object.keys(matcher.fields ?? {});

/** Whether a mapping, where a value of the type is expected, is a matcher and not that value. */
export function isMatcher(value: ValueMap, type: ValueType | undefined): boolean {
  return type?.openKeys !== true && MATCHER_KEYS.some((key) => key in value);
}

export function checkReading(value: unknown, scope: Scope, mustBeNumber: boolean): void {
  reading.check(value, scope);
  const { read, times, plus } = value as ValueMap;
  within('read', () => {
    if (mustBeNumber || times !== undefined || plus !== undefined)
      scope.requireNumber(read as string);
    else scope.typeOf(read as string);
  });
}

/** A value of the wrong type is left to fail when played; what cannot be meant is refused here. */
export function checkExpected(value: Value, type: ValueType | undefined, scope: Scope): void {
  if (type?.openKeys) return;
  if (isList(value)) {
    value.forEach((member, index) => within(index, () => checkExpected(member, type?.item, scope)));
  } else if (isReading(value)) checkReading(value, scope, false);
  else if (isMap(value)) checkMapping(value, type, scope);
  else if (typeof value === 'number' && !Number.isFinite(value))
    throw wrongType('"NaN", "Infinity" or "-Infinity" as a string', value);
  else if (type?.numeric && typeof value === 'string' && /^-?\d+,\d+$/.test(value))
    throw wrongType(type.label, value);
}

function checkMapping(value: ValueMap, type: ValueType | undefined, scope: Scope): void {
  if (isMatcher(value, type)) {
    checkMatcher(value, type, scope);
  } else if (type?.kind && 'ref' in value) {
    rejectUnknownKeys(value, ['ref']);
    const name = value.ref;
    if (name !== null && (typeof name !== 'string' || name.includes('.'))) {
      throw wrongType('the name that a step gave the object with "as"', name);
    }
    if (name !== null) within('ref', () => scope.kindAt(name));
  } else {
    if (!type?.fields && Object.keys(value).length === 0)
      throw new Problem('an empty mapping checks nothing.');
    rejectUnknownKeys(
      value,
      type?.fields ? Object.keys(type.fields) : [...MATCHER_KEYS, 'read', 'ref'],
      type?.fields ? 'key' : 'matcher',
    );
    if (!type?.fields) throw wrongType(type?.label ?? 'a plain value', value);
    for (const [key, member] of Object.entries(value))
      within(key, () => checkExpected(member, type.fields?.[key], scope));
  }
}

function checkMatcher(value: ValueMap, type: ValueType | undefined, scope: Scope): void {
  matcher.check(value, scope);
  if ('near' in value !== 'within' in value) throw new Problem('"near" and "within" go together.');
  for (const [key, member] of Object.entries(value)) {
    within(key, () => {
      if (isReading(member)) checkReading(member, scope, true);
      if (!isList(member)) return;
      if (member.length === 0) throw new Problem('an empty list checks nothing.');
      for (const each of member) checkExpected(each, key === 'oneOf' ? type : type?.item, scope);
    });
  }
}
