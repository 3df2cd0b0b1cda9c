import { NullPointerException } from '../../../core/errors.js';
import type { ValueType } from '../../base/values/ValueType.js';
import type { Kind } from './Kind.js';
import type { KindTable } from './KindTable.js';
import { ref } from './references.js';

export interface Typed {
  readonly value: unknown;
  readonly type: ValueType;
}

export function typedObject(value: unknown, kind: string): Typed {
  return { value, type: ref(kind) };
}

/** The kind of something that a path is about to go through. */
export function kindToEnter({ value, type }: Typed, path: string, kinds: KindTable): Kind {
  if (value === null || value === undefined) throw new NullPointerException(`${path} is null`);
  return kinds.named(type.kind ?? type.label);
}

/** Reads each property in turn, by the table of kinds alone. `start` is what the path's first name holds. */
export function followPath(start: Typed, path: string, kinds: KindTable): Typed {
  const [first = '', ...properties] = path.split('.');
  let current = start;
  let reached = first;
  for (const property of properties) {
    const getter = kindToEnter(current, reached, kinds).properties.get(property);
    if (!getter) throw new Error(`${reached} has no property ${property}`);
    current = { value: getter.read(current.value as never), type: getter.type };
    reached = `${reached}.${property}`;
  }
  return current;
}
