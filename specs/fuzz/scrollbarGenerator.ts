import * as fc from 'fast-check';
import { INT_MAX, INT_MIN } from '../../core/numbers.js';
import type { Move, SequenceGenerator } from '../../harness/fuzz/SequenceGenerator.js';
import type { Step } from '../../harness/scenario/Step.js';
import { KINDS } from '../profiles.js';
import {
  call,
  history,
  int32,
  key,
  lastAction,
  methodOf,
  one,
  sequence,
  weigher,
  weighted,
} from './arbitraries.js';

const CLAUSE_OF_SETTER: Readonly<Record<string, string>> = {
  setValues: 'set-values',
  setValue: 'largest-value',
  setMinimum: 'set-minimum',
  setMaximum: 'set-maximum',
  setVisibleAmount: 'set-visible',
  setUnitIncrement: 'increments',
  setBlockIncrement: 'increments',
  setLineIncrement: 'deprecated',
  setPageIncrement: 'deprecated',
};

const orientation = fc.constantFrom('HORIZONTAL', 'VERTICAL');

function boundsFor(direction: string): Step {
  return {
    call: 'bar.setBounds',
    args: direction === 'VERTICAL' ? [10, 10, 18, 200] : [10, 10, 200, 18],
  };
}

/** Whether the step that was just taken adds up to more than 32 bits hold. */
function overflows(steps: readonly Step[], amount: string, direction: number): boolean {
  const before = (property: string): number => Number(history(steps, `bar.${property}`).at(-2));
  const sum = before('value') + direction * before(amount);
  return sum > INT_MAX || sum < INT_MIN;
}

function clauseOf(steps: readonly Step[], path: string | undefined): string {
  const action = lastAction(steps);
  if ('new' in action) return 'construct-values';
  if ('call' in action)
    return (
      CLAUSE_OF_SETTER[methodOf(action)] ??
      (path === 'bar.valueIsAdjusting' ? 'adjusting-property' : 'orientation')
    );
  const [minimum = 0, maximum = 0] = ['minimum', 'maximum'].map((property) =>
    Number(history(steps, `bar.${property}`).at(-1)),
  );
  // A drag past an end aims at a value beyond the range, by up to as much again.
  if ('drag' in action)
    return 2 * maximum - minimum > INT_MAX || 2 * minimum - maximum < INT_MIN
      ? 'drag-never-wraps'
      : 'drag';
  if ('key' in action && action.key === 'Home' && minimum < 0) return 'home-key';
  const input = 'key' in action ? action.key : String('click' in action && action.click);
  const isBlock = /Page|track/.test(input);
  if (
    !/Home|End/.test(input) &&
    overflows(
      steps,
      isBlock ? 'blockIncrement' : 'unitIncrement',
      /Up|Left|decrement|Before/.test(input) ? -1 : 1,
    )
  ) {
    return 'step-never-wraps';
  }
  if (path?.startsWith('log.')) return 'key' in action ? 'key-events' : 'event-types';
  if ('key' in action) return isBlock ? 'page-keys' : 'other-keys';
  return isBlock ? 'track' : 'arrows';
}

export const scrollbarGenerator: SequenceGenerator = {
  kind: 'awt.scrollbar',
  compared: (names) => [
    ...(names.includes('bar')
      ? KINDS.named('awt.scrollbar').state.map((property) => `bar.${property}`)
      : []),
    ...(names.includes('log') ? ['log.count', 'log.last'] : []),
  ],
  sequences(subjects) {
    const given = weigher(subjects);
    const create = fc
      .tuple(orientation, int32, int32, int32, int32)
      .map((args): Move => [{ new: 'awt.scrollbar', as: 'bar', args }]);
    const setter = weighted<Move>(
      [4, call('bar.setValues', [int32, int32, int32, int32])],
      ...Object.keys(CLAUSE_OF_SETTER)
        .slice(1)
        .map((method) => [1, call(`bar.${method}`, [int32])] as const),
    );
    const programmatic = weighted<Move>(
      [12, setter],
      [1, call('bar.setOrientation', [fc.constantFrom('HORIZONTAL', 'VERTICAL', 2, -1)])],
      [1, call('bar.setValueIsAdjusting', [fc.boolean()])],
    );
    const click = one(
      fc
        .constantFrom('decrementArrow', 'incrementArrow', 'trackBefore', 'trackAfter')
        .map((part) => ({ click: `bar.${part}` })),
    );
    // Only a drag to an end has one right answer on every platform.
    const drag = one(
      fc
        .constantFrom('bar.decrementArrow', 'bar.incrementArrow')
        .map((to) => ({ drag: 'bar.thumb', to })),
    );
    const shown = (...more: Step[]): fc.Arbitrary<Move[]> =>
      orientation.map((direction) => [
        [
          { new: 'awt.scrollbar', as: 'bar', args: [direction] },
          boundsFor(direction),
          { call: 'bar.requestFocus' },
          ...more,
        ],
      ]);
    const listening = shown(
      { new: 'awt.listener', as: 'log' },
      { call: 'bar.addAdjustmentListener', args: [{ ref: 'log' }] },
    );
    const gesture = weighted<Move>(
      [6, setter],
      [2, click],
      [1, drag],
      [given(2, 'keys'), one(key.map((name) => ({ key: name })))],
    );
    const hasListeners = Number(subjects.every(({ kinds }) => kinds.includes('awt.listener')));
    return weighted(
      [
        8,
        sequence(
          create.map((move) => [move]),
          programmatic,
          40,
        ),
      ],
      [given(1, 'pointer'), sequence(shown(), gesture, 16)],
      [
        given(hasListeners, 'pointer'),
        sequence(listening, weighted<Move>([2, setter], [1, click]), 12),
      ],
    );
  },
  clauseFor: (steps, { path }) => `awt.scrollbar.${clauseOf(steps, path)}`,
};
