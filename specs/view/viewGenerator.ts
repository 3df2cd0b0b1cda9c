import * as fc from 'fast-check';
import type { Arbitrary } from 'fast-check';
import { INT_MAX, INT_MIN } from '../../core/numbers.js';
import type { Button } from '../../core/screen/Gesture.js';
import { ALIGNMENTS } from '../../core/view/View.js';
import type { Value } from '../../harness/base/values/Value.js';
import type { Move, SequenceGenerator } from '../../harness/fuzz/SequenceGenerator.js';
import { inCells, PIXELS_PER_CELL } from '../../harness/scenario/inCells.js';
import type { Pair, Step } from '../../harness/scenario/Step.js';
import type { SubjectInfo } from '../../harness/subjects/protocol/messages.js';
import {
  between,
  call,
  key,
  methodOf,
  one,
  sequence,
  weigher,
  weighted,
} from '../fuzz/arbitraries.js';
import { hasAnAxis } from './capabilities.js';
import { foundSequences } from './found/foundSequences.js';
import { ON_PAGE } from './found/onPage.js';

type AxisName = 'horizontal' | 'vertical';

const NARROW = 40;
const tenths = between(1, 9).map((n) => n / 10);
const pinned = fc.constantFrom(0, 20, 30);
const nudge = fc.constantFrom(-1, 0, 0, 1, 2);

function along(axis: AxisName, forward: number, aside: number): Pair {
  return axis === 'vertical' ? [aside, forward] : [forward, aside];
}

/** A pan of a few strokes, which ends in a fling or at rest. */
export function swipe(axis: AxisName): Arbitrary<Move> {
  return fc
    .tuple(fc.array(between(-45, 45), { minLength: 1, maxLength: 5 }), fc.boolean())
    .map(([strokes, rests]): Move => [
      { touch: 'v.viewport' },
      ...strokes.flatMap((by): Step[] => [{ tick: 1 }, { pan: along(axis, by, 0) }]),
      ...(rests ? [{ tick: 4 }] : []),
      { lift: true },
    ]);
}

