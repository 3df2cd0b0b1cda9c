import * as fc from 'fast-check';
import type { Arbitrary } from 'fast-check';
import { ALIGNMENTS } from '../../core/view/View.js';
import type { Value } from '../../harness/base/values/Value.js';
import type { Move, SequenceGenerator } from '../../harness/fuzz/SequenceGenerator.js';
import type { Step } from '../../harness/scenario/Step.js';
import type { SubjectInfo } from '../../harness/subjects/protocol/messages.js';
import { between, call, key, one, sequence, weigher, weighted } from '../fuzz/arbitraries.js';
import { ON_PAGE } from '../view/found/onPage.js';
import { swipe } from '../view/viewGenerator.js';
import { newList, OVER_ROWS, scrollBy, times, toShare } from './compose/pieces.js';

/** What needs no rows to be known, and so suits a page too. */
function scrolling(given: ReturnType<typeof weigher>, over: Step): Arbitrary<Move> {
  return weighted<Move>(
    [3, one(fc.constantFrom(0, 0.1, 0.3, 0.5, 0.7, 0.9, 1, 1).map(toShare))],
    [3, fc.tuple(between(1, 4), between(-90, 90)).map(([count, by]) => times(count, scrollBy(by)))],
    [
      given(4, 'wheel'),
      fc
        .tuple(between(1, 4), fc.constantFrom(-3, -1, -1, 1, 3))
        .map(([count, wheel]) => [over, ...times(count, { wheel })]),
    ],
    [given(2, 'keys'), one(key.map((name) => ({ key: name })))],
    [1, fc.constant([{ tick: 12 }])],
  );
}

function sequences(subjects: readonly SubjectInfo[]): Arbitrary<Move[]> {
  const given = weigher(subjects);
  const apart = (moves: Move[]): Move[] => moves.flat().map((step) => [step]);
  if (given(1, ON_PAGE))
    return sequence(
      fc.constant([[{ new: 'list', as: 'v' }]]),
      scrolling(given, { move: 'v.clear' }),
      8,
    ).map(apart);
  const height = weighted([8, between(12, 60)], [1, between(60, 320)]);
  const heights = fc.array(height, { minLength: 1, maxLength: 5 });
  const mix = weighted(
    [1, between(12, 40).map((estimate) => ({ heights: [estimate], estimate }))],
    [3, fc.record({ heights, estimate: between(15, 60) })],
  );
  const options = weighted<object>(
    [5, fc.constant({})],
    [given(2, 'following'), fc.constant({ follows: true })],
    [given(2, 'pinned'), between(4, 40).map((headerEvery) => ({ headerEvery }))],
    [given(1, 'horizontal'), fc.constant({ contentWidth: 500 })],
  );
  const count = weighted(
    [6, between(60, 400)],
    [2, between(0, 15)],
    [given(1, 'virtual'), fc.constant(20_000)],
  );
  const start = fc
    .tuple(mix, count, options, between(100, 260))
    .chain(([rows, total, more, tall]) => {
      // A step whose row is not there is dropped.
      const near = between(-4, 12).map((plus): Value => ({ read: 'v.firstRow', plus }));
      const index = weighted<Value>(
        [4, near],
        [1, fc.constant(0)],
        [2, between(0, total)],
        [1, fc.constant(Math.max(0, total - 1))],
      );
      const some = weighted([4, between(1, 3)], [1, between(4, 60)]);
      const move = weighted<Move>(
        [12, scrolling(given, OVER_ROWS)],
        [
          3,
          call('v.insertRows', [
            weighted<Value>([3, index], [1, fc.constant(total)]),
            some,
            fc.oneof(heights, fc.constant(rows.heights)),
          ]),
        ],
        [2, call('v.removeRows', [index, some])],
        [1, call('v.moveRow', [index, index])],
        [2, call('v.resizeRow', [index, height])],
        [1, call('v.setSize', [between(120, 260), between(80, 320)])],
        [
          given(2, 'reveal'),
          call('v.revealRow', [
            index,
            given(1, 'reveal-aligned') ? fc.constantFrom(...ALIGNMENTS) : fc.constant('nearest'),
          ]),
        ],
        [given(1, 'focus'), call('v.focusRow', [near])],
        [given(1, 'scroll-to-end'), call('v.scrollToEnd', [fc.constant('vertical')])],
        [
          given(1, 'restore'),
          scrolling(given, OVER_ROWS).map((away) => [
            { call: 'v.savePlace' },
            ...away,
            { call: 'v.restorePlace' },
          ]),
        ],
        [
          given(2, 'pointer'),
          one(between(-120, 120).map((by): Step => ({ drag: 'v.vertical.thumb', by: [0, by] }))),
        ],
        [
          given(1, 'pointer'),
          one(
            fc
              .constantFrom('trackBefore', 'trackAfter', 'arrowBefore', 'arrowAfter')
              .map((part): Step => ({ click: `v.vertical.${part}` })),
          ),
        ],
        [
          given(1, 'pointer'),
          one(between(1, 19).map((down): Step => ({ click: 'v.viewport', at: [0.25, down / 20] }))),
        ],
        [given(2, 'touch'), swipe('vertical')],
      );
      return sequence(fc.constant([[newList(rows, total, more, [240, tall])]]), move, 9);
    });
  return start.map(apart);
}

export const listGenerator: SequenceGenerator = {
  kind: 'list',
  turns: 2,
  sequences,
  clauseFor: () => 'view.finite',
};
