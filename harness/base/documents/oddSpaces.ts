import type { Place } from '../errors/InputError.js';

/** What comes along with text from a web page or a word processor, and looks like a space or like nothing. */
const ODD_SPACE = /[\u00a0\u00ad\u2000-\u200b\u202f\u205f\u2060\u3000\ufeff]/g;

function nameOf(character: string): string {
  if (/[\u00a0\u2007\u202f]/.test(character)) return 'a no-break space';
  return /[\u00ad\u200b\u2060\ufeff]/.test(character)
    ? 'an invisible character'
    : 'an unusual space';
}

/** A sentence to follow a complaint about a line: the odd space in it, or at most `reach` lines away. */
export function oddSpaceHint(
  text: string,
  placeAt: (offset: number) => Place,
  offset: number,
  reach = 0,
): string {
  let [start, end] = [offset, offset - 1];
  for (let distance = 0; distance <= reach; distance++) {
    start = start <= 0 ? 0 : text.lastIndexOf('\n', start - 1) + 1;
    end = text.indexOf('\n', end + 1);
    if (end < 0) end = text.length;
    const found = text.slice(start, end).search(ODD_SPACE);
    if (found >= 0) {
      const character = text.charAt(start + found);
      const code = character.charCodeAt(0).toString(16).toUpperCase().padStart(4, '0');
      const { line, column } = placeAt(start + found);
      return ` There is ${nameOf(character)} (U+${code}) in line ${line}, column ${column}; type a plain space, or nothing, in its place.`;
    }
    start--;
  }
  return '';
}
