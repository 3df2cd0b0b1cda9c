import { clamp } from '../../../core/numbers.js';
import { byKey, converted, either, listOf, record } from '../../base/values/compounds.js';
import { finite, matching, string } from '../../base/values/scalars.js';
import { isList, isMap } from '../../base/values/Value.js';
import type { ValueType } from '../../base/values/ValueType.js';

/** Every named object and every chained call asks for one. */
const REF_BY_KIND = new Map<string, ValueType>();

/** `{ ref: PATH }`. As a result it gives the object's first name, or null if it has none. */
export function ref(kind: string, ...otherKinds: string[]): ValueType {
  if (otherKinds.length > 0) return refTo([kind, ...otherKinds]);
  let type = REF_BY_KIND.get(kind);
  if (!type) REF_BY_KIND.set(kind, (type = refTo([kind])));
  return type;
}

function refTo(kinds: readonly [string, ...string[]]): ValueType {
  const [kind] = kinds;
  const path: ValueType = {
    ...string,
    check(value, names) {
      string.check(value, names);
      names.requireObject(value as string, kinds);
    },
    decode: (value, objects) => objects.lookUp(value as string),
    encode: (value, objects) => objects.nameOf(value),
  };
  const form = record({ ref: path });
  return {
    ...converted(form, (decoded) => decoded.ref),
    label: `{ ref: ${kinds.join(' or ')} }`,
    kind,
    encode: (value, objects) =>
      value === null || value === undefined ? null : { ref: objects.nameOf(value) },
  };
}

const variable: ValueType<() => number> = {
  ...string,
  check(value, names) {
    string.check(value, names);
    names.useVariable(value as string);
  },
  decode: (value, objects) => () => objects.variable(value as string),
  encode: () => null,
};

const boundProperty: ValueType<() => number> = {
  ...variable,
  check(value, names) {
    string.check(value, names);
    names.requireNumber(value as string);
  },
  decode: (value, objects) => () => Number(objects.lookUp(value as string)),
};

/** `{ var: NAME }` follows a variable, and `{ bind: PATH }` a property. */
export const supplier = byKey('supplier', {
  var: converted(record({ var: variable }), (decoded) => decoded.var),
  bind: converted(record({ bind: boundProperty }), (decoded) => decoded.bind),
});

export const amount = either(isMap, supplier, finite);

function now<T extends string | number>(value: T | (() => T)): T {
  return typeof value === 'function' ? value() : value;
}

export const color = matching('a colour such as "#3b74d1", in quotes', /^#[\da-fA-F]{6}$/);

const channels = listOf(amount);

/** A colour, or its red, green and blue, each of which may be supplied. */
export const liveColor = either(
  (value) => isList(value) && value.length === 3,
  converted(channels, (parts) => (): string => {
    const digits = parts.map((part) =>
      clamp(Math.round(now(part)) || 0, 0, 255)
        .toString(16)
        .padStart(2, '0'),
    );
    return `#${digits.join('')}`;
  }),
  color,
);

/** A string, or pieces to join, each of which may be supplied. */
export const liveText = either(
  isList,
  converted(
    listOf(either(isMap, supplier, string)),
    (parts) => (): string => parts.map((part) => now<string | number>(part)).join(''),
  ),
  string,
);
