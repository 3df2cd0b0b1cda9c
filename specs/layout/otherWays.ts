import type { Dimension } from '../../core/shapes.js';
import type { Description, Edit } from './Description.js';
import type { LawName } from './laws.js';

/** A look at the state, among the edits. */
export const READ: Edit = ['read'];

/** Another way to the same description, which must give the same boxes. */
export interface Way {
  readonly law: LawName;
  /** Chooses the phrase `@way`. */
  readonly name: string;
  readonly size: Dimension;
  readonly edits: readonly Edit[];
}

export interface History {
  readonly firstSize: Dimension;
  readonly edits: readonly Edit[];
  /** How many had been made before the first that undid or replaced something. */
  readonly builtAt: number | undefined;
  /** The subject has refused one, so to make them again proves nothing. */
  readonly wasRefused: boolean;
}

export function otherWays(description: Description, history: History): Way[] {
  const { size } = description;
  const { adds, rules } = description.toEdits();
  const { firstSize, edits, builtAt, wasRefused } = history;
  const again = (name: string, isRead: (at: number) => boolean): Way => ({
    law: 'any-reading',
    name,
    size: firstSize,
    edits: edits.flatMap((edit, at) => (isRead(at) ? [READ, edit] : [edit])),
  });
  const readings = [
    again('read-at-end', () => false),
    ...(builtAt === undefined
      ? []
      : [
          again('read-before-change', (at) => at === builtAt),
          again('read-every-second', (at) => at >= builtAt && (at - builtAt) % 2 === 0),
        ]),
  ];
  return [
    ...(wasRefused ? [] : readings),
    {
      law: builtAt === undefined ? 'any-order' : 'no-history',
      name: 'built-anew',
      size,
      edits: [...adds, ...rules],
    },
    {
      law: 'any-order',
      name: 'rules-reversed',
      size,
      edits: [...adds, ...rules.toReversed()],
    },
  ];
}
