import { NullPointerException } from '../../../core/errors.js';
import type { Kind } from './Kind.js';
import { kindNamed } from './kinds.js';
import { ref } from './references.js';
import type { ValueType } from '../../base/values/ValueType.js';

export interface Typed {
  readonly value: unknown;
  readonly type: ValueType;
}

export function typedObject(value: unknown, kind: string): Typed {
  return { value, type: ref(kind) };
}

/** The kind of something that a path is about to go through. */
export function kindToEnter({ value, type }: Typed, path: string): Kind {
  if (value === null || value === undefined) throw new NullPointerException(`${path} is null`);
  return kindNamed(type.kind ?? type.label);
}

/** Reads each property in turn, by the table of kinds alone. `start` is what the path's first name holds. */
export function followPath(start: Typed, path: string): Typed {
  const [first = '', ...properties] = path.split('.');
  let current = start;
  let reached = first;
  for (const property of properties) {
    const getter = kindToEnter(current, reached).properties.get(property);
    if (!getter) throw new Error(`${reached} has no property ${property}`);
    current = { value: getter.read(current.value as never), type: getter.type };
    reached = `${reached}.${property}`;
  }
  return current;
}
