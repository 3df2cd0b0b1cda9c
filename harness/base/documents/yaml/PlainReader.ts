import type { Builder } from './Builder.js';
import { NOT_PLAIN } from './Scanner.js';
import type { Scanner } from './Scanner.js';

/** What lies deeper is left to js-yaml, which knows the limit. */
const MAX_DEPTH = 24;
const MAYBE_COLOUR = /[ ]+#[\da-f]{3}/iy;

/** Reads the entry of a block list or mapping that starts at an offset, passes it, and gives its value. */
export type ReadEntry = (start: number, column: number, isItem: boolean) => unknown;

/**
 * Reads plain YAML: lists and mappings in either style, scalars on one line, anchors and comments.
 * An entry with anything else in it goes to `readRichEntry`.
 */
export class PlainReader {
  constructor(
    private readonly scanner: Scanner,
    private readonly builder: Builder,
    private readonly readRichEntry: ReadEntry,
  ) {}

  /** A node in block style. It starts here, and the scanner is left at the next line with content. */
  node(parent: number, mayNest: boolean): unknown {
    const { scanner } = this;
    const { at: start, lineStart } = scanner;
    if (mayNest && scanner.isDash()) return this.blockList(start - lineStart);
    const first = scanner.peek();
    const isScalar = first !== '[' && first !== '{' && first !== '*';
    const value = isScalar ? scanner.scalar(false) : this.flowNode(parent);
    if (isScalar && mayNest && scanner.takeColon()) return this.blockMapping(start, value);
    if (!scanner.skipBlank()) throw NOT_PLAIN;
    return value;
  }

  private blockList(column: number): unknown[] {
    const { scanner, builder } = this;
    const { at: start } = scanner;
    const mark = this.open();
    do {
      const entry = scanner.at++;
      builder.add(this.entryValue(entry, column, true), entry + 2);
    } while (scanner.column() === column && scanner.isDash());
    return builder.list(mark, scanner.at - start);
  }

  private blockMapping(start: number, firstKey: unknown): unknown {
    const { scanner, builder } = this;
    const column = start - scanner.lineStart;
    const mark = this.open();
    for (let entry = start, key = firstKey; ;) {
      builder.addKey(key, entry);
      builder.add(this.entryValue(entry, column, false), entry);
      if (scanner.column() !== column) return builder.mapping(mark, scanner.at - start);
      entry = scanner.at;
      key = scanner.scalar(false);
      if (!scanner.takeColon()) throw NOT_PLAIN;
    }
  }

  private entryValue(start: number, column: number, isItem: boolean): unknown {
    const { builder } = this;
    const mark = builder.mark();
    const { depth } = builder;
    try {
      const value = this.blockValue(column, isItem, false);
      if (this.scanner.column() > column) throw NOT_PLAIN;
      return value;
    } catch (error) {
      if (error !== NOT_PLAIN) throw error;
      builder.rewind(mark, depth);
      return this.readRichEntry(start, column, isItem);
    }
  }

  /** What follows a dash, a key or an anchor. */
  private blockValue(parent: number, isItem: boolean, isAnchored: boolean): unknown {
    const { scanner } = this;
    const { at: before } = scanner;
    const isOnNewLine = scanner.skipBlank();
    if (isOnNewLine && scanner.column() <= parent) {
      if (!isItem && scanner.column() === parent && scanner.isDash()) return this.blockList(parent);
      MAYBE_COLOUR.lastIndex = before;
      if (scanner.peek() === '\t' || MAYBE_COLOUR.test(scanner.text)) throw NOT_PLAIN;
      return null;
    }
    const first = scanner.peek();
    if (isAnchored && (first === '&' || first === '*')) throw NOT_PLAIN;
    // On the line of a key, an anchor would be the key's.
    if (first !== '&') return this.node(parent, isOnNewLine || (isItem && !isAnchored));
    return this.builder.anchored(this.anchorName(), scanner.at, () =>
      this.blockValue(parent, isItem, true),
    );
  }

  private flowNode(parent: number): unknown {
    const { scanner, builder } = this;
    const { at: start } = scanner;
    const first = scanner.peek();
    if (first === '[' || first === '{') return this.flowCollection(parent, first === '{');
    if (first === '*') return builder.alias(scanner.name(), start);
    if (first !== '&') return scanner.scalar(true);
    return builder.anchored(this.anchorName(), start, () => {
      if (scanner.skipBlank() || scanner.peek() === '&' || scanner.peek() === '*') throw NOT_PLAIN;
      return this.flowNode(parent);
    });
  }

  private flowCollection(parent: number, isMapping: boolean): unknown {
    const { scanner, builder } = this;
    const closing = isMapping ? '}' : ']';
    const start = scanner.at++;
    const mark = this.open();
    for (this.skipInFlow(parent); scanner.peek() !== closing;) {
      const { at: entry } = scanner;
      if (isMapping) {
        builder.addKey(scanner.scalar(true), entry);
        if (!scanner.takeColon(scanner.text[entry] === '"')) throw NOT_PLAIN;
        this.skipInFlow(parent);
      }
      builder.add(this.flowNode(parent), entry);
      this.skipInFlow(parent);
      if (scanner.peek() === closing) break;
      if (scanner.peek() !== ',') throw NOT_PLAIN;
      scanner.at++;
      this.skipInFlow(parent);
    }
    const length = ++scanner.at - start;
    return isMapping ? builder.mapping(mark, length) : builder.list(mark, length);
  }

  private skipInFlow(parent: number): void {
    if (this.scanner.skipBlank() && this.scanner.column() <= parent) throw NOT_PLAIN;
  }

  private anchorName(): string {
    const name = this.scanner.name();
    if (this.scanner.peek() > ' ') throw NOT_PLAIN;
    return name;
  }

  private open(): number {
    if (this.builder.depth >= MAX_DEPTH) throw NOT_PLAIN;
    return this.builder.open();
  }
}
