import { InputError } from '../../errors/InputError.js';
import type { DataPath } from '../../errors/Problem.js';
import { LIMITS } from '../../limits.js';
import { isMap } from '../../values/Value.js';
import type { FileText } from '../Document.js';
import { Tally } from '../Tally.js';
import { ALIASES_TOO_DEEP, ALIASES_TOO_MANY } from './limitAliases.js';
import { DUPLICATE_KEY, syntaxError } from './readRichYaml.js';

/** Where the members start is kept only for a list or mapping whose text is longer than this. */
export const LONG_COLLECTION = 16 * 1024;

/** Makes what `{}` does, but with room for one key and not four. Millions of steps have just one. */
const SmallMapping = Object.assign(function () {}, {
  prototype: Object.prototype,
}) as unknown as new () => Record<string, unknown>;

interface Anchor {
  readonly value: unknown;
  readonly size: number;
  readonly height: number;
}

/** Makes values from the members that a reader finds, and holds them to the limits. */
export class Builder {
  readonly tally = new Tally();
  depth = 0;
  /** The members of all collections that are open. An array that grew by itself would keep spare room. */
  private readonly members: unknown[] = [];
  private offsets = new Int32Array(1024);
  private top = 0;
  private added = 0;
  private readonly starts = new Map<unknown, (key: string | number) => number | undefined>();
  private readonly anchors = new Map<string, Anchor>();
  private deepest = 0;
  private aliased = 0;

  constructor(private readonly fileText: FileText) {}

  startDocument(offset: number): void {
    if (this.anchors.size > 0) this.anchors.clear();
    this.tally.documents++;
    this.refuseExcess(offset);
  }

  /** Gives a mark for `list` or `mapping`. */
  open(): number {
    this.tally.collections++;
    this.deepest = Math.max(this.deepest, ++this.depth);
    return this.top;
  }

  mark(): number {
    return this.top;
  }

  /** Forgets what was added since the mark. */
  rewind(mark: number, depth: number): void {
    this.top = mark;
    this.depth = depth;
  }

  add(value: unknown, offset: number): void {
    this.tally.values++;
    if (++this.added % 1024 === 0) this.refuseExcess(offset);
    this.push(value, offset);
  }

  /** Its value is added next. */
  addKey(key: unknown, offset: number): void {
    const name = String(key);
    this.tally.key(name);
    this.push(name, offset);
  }

  list(mark: number, length: number): unknown[] {
    const list = this.members.slice(mark, this.top);
    if (length > LONG_COLLECTION) {
      const offsets = this.offsets.slice(mark, this.top);
      this.starts.set(list, (key) => offsets[Number(key)]);
    }
    this.rewind(mark, this.depth - 1);
    return list;
  }

  mapping(mark: number, length: number): Record<string, unknown> {
    const mapping = this.top - mark <= 2 ? new SmallMapping() : {};
    const starts = length > LONG_COLLECTION ? new Map<unknown, number>() : undefined;
    let merged: Set<string> | undefined;
    for (let at = mark; at < this.top; at += 2) {
      const key = this.members[at] as string;
      const value = this.members[at + 1];
      const offset = this.offsets[at] ?? 0;
      if (key === '<<' && this.fileText.text[offset] === '<') {
        this.merge(mapping, value, (merged ??= new Set()), offset);
        continue;
      }
      if (at > mark && Object.hasOwn(mapping, key) && !merged?.delete(key))
        throw syntaxError(this.fileText, offset, DUPLICATE_KEY);
      put(mapping, key, value);
      starts?.set(key, offset);
    }
    if (starts) this.starts.set(mapping, (key) => starts.get(key));
    this.rewind(mark, this.depth - 1);
    return mapping;
  }

  anchored(name: string, offset: number, read: () => unknown): unknown {
    const [before, deepest] = [this.tally.values + this.aliased, this.deepest];
    // It takes the memory of a key.
    this.tally.key(`&${name}`);
    this.refuseExcess(offset);
    // Until it is whole, an alias to it would be a circle.
    const unfinished = { value: null, size: 0, height: Infinity };
    this.anchors.set(name, unfinished);
    this.deepest = this.depth;
    const value = read();
    const size = this.tally.values + this.aliased - before;
    if (this.anchors.get(name) === unfinished)
      this.anchors.set(name, { value, size, height: this.deepest - this.depth });
    this.deepest = Math.max(deepest, this.deepest);
    return value;
  }

  alias(name: string, offset: number): unknown {
    const anchor = this.anchors.get(name);
    if (!anchor) throw syntaxError(this.fileText, offset, `unidentified alias "${name}"`);
    this.deepest = Math.max(this.deepest, this.depth + anchor.height);
    if (this.deepest > LIMITS.nesting) this.refuse(ALIASES_TOO_DEEP, offset);
    this.aliased += anchor.size;
    if (this.aliased > LIMITS.aliasExpansion) this.refuse(ALIASES_TOO_MANY, offset);
    return anchor.value;
  }

  /** The start of the last member on the path that lies in a long collection. */
  offsetOf(root: unknown, path: DataPath): number | undefined {
    let [value, offset]: [unknown, number | undefined] = [root, undefined];
    for (const key of path) {
      const found = this.starts.get(value)?.(key);
      if (found === undefined) break;
      [value, offset] = [(value as Record<string, unknown>)[key], found];
    }
    return offset;
  }

  refuseExcess(offset: number): void {
    const excess = this.tally.excess();
    if (excess) this.refuse(excess, offset);
  }

  private refuse(reason: string, offset: number): never {
    throw new InputError(reason, this.fileText.placeAt(offset));
  }

  private push(member: unknown, offset: number): void {
    if (this.top === this.offsets.length) {
      const longer = new Int32Array(this.top * 2);
      longer.set(this.offsets);
      this.offsets = longer;
    }
    this.offsets[this.top] = offset;
    this.members[this.top++] = member;
  }

  private merge(
    into: Record<string, unknown>,
    from: unknown,
    merged: Set<string>,
    offset: number,
  ): void {
    for (const source of Array.isArray(from) ? (from as unknown[]) : [from]) {
      if (!isMap(source)) throw syntaxError(this.fileText, offset, 'only mappings can be merged');
      for (const [key, value] of Object.entries(source)) {
        if (Object.hasOwn(into, key)) continue;
        put(into, key, value);
        merged.add(key);
      }
    }
  }
}

function put(mapping: Record<string, unknown>, key: string, value: unknown): void {
  if (key !== '__proto__') mapping[key] = value;
  else
    Object.defineProperty(mapping, key, {
      value,
      enumerable: true,
      writable: true,
      configurable: true,
    });
}
