import * as fc from 'fast-check';
import { INT_MAX } from '../../core/numbers.js';
import type { Move, SequenceGenerator } from '../../harness/fuzz/SequenceGenerator.js';
import type { Step } from '../../harness/scenario/Step.js';
import { KINDS } from '../profiles.js';
import {
  between,
  call,
  history,
  int32,
  lastAction,
  methodOf,
  sequence,
  weighted,
} from './arbitraries.js';

const cells = weighted([3, between(1, 4)], [6, between(5, 60)]);

/** The original keeps a negative position, and one whose sum with the view size passes 32 bits. */
function escapesItsLimits(steps: readonly Step[]): boolean {
  const action = lastAction(steps);
  const asked =
    'call' in action && methodOf(action) === 'setScrollPosition' ? action.args?.[0] : undefined;
  const position = Number(asked ?? history(steps, 'bar.scrollPosition').at(-2));
  return position < 0 || position + Number(history(steps, 'bar.viewSize').at(-1)) > INT_MAX;
}

function clauseOf(steps: readonly Step[], path: string | undefined): string {
  if (path !== undefined && escapesItsLimits(steps)) return 'position-limits';
  if (path === 'bar.cells') return 'rounding';
  if (path === 'bar.viewSize') return 'own-length';
  return path === undefined ? 'negative-maximum' : 'setters';
}

export const lanternaGenerator: SequenceGenerator = {
  kind: 'lanterna.scrollbar',
  // The cells come first: the original limits its position only when it draws.
  compared: (names) =>
    names.includes('bar')
      ? KINDS.named('lanterna.scrollbar').state.map((property) => `bar.${property}`)
      : [],
  sequences() {
    const start = fc
      .tuple(fc.constantFrom('HORIZONTAL', 'VERTICAL'), cells, cells)
      .map(([direction, columns, rows]): Move[] => [
        [
          { new: 'lanterna.scrollbar', as: 'bar', args: [direction] },
          { call: 'bar.setSize', args: [[columns, rows]] },
        ],
      ]);
    const move = weighted<Move>(
      [10, call('bar.setScrollPosition', [int32.map((position) => Math.max(0, position))])],
      [1, call('bar.setScrollPosition', [int32])],
      [6, call('bar.setScrollMaximum', [int32])],
      [6, call('bar.setViewSize', [int32])],
      [4, call('bar.setSize', [fc.tuple(cells, cells)])],
      [1, call('bar.setGrowScrollTracker', [fc.boolean()])],
    );
    return sequence(start, move, 40);
  },
  clauseFor: (steps, { path }) => `lanterna.scrollbar.${clauseOf(steps, path)}`,
};
