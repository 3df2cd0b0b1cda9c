import type { DataPath } from '../errors/Problem.js';

const QUOTE = 0x22;
const NOT_BLANK = /\S/g;
/** The members of a shorter list or mapping are found again at each question. */
const WORTH_KEEPING = 1024;

/** Leaps from quote to quote, since a frame is one very long string. */
export function endOfString(text: string, start: number): number {
  for (let at = text.indexOf('"', start + 1); at >= 0; at = text.indexOf('"', at + 1)) {
    let backslashes = 0;
    while (text[at - 1 - backslashes] === '\\') backslashes++;
    if (backslashes % 2 === 0) return at;
  }
  return text.length;
}

/** Finds members in valid JSON. It builds no tree, which would take many times the memory of the value. */
export function jsonLocator(text: string): (path: DataPath) => number {
  const known = new Map<number, number[]>();
  const skipBlank = (from: number): number => {
    NOT_BLANK.lastIndex = from;
    return NOT_BLANK.exec(text)?.index ?? from;
  };
  const keyAt = (at: number): unknown =>
    text[at] === '"' && JSON.parse(text.slice(at, endOfString(text, at) + 1));
  return (path) => {
    let value = skipBlank(0);
    let offset = value;
    for (const key of path) {
      const isMapping = text[value] === '{';
      if (!isMapping && text[value] !== '[') break;
      const marks = known.get(value) ?? separatorsOf(text, value);
      if ((marks.at(-1) ?? 0) - value > WORTH_KEEPING) known.set(value, marks);
      const mark = isMapping
        ? marks.find((each) => keyAt(skipBlank(each + 1)) === key)
        : marks[Number(key)];
      if (mark === undefined || mark === marks.at(-1)) break;
      offset = skipBlank(mark + 1);
      value = isMapping ? skipBlank(text.indexOf(':', endOfString(text, offset)) + 1) : offset;
    }
    return offset;
  };
}

/** The bracket that opens a list or mapping, its own commas, and the bracket that closes it. */
function separatorsOf(text: string, start: number): number[] {
  const marks = [start];
  for (let at = start + 1, depth = 0; depth >= 0 && at < text.length; at++) {
    const code = text.charCodeAt(at);
    if (code === QUOTE) at = endOfString(text, at);
    else if (code === 0x5b || code === 0x7b) depth++;
    else if (code === 0x5d || code === 0x7d ? --depth < 0 : code === 0x2c && depth === 0)
      marks.push(at);
  }
  return marks;
}
