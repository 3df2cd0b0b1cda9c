import { SCHEMA } from './readRichYaml.js';

/** Thrown at what is not plain YAML, valid or not. There is only one, since a stack trace is slow to make. */
export const NOT_PLAIN = new Error('not plain YAML');

const NEWLINE = 0x0a;
const SPACE = 0x20;
const HASH = 0x23;
const COLON = 0x3a;
const DASH = 0x2d;

function table(characters: string): Uint8Array {
  const marked = new Uint8Array(128);
  for (const character of characters) marked[character.charCodeAt(0)] = 1;
  return marked;
}

const FLOW_MARKS = table(',[]{}');
const NO_START = table('?:,[]{}#&*!|>\'"%@` \n');
const NAME = /[\w.-]+(?=[ \n,\]}])/y;

/** Reads the scalars that stay on one line, and what lies between them. */
export class Scanner {
  at = 0;
  lineStart = 0;

  /** The text ends with a line break. */
  constructor(readonly text: string) {}

  peek(): string {
    return this.text.charAt(this.at);
  }

  /** Passes spaces, comments and line breaks, and says whether that left the line. */
  skipBlank(): boolean {
    const { text, lineStart } = this;
    let { at } = this;
    for (; at < text.length; at++) {
      const code = text.charCodeAt(at);
      if (code === NEWLINE) this.lineStart = at + 1;
      else if (code === HASH && (at === 0 || this.isBlank(at - 1))) at = text.indexOf('\n', at) - 1;
      else if (code !== SPACE) break;
    }
    this.at = at;
    return this.lineStart !== lineStart;
  }

  /** -1 where the document ends. */
  column(): number {
    const { text, at } = this;
    if (at !== this.lineStart) return at - this.lineStart;
    if (at >= text.length) return -1;
    const isMarker = text.startsWith('---', at) || text.startsWith('...', at);
    return isMarker && text.charCodeAt(at + 3) <= SPACE ? -1 : 0;
  }

  isDash(): boolean {
    return this.text.charCodeAt(this.at) === DASH && this.isBlank(this.at + 1);
  }

  /** Passes the colon after a key, if one follows. */
  takeColon(mayTouch = false): boolean {
    let { at } = this;
    while (this.text.charCodeAt(at) === SPACE) at++;
    if (this.text.charCodeAt(at) !== COLON || !(mayTouch || this.isBlank(at + 1))) return false;
    this.at = at + 1;
    return true;
  }

  /** Of an anchor or an alias, whose mark is next. */
  name(): string {
    NAME.lastIndex = this.at + 1;
    const name = NAME.exec(this.text)?.[0];
    if (name === undefined) throw NOT_PLAIN;
    this.at += 1 + name.length;
    return name;
  }

  scalar(inFlow: boolean): unknown {
    const quote = this.peek();
    if (quote === '"' || quote === "'") return this.quoted(quote);
    const { text, at: start } = this;
    const first = text.charCodeAt(start);
    if (NO_START[first] || (first === DASH && this.endsWord(start + 1, inFlow))) throw NOT_PLAIN;
    let end = start;
    for (let at = start; ; at++) {
      const code = text.charCodeAt(at);
      if (code === SPACE) continue;
      if (code === NEWLINE || (inFlow && FLOW_MARKS[code])) break;
      if (code === COLON ? this.endsWord(at + 1, inFlow) : code === HASH && at > end) break;
      if (!(code > SPACE && code < 0x7f)) at = this.passUnusual(at);
      end = at + 1;
    }
    this.at = end;
    return this.digits(start, end) ?? SCHEMA.resolveImplicitScalarTag(text.slice(start, end)).value;
  }

  /** Most scalars are short whole numbers. */
  private digits(start: number, end: number): number | undefined {
    if (end - start > 9) return undefined;
    let number = 0;
    for (let at = start; at < end; at++) {
      const digit = this.text.charCodeAt(at) - 0x30;
      if (digit < 0 || digit > 9) return undefined;
      number = number * 10 + digit;
    }
    return number;
  }

  private quoted(quote: string): string {
    const { text, at: start } = this;
    let hasEscapes = false;
    let at = start + 1;
    for (; ; at++) {
      const character = text.charAt(at);
      if (character < ' ') throw NOT_PLAIN;
      if (quote === '"' ? character === '\\' : character === "'" && text[at + 1] === "'") {
        hasEscapes = true;
        at++;
      } else if (character === quote) break;
    }
    this.at = at + 1;
    if (!hasEscapes) return text.slice(start + 1, at);
    if (quote === "'")
      return text
        .slice(start + 1, at)
        .split("''")
        .join("'");
    try {
      // JSON's escapes mean the same in YAML.
      return JSON.parse(text.slice(start, at + 1)) as string;
    } catch {
      throw NOT_PLAIN;
    }
  }

  /** Gives the last offset of a printable character that is not ASCII. */
  private passUnusual(at: number): number {
    const point = this.text.codePointAt(at) ?? 0;
    if (point > 0xffff) return at + 1;
    const isPrintable = point >= 0xa0 && point < 0xfffe && (point < 0xd800 || point > 0xdfff);
    if (!isPrintable || point === 0xfeff) throw NOT_PLAIN;
    return at;
  }

  private endsWord(at: number, inFlow: boolean): boolean {
    return this.isBlank(at) || (inFlow && FLOW_MARKS[this.text.charCodeAt(at)] === 1);
  }

  private isBlank(at: number): boolean {
    const code = this.text.charCodeAt(at);
    return code === SPACE || code === NEWLINE;
  }
}
