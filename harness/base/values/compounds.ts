import { Problem, under, within } from '../errors/Problem.js';
import { suggest } from '../errors/suggest.js';
import { string } from './scalars.js';
import { quote } from './showValue.js';
import { isList, isMap } from './Value.js';
import type { Value, ValueMap } from './Value.js';
import { wrongType } from './ValueType.js';
import type { Names, ValueType } from './ValueType.js';

export type Fields = Readonly<Record<string, ValueType>>;
type Decoded<F extends Fields> = {
  -readonly [K in keyof F]: F[K] extends ValueType<infer T> ? T : never;
};

export function mapValues<A, B>(
  values: Readonly<Record<string, A>>,
  change: (value: A, key: string) => B,
): Record<string, B> {
  return Object.fromEntries(
    Object.entries(values).map(([key, value]) => [key, change(value, key)]),
  );
}

/** A misspelt key is never ignored. */
export function rejectUnknownKeys(value: object, known: readonly string[], what = 'key'): void {
  for (const key of Object.keys(value)) {
    if (known.includes(key)) continue;
    const hint = /^\d+$/.test(key)
      ? ' Is a number written with a decimal comma?'
      : suggest(key, known);
    throw new Problem(`unknown ${what} ${quote(key)}.${hint}`, [key]);
  }
}

/** `within`, without a closure for each of a long recording's members. */
function checkMember(type: ValueType, member: unknown, key: string | number, names: Names): void {
  try {
    type.check(member, names);
  } catch (error) {
    throw under(key, error);
  }
}

export function nullable<T>(type: ValueType<T>): ValueType<T | null> {
  return {
    ...type,
    label: `${type.label}, or null`,
    schema: { anyOf: [type.schema, { type: 'null' }] },
    check(value, names) {
      if (value !== null) type.check(value, names);
    },
    decode: (value, objects) => (value === null ? null : type.decode(value, objects)),
    encode: (value, objects) =>
      value === null || value === undefined ? null : type.encode(value, objects),
  };
}

/** A list or mapping whose last entry was deleted, which YAML reads as null. */
export function emptiable<T>(type: ValueType<T>, empty: Value = []): ValueType<T> {
  return {
    ...type,
    schema: nullable(type).schema,
    check: (value, names) => type.check(value ?? empty, names),
    decode: (value, objects) => type.decode(value ?? empty, objects),
  };
}

export function listOf<T>(item: ValueType<T>): ValueType<T[]> {
  const label = `a list, each ${item.label}`;
  return {
    label,
    item,
    schema: { type: 'array', items: item.schema },
    check(value, names) {
      if (!isList(value)) throw wrongType(label, value);
      value.forEach((member, index) => checkMember(item, member, index, names));
    },
    decode: (value, objects) => (value as Value[]).map((member) => item.decode(member, objects)),
    encode: (value, objects) => value.map((member) => item.encode(member, objects)),
  };
}

/** Any keys, and values of one type. */
export function mapOf<T>(
  item: ValueType<T>,
  key: ValueType<string> = string,
): ValueType<Record<string, T>> {
  const label = `a mapping of names to values, each ${item.label}`;
  return {
    label,
    openKeys: true,
    schema: { type: 'object', propertyNames: key.schema, additionalProperties: item.schema },
    check(value, names) {
      if (!isMap(value)) throw wrongType(label, value);
      for (const [name, member] of Object.entries(value)) {
        within(name, () => {
          key.check(name, names);
          item.check(member, names);
        });
      }
    },
    decode: (value, objects) =>
      mapValues(value as ValueMap, (member) => item.decode(member, objects)),
    encode: (value, objects) => mapValues(value, (member) => item.encode(member, objects)),
  };
}

/** Written as a list; the core has an object with these keys. */
export function tuple<const K extends string, T>(
  keys: readonly K[],
  item: ValueType<T>,
): ValueType<Record<K, T>> {
  const label = `[${keys.join(', ')}]`;
  return {
    label,
    item,
    schema: { type: 'array', items: item.schema, minItems: keys.length, maxItems: keys.length },
    check(value, names) {
      if (!isList(value) || value.length !== keys.length) {
        const problem = wrongType(label, value);
        if (isList(value) && value.length > keys.length)
          problem.message += ' A decimal comma splits a number in two.';
        throw problem;
      }
      for (let index = 0; index < keys.length; index++)
        checkMember(item, value[index], index, names);
    },
    decode(value, objects) {
      const decoded = {} as Record<K, T>;
      keys.forEach(
        (key, at) => (decoded[key] = item.decode((value as Value[])[at] ?? null, objects)),
      );
      return decoded;
    },
    encode: (value, objects) => keys.map((key) => item.encode(value[key], objects)),
  };
}

