import type { ScenarioData } from '../../../harness/scenario/Scenario.js';
import type { Step } from '../../../harness/scenario/Step.js';
import { call } from '../../view/compose/pieces.js';
import { swipe } from '../../view/compose/touchScenarios.js';
import type { ListCapability } from '../kinds.js';
import {
  COUNT,
  EVEN,
  fromFirstRow,
  HIGHER,
  inTheMiddle,
  LINGER,
  newList,
  OVER_ROWS,
  scenario,
  scrollBy,
  times,
  toShare,
  withEachMix,
} from './pieces.js';

const dragPast = (way: number): Step[] => [
  { move: 'v.vertical.thumb' },
  { press: 'left' },
  { move: 'v.vertical.track' },
  { move: 'v.vertical.track', at: [0.5, Number(way > 0)], offset: [0, 30 * way] },
  { release: 'left' },
];

/** Each way to an end: what it needs, and its steps toward the end or the start. */
const ALL_THE_WAY: Record<string, [ListCapability[], (way: number) => Step[]]> = {
  'a call': [[], (way) => times(5, toShare(Number(way > 0)))],
  'the keys': [['keys'], (way) => times(5, { key: way > 0 ? 'End' : 'Home' })],
  'the thumb': [['pointer'], (way) => times(5, ...dragPast(way))],
};

const STEPS: Record<string, [ListCapability[], (way: number) => Step[]]> = {
  'the wheel': [['wheel'], (way) => [OVER_ROWS, ...times(6, { wheel: way }), { wheel: 3 * way }]],
  'the page keys': [['keys'], (way) => times(3, { key: way > 0 ? 'PageDown' : 'PageUp' })],
  'the arrow keys': [['keys'], (way) => times(6, { key: way > 0 ? 'ArrowDown' : 'ArrowUp' })],
  'a fling': [
    ['touch'],
    (way) =>
      swipe(
        'vertical',
        [30, 35, 35, 40].map((by) => by * way),
        false,
      ),
  ],
};

function coverScenarios(): ScenarioData[] {
  return [
    ...withEachMix('rows-cover', 'leaps through a list', [], (mix) => [
      newList(mix),
      ...[0.5, 0.1, 0.9, 0.5, 1, 0].flatMap((share) => [
        toShare(share),
        scrollBy(share === 1 ? -3 : 3),
      ]),
    ]),
    ...withEachMix('rows-cover', 'the viewport grows and shrinks', [], (mix) => [
      ...inTheMiddle(mix),
      ...[520, 90, 200].map((height) => call('setSize', 240, height)),
      call('setSize', 150, 200),
      toShare(1),
      call('setSize', 240, 520),
    ]),
    ...withEachMix('rows-cover', 'most rows go while the end shows', [], (mix) => [
      newList(mix),
      toShare(1),
      call('removeRows', 40, COUNT - 40),
      call('removeRows', 3, 37),
      call('removeRows', 0, 3),
      call('insertRows', 0, 50, mix.heights),
    ]),
    ...withEachMix('rows-cover', 'rows change while the list is hidden', ['hiding'], (mix) => [
      ...inTheMiddle(mix),
      call('setVisible', false),
      call('insertRows', 3, 4, mix.heights),
      call('setVisible', true),
      scrollBy(50),
    ]),
    ...withEachMix('no-long-blank', 'a drag through a list', ['pointer'], (mix) => [
      newList(mix),
      { move: 'v.vertical.thumb' },
      { press: 'left' },
      ...[30, 30, -15].map((by): Step => ({ moveBy: [0, by] })),
      { release: 'left' },
    ]),
    scenario(
      'rows-cover',
      'each pixel of a row passes the edges',
      [],
      [newList(EVEN), ...Array.from({ length: 21 }, (_, at) => call('scrollTo', 0, 390 + at))],
    ),
    scenario(
      'rows-cover',
      'rows are higher than the viewport',
      [],
      [
        newList({ heights: [520, 30], estimate: 30 }, 40),
        ...times(5, scrollBy(170)),
        toShare(1),
        toShare(1),
        scrollBy(-300),
      ],
    ),
    scenario(
      'rows-cover',
      'a list fills from nothing, a row at a time',
      [],
      [newList(HIGHER, 0), ...[0, 1, 2, 3, 4, 5].map((at) => call('insertRows', at, 1, [45]))],
    ),
    scenario(
      'rows-cover',
      'a list has 100000 rows',
      [],
      [newList(HIGHER, 100_000), toShare(0.7), scrollBy(-30), toShare(1), toShare(1)],
    ),
    scenario(
      'rows-abut',
      'rows have fractional heights',
      ['fractional-sizes'],
      [
        newList({ heights: [20.5, 33.25, 17.75], estimate: 20 }),
        toShare(0.5),
        scrollBy(-33),
        toShare(1),
        toShare(1),
      ],
    ),
    ...[0, 1, 9, 10, 11].map((count) =>
      scenario(
        'range',
        `a list has ${count} rows`,
        [],
        [newList(EVEN, count), toShare(1), toShare(0)],
      ),
    ),
    scenario(
      'range',
      'rows fit, though their estimate does not',
      [],
      [newList({ heights: [20], estimate: 60 }, 6), toShare(1)],
    ),
    scenario(
      'ends',
      'rows do not fit, though their estimate does',
      [],
      [newList({ heights: [60], estimate: 20 }, 6), toShare(1), toShare(1)],
    ),
    scenario(
      'range',
      'rows are wider than the viewport',
      ['horizontal'],
      [newList(EVEN, COUNT, { contentWidth: 600 }), call('scrollTo', 150, 900), toShare(1)],
    ),
    scenario(
      'range',
      'a drag to the right end and back',
      ['horizontal', 'pointer'],
      [
        newList(EVEN, COUNT, { contentWidth: 600 }),
        ...[200, -200].map((by): Step => ({ drag: 'v.horizontal.thumb', by: [by, 0] })),
      ],
    ),
    scenario(
      'range',
      'rows just fit a size that is not whole',
      ['fractional-sizes'],
      [newList({ heights: [24.875], estimate: 24.875 }, 4, {}, [199.5, 99.5])],
    ),
    ...withEachMix('bounded', 'many leaps leave no rows behind', ['virtual'], (mix) => [
      newList(mix, 5000),
      ...Array.from({ length: 24 }, (_, at) => toShare(((at * 7) % 24) / 24)),
    ]).slice(0, 2),
    scenario(
      'bounded',
      'a long way down leaves no rows behind',
      ['virtual'],
      [newList(EVEN, 5000), ...times(30, scrollBy(170))],
    ),
    ...withEachMix('row-presses', 'presses after a scroll and an edit', ['pointer'], (mix) => [
      ...inTheMiddle(mix),
      { click: 'v.viewport', at: [0.25, 0.3] },
      call('removeRows', fromFirstRow(2), 1),
      ...[0.47, 0.81].map((down): Step => ({ click: 'v.viewport', at: [0.25, down] })),
    ]),
  ];
}

