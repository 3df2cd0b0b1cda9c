import * as fc from 'fast-check';
import { isList } from '../../harness/base/values/Value.js';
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
  one,
  sequence,
  weigher,
  weighted,
} from './arbitraries.js';

const LAY_OUT: Step = { call: 'pane.doLayout' };

const side = weighted([3, fc.constant(150)], [2, between(90, 220)]);
/** Around the sizes at which a pane of 150 gains one bar, or is forced to the other. */
const childSide = weighted([3, between(129, 133)], [3, between(146, 150)], [4, between(1, 700)]);

function lostABar(steps: readonly Step[]): boolean {
  const [before, after] = history(steps, 'pane.insets').slice(-2);
  return (
    isList(before) && isList(after) && after.some((inset, at) => Number(inset) < Number(before[at]))
  );
}

function clauseOf(steps: readonly Step[], path = ''): string {
  const action = lastAction(steps);
  if ('wheel' in action) return 'wheel-axis';
  if ('click' in action || 'drag' in action) return 'bars';
  if (methodOf(action) !== 'doLayout') return 'closest-position';
  if (path.endsWith('.value')) return lostABar(steps) ? 'bar-goes-away' : 'layout-clamps';
  if (path.endsWith('.blockIncrement')) return 'block-increment';
  return /insets|viewportSize/.test(path) ? 'as-needed' : 'stretch';
}

export const scrollPaneGenerator: SequenceGenerator = {
  kind: 'awt.scrollpane',
  compared(names) {
    const properties = [
      ...KINDS.named('awt.scrollpane').state,
      'hAdjustable.blockIncrement',
      'vAdjustable.blockIncrement',
    ];
    return names.includes('pane')
      ? [...properties.map((property) => `pane.${property}`), 'child.size']
      : [];
  },
  sequences(subjects) {
    const given = weigher(subjects);
    const policy = fc.constantFrom(
      'SCROLLBARS_AS_NEEDED',
      'SCROLLBARS_AS_NEEDED',
      'SCROLLBARS_ALWAYS',
      'SCROLLBARS_NEVER',
    );
    const start = fc
      .tuple(policy, childSide, childSide, side, side)
      .map(([chosen, childWidth, childHeight, width, height]): Move[] => [
        [
          { new: 'awt.scrollpane', as: 'pane', args: [chosen] },
          { new: 'awt.canvas', as: 'child', args: [childWidth, childHeight] },
          { call: 'pane.add', args: [{ ref: 'child' }] },
          { call: 'pane.setBounds', args: [10, 10, width, height] },
          LAY_OUT,
        ],
      ]);
    const bar = fc.constantFrom('pane.verticalBar', 'pane.horizontalBar');
    const part = fc.constantFrom('decrementArrow', 'incrementArrow', 'trackBefore', 'trackAfter');
    const move = weighted<Move>(
      [3, call('child.setPreferredSize', [fc.tuple(childSide, childSide)], LAY_OUT)],
      [2, call('pane.setSize', [side, side], LAY_OUT)],
      [4, call('pane.setScrollPosition', [int32, int32])],
      [1, call('pane.vAdjustable.setValue', [int32])],
      [1, call('pane.hAdjustable.setValue', [int32])],
      [1, call('pane.vAdjustable.setUnitIncrement', [between(1, 40)])],
      [given(2, 'pointer'), one(fc.tuple(bar, part).map((path) => ({ click: path.join('.') })))],
      [given(2, 'wheel'), between(-3, 3).map((wheel) => [{ move: 'pane.viewport' }, { wheel }])],
    );
    return sequence(start, move, 14);
  },
  clauseFor: (steps, { path }) => `awt.scrollpane.${clauseOf(steps, path)}`,
};