// oxlint-disable-next-line typescript/no-generated-empty-object-type -- by default no field is optional
export function record<R extends Fields, O extends Fields = Record<never, ValueType>>(
  required: R,
  optional?: O,
): ValueType<Decoded<R> & Partial<Decoded<O>>> {
  const fields: Fields = { ...required, ...optional };
  const keys = Object.keys(fields);
  const requiredKeys = Object.keys(required);
  const byName = new Map(
    Object.entries(fields).map(([key, type]) => [key, { type, isRequired: key in required }]),
  );
  const label = `{ ${keys.join(', ')} }`;
  return {
    label,
    fields,
    schema: {
      type: 'object',
      properties: mapValues(fields, (type) => type.schema),
      required: requiredKeys,
      additionalProperties: false,
    },
    check(value, names) {
      if (!isMap(value)) throw wrongType(label, value);
      let requiredFound = 0;
      for (const key in value) {
        const field = byName.get(key);
        const member = value[key];
        if (!field) rejectUnknownKeys(value, keys);
        if (!field || member === undefined) continue;
        if (field.isRequired) requiredFound++;
        checkMember(field.type, member, key, names);
      }
      if (requiredFound === requiredKeys.length) return;
      throw new Problem(`"${requiredKeys.find((key) => value[key] === undefined)}" is missing.`);
    },
    decode(value, objects) {
      const decoded: Record<string, unknown> = {};
      for (const [key, { type }] of byName) {
        const member = (value as ValueMap)[key];
        if (member !== undefined) decoded[key] = type.decode(member, objects);
      }
      return decoded as Decoded<R> & Partial<Decoded<O>>;
    },
    encode(value, objects) {
      const encoded: Record<string, Value> = {};
      for (const [key, { type }] of byName) {
        const member = (value as ValueMap)[key];
        if (member !== undefined) encoded[key] = type.encode(member, objects);
      }
      return encoded;
    },
  };
}

/** The same writing, with another value for the core. Such a type is only ever an argument. */
export function converted<A, B>(type: ValueType<A>, convert: (decoded: A) => B): ValueType<B> {
  return {
    ...type,
    decode: (value, objects) => convert(type.decode(value, objects)),
    encode: () => null,
  };
}

/** Mappings told apart by the key that each alone has. */
export function byKey<T>(
  what: string,
  forms: Readonly<Record<string, ValueType<T>>>,
): ValueType<T> {
  const keys = Object.keys(forms);
  const byName = new Map(Object.entries(forms));
  const formOf = (value: unknown): ValueType<T> => {
    if (!isMap(value))
      throw wrongType(`a ${what}: a mapping with one of ${keys.join(', ')}`, value);
    for (const key in value) {
      const form = byName.get(key);
      if (form) return form;
    }
    const extras = Object.values(forms).flatMap((each) => Object.keys(each.fields ?? {}));
    const stray = Object.keys(value).find((key) => !extras.includes(key));
    if (stray === undefined) throw new Problem(`a ${what} needs one of ${keys.join(', ')}.`);
    throw new Problem(`unknown ${what} ${quote(stray)}.${suggest(stray, keys)}`, [stray]);
  };
  return {
    label: `a ${what}`,
    schema: { anyOf: Object.values(forms).map((form) => form.schema) },
    check: (value, names) => formOf(value).check(value, names),
    decode: (value, objects) => formOf(value).decode(value, objects),
    encode: (value, objects) => formOf(value).encode(value, objects),
  };
}

/** `first` where `isFirst` holds for the written value, and else `second`. */
export function either<A, B>(
  isFirst: (value: unknown) => boolean,
  first: ValueType<A>,
  second: ValueType<B>,
): ValueType<A | B> {
  const pick = (value: unknown): ValueType<A | B> => (isFirst(value) ? first : second);
  return {
    label: `${first.label}, or ${second.label}`,
    schema: { anyOf: [first.schema, second.schema] },
    check: (value, names) => pick(value).check(value, names),
    decode: (value, objects) => pick(value).decode(value, objects),
    encode: (value, objects) => pick(value).encode(value, objects),
  };
}

/** For a type that contains itself. */
export function deferred<T>(label: string, type: () => ValueType<T>): ValueType<T> {
  return {
    label,
    schema: {},
    check: (value, names) => type().check(value, names),
    decode: (value, objects) => type().decode(value, objects),
    encode: (value, objects) => type().encode(value, objects),
  };
}
