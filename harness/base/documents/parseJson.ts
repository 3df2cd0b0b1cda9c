import type * as Jsonc from 'jsonc-parser';
import { InputError } from '../errors/InputError.js';
import type { DataPath } from '../errors/Problem.js';
import { requireLazily } from '../files/requireLazily.js';
import { LIMITS } from '../limits.js';
import { quote } from '../values/showValue.js';
import { FileText } from './Document.js';
import type { Document } from './Document.js';
import { endOfString, jsonLocator } from './locateInJson.js';
import { Tally } from './Tally.js';

/** Slower than `JSON.parse`, but it knows positions. */
const jsonc = requireLazily<typeof Jsonc>('jsonc-parser');

export function parseJsonLines(text: string, file: string): Document[] {
  const documents: Document[] = [];
  const tally = new Tally();
  for (let start = 0, line = 1; start < text.length; line++) {
    let end = start;
    if (text[start] !== '\n') {
      end = text.indexOf('\n', start);
      if (end < 0) end = text.length;
      // Files that were joined end to end keep their byte-order marks.
      const json = text.slice(text[start] === '\uFEFF' ? start + 1 : start, end);
      if (json.trim() !== '') documents.push(parse(new FileText(file, json, line), tally));
    }
    start = end + 1;
  }
  return documents;
}

export function parseJson(text: string, file: string): Document {
  return parse(new FileText(file, text), new Tally());
}

function parse(fileText: FileText, tally: Tally): Document {
  const { text } = fileText;
  const writtenKeys = survey(fileText, tally);
  const failure: Failure = (reason, offset) =>
    new InputError(reason + fileText.hintAt(offset), fileText.placeAt(offset));
  let value: unknown;
  try {
    value = JSON.parse(text);
  } catch {
    throw findFault(text, failure);
  }
  // JSON.parse keeps the last of two equal keys, and says nothing.
  if (countKeys(value) !== writtenKeys) throw findFault(text, failure);
  let locate: ((path: DataPath) => number) | undefined;
  return { value, source: fileText.sourceOf((path) => (locate ??= jsonLocator(text))(path)) };
}

type Failure = (reason: string, offset: number) => InputError;

/** Holds the text to the limits before anything is built from it, and gives its number of keys. */
function survey(fileText: FileText, tally: Tally): number {
  const { text } = fileText;
  const refuseExcess = (at: number): void => {
    const excess = tally.excess();
    if (excess) throw new InputError(excess, fileText.placeAt(at));
  };
  let [keys, depth, stringStart, stringEnd] = [0, 0, 0, 0];
  tally.documents++;
  for (let at = 0; at < text.length; at++) {
    const character = text[at];
    if (character === '"') {
      stringStart = at;
      at = stringEnd = endOfString(text, at);
    } else if (character === ':') {
      tally.key(text.slice(stringStart + 1, stringEnd));
      if (++keys % 4096 === 0) refuseExcess(at);
    } else if (character === ',') tally.values++;
    else if (character === '}' || character === ']') depth = Math.max(0, depth - 1);
    else if (character === '{' || character === '[') {
      tally.values++;
      // An empty mapping takes twice the room of one with a key.
      tally.collections += text[at + 1] === '}' ? 2 : 1;
      if (++depth <= LIMITS.nesting) continue;
      const reason = `the nesting is deeper than the limit of ${LIMITS.nesting} levels.`;
      throw new InputError(reason, fileText.placeAt(at));
    }
  }
  refuseExcess(0);
  return keys;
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
