/** What scenarios and the protocol are made of. */
export type Value = null | boolean | number | string | readonly Value[] | ValueMap;

export interface ValueMap {
  readonly [key: string]: Value;
}

export function isMap(value: unknown): value is ValueMap {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

export function isList(value: unknown): value is readonly Value[] {
  return Array.isArray(value);
}

/** Plain values compare exactly, and 0 equals -0. */
export function equalValues(a: Value | undefined, b: Value | undefined): boolean {
  if (isList(a))
    return isList(b) && a.length === b.length && a.every((item, at) => equalValues(item, b[at]));
  if (!isMap(a)) return a === b;
  const keys = Object.keys(a);
  return (
    isMap(b) &&
    keys.length === Object.keys(b).length &&
    keys.every((key) => equalValues(a[key], b[key]))
  );
}