export function rowScenarios(): ScenarioData[] {
  return [
    ...coverScenarios(),
    ...withEachMix('rows-in-order', 'rows in sight change places', [], (mix) => [
      ...inTheMiddle(mix),
      call('moveRow', fromFirstRow(2), fromFirstRow(4)),
      call('moveRow', fromFirstRow(3), fromFirstRow(-20)),
      call('moveRow', 5, fromFirstRow(2)),
      call('moveRow', fromFirstRow(1), COUNT - 1),
      toShare(1),
    ]),
    ...withEachMix('rows-abut', 'rows in sight grow and shrink', [], (mix) => [
      ...inTheMiddle(mix),
      call('resizeRow', fromFirstRow(2), 85),
      call('resizeRow', fromFirstRow(2), 12),
      call('resizeRow', fromFirstRow(0), 64),
      call('resizeRow', fromFirstRow(1), 400),
      call('resizeRow', fromFirstRow(1), 20),
    ]),
    ...withEachMix('rows-abut', 'rows that were measured change out of sight', [], (mix) => [
      newList(mix),
      toShare(0.5),
      call('resizeRow', 2, 77),
      call('insertRows', 1, 2, [33]),
      call('removeRows', 0, 1),
      toShare(0),
    ]),
    ...Object.entries(ALL_THE_WAY).flatMap(([means, [needs, go]]) =>
      withEachMix('ends-reachable', `to each end by ${means}`, needs, (mix) => [
        newList(mix),
        ...go(1),
        ...go(-1),
      ]),
    ),
    ...withEachMix(
      'ends-reachable',
      "to the end by the list's own call",
      ['scroll-to-end'],
      (mix) => [
        newList(mix),
        call('scrollToEnd', 'vertical'),
        call('insertRows', COUNT, 20, mix.heights),
        call('scrollToEnd', 'vertical'),
      ],
    ),
    ...withEachMix('ends', 'to each end by the wheel', ['wheel'], (mix) => [
      newList(mix, 40),
      OVER_ROWS,
      toShare(0.9),
      ...times(8, { wheel: 3 }),
      toShare(0.1),
      ...times(8, { wheel: -3 }),
    ]),
    ...Object.entries(STEPS).flatMap(([means, [needs, go]]) =>
      withEachMix('rest', `up and down by ${means}`, needs, (mix) => [
        ...inTheMiddle(mix),
        ...go(-1),
        LINGER,
        ...go(1),
        LINGER,
      ]),
    ),
    ...withEachMix('rest', 'a list is left alone at each end', [], (mix) => [
      newList(mix),
      LINGER,
      toShare(1),
      LINGER,
      toShare(0.37),
      LINGER,
    ]),
    ...withEachMix('no-step-back', 'up from the end by the wheel', ['wheel'], (mix) => [
      newList(mix),
      toShare(1),
      OVER_ROWS,
      ...times(8, { wheel: -1 }),
    ]),
  ];
}
