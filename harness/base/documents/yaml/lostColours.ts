import { EVENT_ID } from 'js-yaml';
import type { Event } from 'js-yaml';

const COLOUR = String.raw`#(?:[\da-f]{3,4}|[\da-f]{6}|[\da-f]{8})`;
/** After a key or a dash, with nothing behind it but perhaps a comment. */
const AS_VALUE = new RegExp(String.raw`(?<=[:-][ \t]{1,80})${COLOUR}(?=[ \t]*(?:$|[#,\]}]))`, 'im');
const IN_BRACKETS = new RegExp(
  String.raw`(?<=[:,[][ \t]{0,80})${COLOUR}(?=[ \t]*(?:$|[,\]}]))`,
  'im',
);

export interface LostColour {
  readonly offset: number;
  readonly reason: string;
}

/** An unquoted `#ff0000` starts a comment. Only where that leaves a value empty is it surely a mistake. */
export function findLostColour(text: string, events: readonly Event[]): LostColour | undefined {
  let gapStart = 0;
  let hasEmpty = false;
  const search = (gapEnd: number): LostColour | undefined => {
    for (let start = gapStart; start < gapEnd;) {
      const lineEnd = text.indexOf('\n', start);
      const line = text.slice(start, lineEnd < 0 ? gapEnd : Math.min(lineEnd, gapEnd));
      const found = AS_VALUE.exec(line);
      if (found?.index === line.indexOf('#')) return lost(found, start);
      start += line.length + 1;
    }
    return undefined;
  };
  for (const event of events) {
    // Between one scalar and the next there are only marks and comments.
    if (event.type !== EVENT_ID.SCALAR) continue;
    if (event.valueStart < 0) hasEmpty = true;
    else {
      const found = hasEmpty ? search(event.valueStart) : undefined;
      if (found) return found;
      [gapStart, hasEmpty] = [event.valueEnd, false];
    }
  }
  return hasEmpty ? search(text.length) : undefined;
}

/** In brackets, the comment swallows the closing bracket, and the parser complains some lines later. */
export function findSwallowingColour(text: string, errorOffset: number): LostColour | undefined {
  const start = text.lastIndexOf('\n', Math.max(0, errorOffset - 400)) + 1;
  const lineEnd = text.indexOf('\n', errorOffset);
  let offset = start;
  for (const line of text.slice(start, lineEnd < 0 ? text.length : lineEnd).split('\n')) {
    const found = IN_BRACKETS.exec(line);
    const before = line.slice(0, found?.index ?? 0).replace(/"[^"]*"|'[^']*'/g, '');
    if (found && /[[{]/.test(before) && !/["'#]/.test(before)) return lost(found, offset);
    offset += line.length + 1;
  }
  return undefined;
}

function lost({ 0: colour, index }: RegExpExecArray, start: number): LostColour {
  return {
    offset: start + index,
    reason: `${colour} starts a comment in YAML, so there is no value here. Write "${colour}" in quotes, or a space after the "#" of a comment.`,
  };
}