function sequences(subjects: readonly SubjectInfo[]): Arbitrary<Move[]> {
  const given = weigher(subjects);
  const longest = Math.min(
    INT_MAX,
    ...subjects.map(({ metrics }) => metrics.maxContent ?? INT_MAX),
  );
  const isCells = subjects.some(({ metrics }) => metrics.unit === 'cell');
  const inUnit = (step: Step): Step =>
    isCells && methodOf(step) !== 'setContentAspect' ? inCells(step, PIXELS_PER_CELL) : step;
  const axis = weighted<AxisName>(
    [given(3, 'vertical'), fc.constant('vertical')],
    [given(1, 'horizontal'), fc.constant('horizontal')],
  );
  const side = weighted(
    [10, between(70, 200)],
    [1, between(0, 45)],
    [given(2, 'fractional-sizes'), between(70, 199).map((n) => n + 0.6)],
  );
  const length = weighted(
    [8, between(200, 1500)],
    [3, between(0, 220)],
    [1, fc.constant(0)],
    [2, between(1500, 100_000)],
    [1, fc.constantFrom(longest, Math.floor(longest * 0.9))],
  ).map((wanted) => Math.min(wanted, longest));
  // An axis that the subject lacks gets content that fits.
  const onAxis = (
    name: AxisName,
    values: Arbitrary<Value>,
    otherwise = NARROW,
  ): Arbitrary<Value> => (given(1, name) ? values : fc.constant(otherwise));
  const near = (path: string): Arbitrary<Value> =>
    nudge.map((plus) => ({ read: path, ...(plus !== 0 && { plus }) }));
  const content = (name: AxisName): Arbitrary<Value> =>
    onAxis(name, weighted<Value>([2, length], [2, near(`v.${name}.viewportLength`)]));
  const offset = (name: AxisName): Arbitrary<Value> =>
    onAxis(
      name,
      weighted<Value>(
        [4, between(0, 1200)],
        [4, near(`v.${name}.maxOffset`)],
        [1, fc.constant(0)],
        [1, between(0, longest)],
        [given(1, 'clamping'), fc.constantFrom(-1, INT_MIN, INT_MAX)],
      ),
      0,
    );

  const resize = weighted<Move>(
    [1, call('v.setSize', [side, side])],
    [2, call('v.setContentSize', [content('horizontal'), content('vertical')])],
  );
  // Simple ratios put the thumb's edges on half pixels, where rounding shows.
  const halves = axis.chain((name) => {
    const only = (value: Value): Arbitrary<Value>[] =>
      name === 'vertical'
        ? [fc.constant(NARROW), fc.constant(value)]
        : [fc.constant(value), fc.constant(NARROW)];
    const toEnd: Step = {
      call: 'v.scrollTo',
      args: along(name, 1, 0).map((on) => (on ? { read: `v.${name}.maxOffset` } : 0)),
    };
    return fc
      .constantFrom(2, 4)
      .chain((times) =>
        call('v.setContentSize', only({ read: `v.${name}.viewportLength`, times }), toEnd),
      );
  });
  // Content about as high as the view, where a bar's own width decides whether it is needed.
  const reflow = fc
    .tuple(between(70, 200), between(90, 130))
    .map(([size, percent]): Move => [
      { call: 'v.setSize', args: [size, size] },
      { call: 'v.setContentAspect', args: [percent / 100] },
      { tick: 1 },
    ]);
  const scroll = call('v.scrollTo', [offset('horizontal'), offset('vertical')]);
  const stride = (name: AxisName): Arbitrary<Move> =>
    one(
      fc
        .tuple(
          between(-90, 90),
          weighted([3, fc.constant(0)], [2, between(-35, 35)], [1, between(-120, 120)]),
        )
        .map(([forward, aside]) => ({ moveBy: along(name, forward, aside) })),
    );
  const drag = axis.chain((name) =>
    fc
      .tuple(
        tenths,
        fc.array(weighted<Move>([6, stride(name)], [1, resize]), { maxLength: 3 }),
        stride(name),
      )
      .map(([at, during, after]): Move => [
        { move: `v.${name}.thumb`, at: along(name, at, 0.5) },
        { press: 'left' },
        ...during.flat(),
        { release: 'left' },
        ...after,
      ]),
  );
  const onTrack = fc
    .tuple(axis, tenths)
    .map(([name, at]) => ({ part: `v.${name}.track`, at: along(name, at, 0.5) }));
  const hold = onTrack.map(({ part, at }): Move => [
    { move: part, at },
    { press: 'left' },
    { tick: 20 },
    { release: 'left' },
  ]);
  const spot = fc.record({
    at: fc.tuple(between(-1, 14), between(-1, 14)).map(([x, y]): Pair => [x / 10, y / 10]),
  });
  const turns = weighted<Move>(
    [4, one(between(-3, 3).map((wheel) => ({ wheel })))],
    [1, one(between(-2, 2).map((wheel) => ({ wheel, shift: true })))],
    [
      given(2, 'wheel-fractions'),
      fc
        .constantFrom(0.25, 0.5, 0.75, -0.5, -0.75)
        .map((wheel) => Array.from({ length: 6 }, () => ({ wheel }))),
    ],
  );
  const wheelOver = (name: string): Arbitrary<Move> =>
    turns.map((steps) => [{ move: `${name}.viewport` }, ...steps]);

  const button = weighted<Button>(
    [3, fc.constant('left')],
    [1, fc.constantFrom('middle', 'right')],
  );
  const aim = weighted<Step>(
    [
      5,
      fc
        .tuple(
          axis,
          fc.constantFrom('thumb', 'trackBefore', 'trackAfter', 'arrowBefore', 'arrowAfter'),
        )
        .map(([name, part]) => ({ move: `v.${name}.${part}` })),
    ],
    [2, spot.map(({ at }) => ({ move: 'v.viewport', at }))],
    [given(1, 'vertical', 'horizontal'), fc.constant({ move: 'v.corner' })],
  );
  const policy = fc.constantFrom('never', 'always', 'asNeeded', 'asNeeded');
  const optional = weighted<Move>(
    [1, fc.constant([{ tick: 1 }])],
    [given(2, 'bar-policy'), call('v.setBarPolicy', [policy, policy])],
    [
      given(2, 'scroll-by'),
      call('v.scrollBy', [
        onAxis('horizontal', between(-200, 200), 0),
        onAxis('vertical', between(-200, 200), 0),
      ]),
    ],
    [given(2, 'scroll-to-end'), call('v.scrollToEnd', [axis])],
    [
      given(2, 'replace-content'),
      call('v.replaceContent', [content('horizontal'), content('vertical')]),
    ],
    [given(1, 'moving'), call('v.translate', [between(0, 30), between(0, 30)])],
    [
      given(1, 'hiding'),
      fc.constant([false, true].map((flag) => ({ call: 'v.setVisible', args: [flag] }))),
    ],
  );
  const spotInContent = [
    onAxis('horizontal', between(0, 600), 0),
    onAxis('vertical', between(0, 1200), 0),
    between(1, 30),
    between(1, 30),
  ];
  const reveal = weighted<Move>(
    [1, call('v.reveal', [...spotInContent, fc.constant('nearest')])],
    [
      given(2, 'reveal-aligned'),
      call('v.reveal', [...spotInContent, fc.constantFrom(...ALIGNMENTS)]),
    ],
    [given(1, 'focus'), call('v.focus', spotInContent)],
  );
  const keys = one(key.map((name) => ({ key: name })));
  const meanwhile = weighted<Move>(
    [4, axis.chain(stride)],
    [2, one(aim)],
    [2, one(fc.constantFrom({ tick: 1 }, { tick: 12 }))],
    [1, resize],
    [1, optional],
    [given(1, 'wheel'), turns],
    [1, fc.constantFrom<Move>([{ press: 'right' }, { release: 'right' }])],
  );
  // Any button on any part, with anything in between, and a look at what it has left behind.
  const gesture = fc
    .tuple(aim, button, fc.array(meanwhile, { maxLength: 3 }), aim, fc.constantFrom(0, 0, 12))
    .map(([from, pressed, during, back, tick]): Move => [
      from,
      { press: pressed },
      ...during
        .flat()
        .filter((step) => !('press' in step || 'release' in step) || pressed !== 'right'),
      { release: pressed },
      back,
      ...(tick > 0 ? [{ tick }] : []),
    ]);

  const start = fc
    .tuple(side, side, onAxis('horizontal', length), onAxis('vertical', length))
    .map((args): Move[] => [[{ new: 'view', as: 'v', args }]]);
  const alone = weighted<Move>(
    [5, resize],
    [5, scroll],
    [2, optional],
    [given(5, 'pointer'), gesture],
    [given(1, 'wheel'), fc.tuple(aim, turns).map(([to, steps]) => [to, ...steps])],
    [1, halves],
    [given(1, 'reflow'), reflow],
    [given(4, 'pointer'), drag],
    [given(2, 'pointer'), one(onTrack.map(({ part, at }): Step => ({ click: part, at })))],
    [given(2, 'pointer'), one(spot.map(({ at }): Step => ({ click: 'v.viewport', at })))],
    [given(1, 'pointer', 'hold'), hold],
    [given(3, 'wheel'), wheelOver('v')],
    [given(2, 'keys'), keys],
    [given(2, 'reveal'), reveal],
    [given(1, 'follow-end', 'vertical'), call('v.followEnd', [])],
    [given(1, 'pinning', 'vertical'), call('v.setPinned', [pinned, pinned])],
    [given(2, 'touch'), axis.chain(swipe)],
  );
  const nested = between(0, 300).map((height): Move[] => [
    [{ new: 'view', as: 'v', args: [240, 200, 180, 900] }],
    [{ new: 'view', as: 'inner', in: 'v', args: [150, 120, 100, height] }],
  ]);
  const inside = weighted<Move>(
    [3, wheelOver('inner')],
    [
      given(1, 'pointer'),
      one(between(-40, 40).map((by): Step => ({ drag: 'inner.vertical.thumb', by: [0, by] }))),
    ],
    [1, call('v.scrollTo', [fc.constant(0), between(0, 30)])],
    [1, call('inner.scrollTo', [fc.constant(0), between(0, 100)])],
  );
  // Steps of a gesture are moves of their own, so that shrinking can take it apart.
  return weighted(
    [8, sequence(start, alone, 12)],
    [given(1, 'nesting', 'wheel', 'vertical'), sequence(nested, inside, 4)],
  ).map((moves) => moves.flat().map((step) => [inUnit(step)]));
}

/** The laws are the only judge of a view: toolkits rightly differ in all else. */
export const viewGenerator: SequenceGenerator = {
  kind: 'view',
  turns: 6,
  suits: hasAnAxis,
  sequences: (subjects) => (weigher(subjects)(1, ON_PAGE) ? foundSequences : sequences)(subjects),
  clauseFor: () => 'view.finite',
};
