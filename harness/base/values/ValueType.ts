import { Problem } from '../errors/Problem.js';
import { quote } from './showValue.js';
import type { Value, ValueMap } from './Value.js';

/** The names that a scenario has defined so far. Each method throws a `Problem`. */
export interface Names {
  /** The path must lead to an object of one of the kinds. */
  requireObject(path: string, kinds: readonly string[]): void;
  /** The path must lead to a number. */
  requireNumber(path: string): void;
  useVariable(name: string): void;
}

/** The live objects of a scenario being played on the reference. */
export interface Objects {
  lookUp(path: string): unknown;
  nameOf(object: unknown): string | null;
  variable(name: string): number;
}

/** One type of argument or result: how it is written, checked and given to the core. */
export interface ValueType<T = unknown> {
  /** Completes "expected …". */
  readonly label: string;
  readonly schema: ValueMap;
  readonly numeric?: boolean;
  /** Set for an object: the kind whose members a path may go on to. */
  readonly kind?: string;
  /** For lists and records: the types of their members. */
  readonly item?: ValueType;
  readonly fields?: Readonly<Record<string, ValueType>>;
  /** Its keys are data, so a mapping expected of it is never taken for a matcher. */
  readonly openKeys?: boolean;
  check(value: unknown, names: Names): void;
  /** `value` has passed `check`. */
  decode(value: Value, objects: Objects): T;
  encode(value: T, objects: Objects): Value;
  /** The usual spelling of an expected value that has several. */
  canonical?(value: Value): Value;
}

export function wrongType(label: string, value: unknown): Problem {
  const decimalComma = typeof value === 'string' && /^-?\d+,\d+$/.test(value);
  const quoted = typeof value === 'string' && value.trim() !== '' && Number.isFinite(Number(value));
  let hint = '';
  if (decimalComma)
    hint = ` That looks like a decimal comma: did you mean ${value.replace(',', '.')}?`;
  else if (quoted && /number/.test(label)) hint = ` Did you mean ${value}, without quotes?`;
  else if (value === null && label.startsWith('a list,')) hint = ' An empty list is written [].';
  return new Problem(`expected ${label}, but found ${quote(value)}.${hint}`);
}

const noNames = (): never => {
  throw new Problem('objects and variables cannot be used here.');
};

/** For data that stands outside a scenario. */
export const NO_NAMES: Names = {
  requireObject: noNames,
  requireNumber: noNames,
  useVariable: noNames,
};
export const NO_OBJECTS: Objects = { lookUp: noNames, nameOf: noNames, variable: noNames };

export function parseAs<T>(type: ValueType<T>, value: unknown): T {
  type.check(value, NO_NAMES);
  return type.decode(value as Value, NO_OBJECTS);
}
