import { plainHabits } from '../../view/habits/Habits.js';
import type { Habits } from '../../view/habits/Habits.js';

/** What a list consistently does. Each habit has bounds, which its probe keeps. */
export interface ListHabits {
  /** As a view, whose rows are all alike. */
  readonly view: Habits;
  /** Between two rows (TanStack Virtual's `gap`), and what a row has beyond its content (a border). */
  gap: number;
  trim: number;
  /** Before the first row, and after the last (Flutter's `padding`, react-virtuoso's header and footer). */
  paddingBefore: number;
  paddingAfter: number;
  /** The still frames after which it has come to rest. */
  framesToRest: number;
  /** How many rows of 20 it mounts for a viewport of 200. */
  mounted: number;
  revealMargin: number;
  /** The changes above the viewport that it makes up for. */
  readonly anchors: Set<string>;
}

export function plainListHabits(): ListHabits {
  return {
    view: plainHabits(),
    gap: 0,
    trim: 0,
    paddingBefore: 0,
    paddingAfter: 0,
    framesToRest: 2,
    mounted: 0,
    revealMargin: 0,
    anchors: new Set(),
  };
}

/** What sets it apart from a plain list, in a few words each. */
export function describeListHabits({
  gap,
  paddingBefore,
  paddingAfter,
  revealMargin,
  anchors,
}: ListHabits): string {
  return [
    gap > 0 && `gaps of ${gap}`,
    paddingBefore + paddingAfter > 0 && `padding of ${paddingBefore} and ${paddingAfter}`,
    revealMargin > 0 && `reveals with a margin of ${revealMargin}`,
    anchors.size > 0
      ? `keeps its place through: ${[...anchors].join(', ')}`
      : 'keeps its offset through changes above',
  ]
    .filter(Boolean)
    .join('; ');
}
