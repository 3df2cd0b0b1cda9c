import { isList, isMap } from './Value.js';

const PLAIN_WORD = /^[A-Za-z_][\w.|-]*$/;
const YAML_WORDS = /^(true|false|null|yes|no|on|off|y|n)$/i;
/** What JSON leaves raw but YAML forbids or reads as a line break, and what passes for a space. */
const UNPRINTABLE = /[\u007f-\u00a0\u2007\u200b\u2028\u2029\u202f\u2060\ufeff\ufffe\uffff]/g;
const MAX_QUOTED_VALUES = 10_000;

/** One line of YAML, as a person would write it. */
export function showValue(value: unknown): string {
  if (isList(value)) return `[${value.map(showValue).join(', ')}]`;
  if (isMap(value)) {
    const members = Object.entries(value).map(
      ([key, member]) => `${showValue(key)}: ${showValue(member)}`,
    );
    return members.length > 0 ? `{ ${members.join(', ')} }` : '{}';
  }
  if (typeof value === 'string') {
    if (PLAIN_WORD.test(value) && !YAML_WORDS.test(value)) return value;
    return JSON.stringify(value).replace(
      UNPRINTABLE,
      (c) => `\\u${c.charCodeAt(0).toString(16).padStart(4, '0')}`,
    );
  }
  return Object.is(value, -0) ? '-0.0' : String(value);
}

export function abbreviate(text: string, limit = 200): string {
  return text.length > limit ? `${text.slice(0, limit)}… (${text.length} characters)` : text;
}

/** For messages, where `"5"` must look different from `5` and `abc`. */
export function quote(value: unknown): string {
  if (value === undefined) return 'nothing';
  if (typeof value === 'string') return abbreviate(JSON.stringify(value), 80);
  if (roomAfter(value, MAX_QUOTED_VALUES) < 0)
    return `a very long ${isList(value) ? 'list' : 'mapping'}`;
  return abbreviate(showValue(value), 80);
}

/** Counts values, but no further than it must. */
function roomAfter(value: unknown, room: number): number {
  let left = room - 1;
  if (!isList(value) && !isMap(value)) return left;
  for (const member of isList(value) ? value : Object.values(value)) {
    if (left < 0) break;
    left = roomAfter(member, left);
  }
  return left;
}
