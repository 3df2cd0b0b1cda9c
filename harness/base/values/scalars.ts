import { INT_MAX, INT_MIN } from '../../../core/numbers.js';
import { Problem } from '../errors/Problem.js';
import { suggest } from '../errors/suggest.js';
import { quote } from './showValue.js';
import type { Value, ValueMap } from './Value.js';
import { wrongType } from './ValueType.js';
import type { ValueType } from './ValueType.js';

/** A type that the core takes just as it is written. */
export function plain<T extends Value>(
  label: string,
  schema: ValueMap,
  accepts: (value: unknown) => boolean,
): ValueType<T> {
  return {
    label,
    schema,
    check(value) {
      if (!accepts(value)) throw wrongType(label, value);
    },
    decode: (value) => value as T,
    encode: (value) => value,
  };
}

export function wholeNumber(minimum: number, maximum: number, label?: string): ValueType<number> {
  const accepts = (value: unknown): boolean =>
    typeof value === 'number' && Number.isInteger(value) && value >= minimum && value <= maximum;
  const schema = { type: 'integer', minimum, maximum };
  return {
    ...plain<number>(label ?? `a whole number from ${minimum} to ${maximum}`, schema, accepts),
    numeric: true,
  };
}

export function numberBetween(minimum: number, maximum: number): ValueType<number> {
  const accepts = (value: unknown): boolean =>
    typeof value === 'number' && value >= minimum && value <= maximum;
  const schema = { type: 'number', minimum, maximum };
  return {
    ...plain<number>(`a number from ${minimum} to ${maximum}`, schema, accepts),
    numeric: true,
  };
}

export function matching(label: string, pattern: RegExp): ValueType<string> {
  const accepts = (value: unknown): boolean => typeof value === 'string' && pattern.test(value);
  return plain(label, { type: 'string', pattern: pattern.source }, accepts);
}

export const int = wholeNumber(INT_MIN, INT_MAX, 'a 32-bit whole number');
export const count = wholeNumber(0, Number.MAX_SAFE_INTEGER, 'a whole number, 0 or more');
export const finite: ValueType<number> = {
  ...plain<number>('a number', { type: 'number' }, Number.isFinite),
  numeric: true,
};
export const boolean = plain<boolean>(
  'true or false',
  { type: 'boolean' },
  (value) => typeof value === 'boolean',
);
export const string = plain<string>(
  'a string',
  { type: 'string' },
  (value) => typeof value === 'string',
);
export const anything: ValueType<Value> = {
  ...plain('any value', {}, (value) => value !== undefined),
  openKeys: true,
};

const NOT_FINITE = ['NaN', 'Infinity', '-Infinity'];

/** JSON has no NaN or infinities, so these are strings. */
export const double: ValueType<number> = {
  label: 'a number',
  schema: { anyOf: [{ type: 'number' }, { enum: NOT_FINITE }] },
  numeric: true,
  check(value) {
    if (!Number.isFinite(value) && !NOT_FINITE.some((word) => word === value))
      throw wrongType('a number', value);
  },
  decode: Number,
  encode: (value) => (Number.isFinite(value) ? value : String(value)),
};

export const long: ValueType<bigint> = {
  label: 'a 64-bit integer as a decimal string',
  schema: { type: ['string', 'integer'], pattern: '^-?\\d+$' },
  check(value) {
    const digits = Number.isSafeInteger(value) ? String(value) : value;
    const isInteger = typeof digits === 'string' && /^-?\d{1,19}$/.test(digits);
    if (!isInteger || BigInt.asIntN(64, BigInt(digits)) !== BigInt(digits))
      throw wrongType(long.label, value);
  },
  decode: (value) => BigInt(value as string | number),
  encode: String,
  canonical: (value) =>
    typeof value === 'number' && Number.isSafeInteger(value) ? String(value) : value,
};

const hex = matching('bytes as a hex string, in quotes', /^[\da-fA-F]*$/);

export const bytes: ValueType<Uint8Array> = {
  label: hex.label,
  schema: hex.schema,
  check(value, names) {
    hex.check(value, names);
    if ((value as string).length % 2 !== 0) throw wrongType('two hex digits to a byte', value);
  },
  decode: (value) => Buffer.from(value as string, 'hex'),
  encode: (value) => Buffer.from(value).toString('hex'),
  canonical: (value) => (typeof value === 'string' ? value.toLowerCase() : value),
};

export function oneOf<const T extends string>(what: string, names: readonly T[]): ValueType<T> {
  const label = `one of ${names.join(', ')}`;
  return {
    ...plain<T>(label, { enum: names }, () => true),
    check(value) {
      if (typeof value !== 'string') throw wrongType(label, value);
      if (!names.includes(value as T))
        throw new Problem(`unknown ${what} ${quote(value)}.${suggest(value, names)}`);
    },
  };
}

/** A Java `int` constant: written as its name, or as a bare number to try an illegal one. */
export function constant(
  what: string,
  values: Readonly<Record<string, number>>,
): ValueType<number> {
  const named = oneOf(what, Object.keys(values));
  const nameOf = (value: Value): Value =>
    Object.keys(values).find((name) => values[name] === value) ?? value;
  return {
    label: named.label,
    schema: { anyOf: [named.schema, { type: 'integer' }] },
    check: (value, names) => (typeof value === 'number' ? int : named).check(value, names),
    decode: (value) => (typeof value === 'string' ? (values[value] ?? 0) : Number(value)),
    encode: nameOf,
    canonical: nameOf,
  };
}
