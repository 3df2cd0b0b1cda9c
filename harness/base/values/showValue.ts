import { isList, isMap } from './Value.js';

const PLAIN_WORD = /^[A-Za-z_][\w.|-]*$/;
const YAML_WORDS = /^(true|false|null|yes|no|on|off|y|n)$/i;
/** What JSON leaves raw but YAML forbids or reads as a line break. */
const UNPRINTABLE = /[\u007f-\u009f\u2028\u2029\ufeff\ufffe\uffff]/g;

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
  return abbreviate(typeof value === 'string' ? JSON.stringify(value) : showValue(value), 80);
}
