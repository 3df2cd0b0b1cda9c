import * as fc from 'fast-check';
import type { Move, Profile } from '../../harness/fuzz/Profile.js';
import { kindNamed } from '../../harness/kinds/kinds.js';
import { between, call, int32, sequence, weighted } from './arbitraries.js';

const cells = weighted([3, between(1, 4)], [6, between(5, 60)]);

function clauseOf(path: string | undefined, actual: unknown): string {
  if (path === 'bar.cells') return 'rounding';
  if (path === 'bar.viewSize') return 'own-length';
  if (path === 'bar.scrollPosition' && Number(actual) < 0) return 'position-limits';
  return path === undefined ? 'negative-maximum' : 'setters';
}

export const lanternaProfile: Profile = {
  kind: 'lanterna.scrollbar',
  // The cells come first: the original limits its position only when it draws.
  compared: (names) =>
    names.includes('bar')
      ? kindNamed('lanterna.scrollbar').state.map((property) => `bar.${property}`)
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
  clauseFor: (_, { path, actual }) => `lanterna.scrollbar.${clauseOf(path, actual)}`,
};
