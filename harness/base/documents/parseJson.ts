import type * as Jsonc from 'jsonc-parser';
import { InputError } from '../errors/InputError.js';
import type { DataPath } from '../errors/Problem.js';
import { requireLazily } from '../files/requireLazily.js';
import { LIMITS } from '../limits.js';
import { quote } from '../values/showValue.js';
import { placesIn } from './Document.js';
import type { Document } from './Document.js';

/** Slower than `JSON.parse`, but it knows positions. */
const jsonc = requireLazily<typeof Jsonc>('jsonc-parser');

export function parseJsonLines(text: string, file: string): Document[] {
  return text.split('\n').flatMap((line, index) => {
    // Files that were joined end to end keep their byte-order marks.
    const json = line.replace(/^\uFEFF/, '');
    return json.trim() === '' ? [] : [parseJson(json, file, index + 1)];
  });
}

export function parseJson(text: string, file: string, firstLine = 1): Document {
  const placeAt = placesIn(file, text, firstLine);
  const failure = (reason: string, offset: number): InputError =>
    new InputError(reason, placeAt(offset));
  const writtenKeys = countWrittenKeys(text, failure);
  let value: unknown;
  try {
    value = JSON.parse(text);
  } catch {
    throw findFault(text, failure);
  }
  // JSON.parse keeps the last of two equal keys, and says nothing.
  if (countKeys(value) !== writtenKeys) throw findFault(text, failure);
  let tree: Jsonc.Node | undefined;
  return {
    value,
    source: { file, locate: (path) => placeAt(offsetOf((tree ??= jsonc().parseTree(text)), path)) },
  };
}

type Failure = (reason: string, offset: number) => InputError;

function countWrittenKeys(text: string, failure: Failure): number {
  let keys = 0;
  let depth = 0;
  for (let at = 0; at < text.length; at++) {
    const character = text[at];
    if (character === '"') at = endOfString(text, at);
    else if (character === ':') keys++;
    else if (character === '}' || character === ']') depth = Math.max(0, depth - 1);
    else if ((character === '{' || character === '[') && ++depth > LIMITS.nesting) {
      throw failure(`the nesting is deeper than the limit of ${LIMITS.nesting} levels.`, at);
    }
  }
  return keys;
}

/** Leaps from quote to quote, since a frame is one very long string. */
function endOfString(text: string, start: number): number {
  for (let at = text.indexOf('"', start + 1); at >= 0; at = text.indexOf('"', at + 1)) {
    let backslashes = 0;
    while (text[at - 1 - backslashes] === '\\') backslashes++;
    if (backslashes % 2 === 0) return at;
  }
  return text.length;
}

function countKeys(value: unknown): number {
  if (typeof value !== 'object' || value === null) return 0;
  const members: unknown[] = Array.isArray(value) ? value : Object.values(value);
  let keys = Array.isArray(value) ? 0 : members.length;
  for (const member of members) keys += countKeys(member);
  return keys;
}

function findFault(text: string, failure: Failure): InputError {
  const seen: Set<string>[] = [];
  try {
    jsonc().visit(
      text,
      {
        onObjectBegin: () => void seen.push(new Set()),
        onObjectEnd: () => void seen.pop(),
        onObjectProperty(key, offset) {
          if (seen.at(-1)?.has(key))
            throw failure(`duplicate key ${quote(key)}: keep one of the two.`, offset);
          seen.at(-1)?.add(key);
        },
        onError(code, offset) {
          const cause = jsonc()
            .printParseErrorCode(code)
            .replace(/\B[A-Z]/g, ' $&')
            .toLowerCase();
          throw failure(`invalid JSON: ${cause}.${hintAt(text, offset)}`, offset);
        },
      },
      { disallowComments: true },
    );
  } catch (error) {
    if (error instanceof InputError) return error;
    throw error;
  }
  return failure('invalid JSON.', 0);
}

function hintAt(text: string, offset: number): string {
  if (/^\d,\d$/.test(text.slice(Math.max(0, offset - 2), offset + 1)))
    return ' Is that a decimal comma? Write a point.';
  if (/[“”‘’']/.test(text.charAt(offset))) return ' JSON needs straight double quotes.';
  if (offset >= text.trimEnd().length)
    return ' It ends too early. In JSON Lines, a scenario must stay on one line.';
  return /,\s*$/.test(text.slice(Math.max(0, offset - 80), offset)) &&
    /[\]}]/.test(text.charAt(offset))
    ? ' JSON allows no trailing comma.'
    : '';
}

function offsetOf(tree: Jsonc.Node | undefined, path: DataPath): number {
  for (let length = path.length; length >= 0; length--) {
    const node = tree && jsonc().findNodeAtLocation(tree, path.slice(0, length));
    if (node) return (node.parent?.type === 'property' ? node.parent : node).offset;
  }
  return 0;
}
