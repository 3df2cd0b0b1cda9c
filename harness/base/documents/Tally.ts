import { LIMITS } from '../limits.js';

const COMMON_KEYS = 4096;
/** In values. */
const RARE_KEY_COST = 12;
const LIFTING_VARIABLE = 'SCROLLPROOF_READ_ANYWAY';

/** Follows the refusal of a file that is sound, but would take too long or too much memory. */
export const HOW_TO_READ_ANYWAY = `With ${LIFTING_VARIABLE}=1 it is read all the same, slowly; "scrollproof convert" can then make a scenario a .sprec, which has no limit.`;

/** The limits on what a file within the limit of bytes may hold. The user can lift them. */
export function costLimit(
  name: 'values' | 'collections' | 'keys' | 'documents' | 'richYamlMarks',
): number {
  return process.env[LIFTING_VARIABLE] ? Infinity : LIMITS[name];
}

/** Counts what one file holds: time and memory go by that, and not by its bytes. */
export class Tally {
  values = 0;
  collections = 0;
  documents = 0;
  private readonly names = new Map<string, number>();
  private readonly pairs = new Set<number>();
  private lastKey = 0;

  /** The engine makes a class for each order of keys, so a key is new again after a new neighbour. */
  key(name: string): void {
    let key = this.names.get(name);
    if (key === undefined) this.names.set(name, (key = this.names.size));
    this.pairs.add((Math.imul(this.lastKey, 0x9e3779b1) + key) & 0x3fffffff);
    this.lastKey = key;
    if (key > COMMON_KEYS) this.values += RARE_KEY_COST;
    // For a small number as a key, it takes room for all the numbers below it.
    const index = name.charCodeAt(0) <= 0x39 ? Number(name) : 0;
    if (index > 0 && index <= 1024) this.values += 2 * index;
  }

  /** Why the file is too much, if it is. */
  excess(): string | undefined {
    const over = (
      count: number,
      name: Parameters<typeof costLimit>[0],
      what: string,
    ): string | undefined =>
      count > LIMITS[name] && count > costLimit(name)
        ? `it holds more than the limit of ${LIMITS[name]} ${what}. ${HOW_TO_READ_ANYWAY}`
        : undefined;
    return (
      over(this.values, 'values', 'values') ??
      over(this.collections, 'collections', 'lists and mappings') ??
      over(this.pairs.size, 'keys', 'different keys, or orders of keys') ??
      over(this.documents, 'documents', 'documents')
    );
  }
}
