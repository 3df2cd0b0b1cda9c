import type { Result } from '../Result.js';

/** What one job adds to a report. */
export interface Part {
  readonly results: readonly Result[];
  readonly found: readonly string[];
  readonly unjudged: readonly string[];
  readonly undecided: readonly string[];
  readonly notices: readonly string[];
  readonly staleEntries: readonly string[];
}

/** Where a job stands among all jobs of the run, and how many items it has in each of its shard's lists. */
export type PartNote = { readonly at: number } & Readonly<Record<keyof Part, number>>;

export const PART_LISTS = [
  'results',
  'found',
  'unjudged',
  'undecided',
  'notices',
  'staleEntries',
] as const;

function eachList<T>(make: (list: keyof Part) => T): Record<keyof Part, T> {
  return Object.fromEntries(PART_LISTS.map((list) => [list, make(list)])) as Record<keyof Part, T>;
}

export function joinParts(parts: readonly Part[]): Part {
  return eachList((list) => parts.flatMap((part): readonly unknown[] => part[list])) as Part;
}

export function noteOn(part: Part, at: number): PartNote {
  return { at, ...eachList((list) => part[list].length) };
}

/** Undoes `joinParts`. `undefined` if the lists are not as long as the notes say. */
export function splitParts(whole: Partial<Part>, notes: readonly PartNote[]): Part[] | undefined {
  const rest = eachList((list): unknown[] => [...(whole[list] ?? [])]);
  const parts = notes.map((note) => eachList((list) => rest[list].splice(0, note[list])) as Part);
  const isWhole = PART_LISTS.every(
    (list) => notes.reduce((sum, note) => sum + note[list], 0) === (whole[list]?.length ?? 0),
  );
  return isWhole ? parts : undefined;
}

/** A report leaves out its rarer lists where they are empty. */
export function factsOf({
  found,
  notices,
  staleEntries,
  unjudged,
  undecided,
}: Part): Pick<Part, 'found' | 'notices'> & Partial<Part> {
  return {
    found,
    notices,
    ...(staleEntries.length > 0 && { staleEntries }),
    ...(unjudged.length > 0 && { unjudged }),
    ...(undecided.length > 0 && { undecided }),
  };
}
