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
import type { Mix } from './pieces.js';

const FOLLOWS = { follows: true };

/** Each edit, at an index. */
const EDITS: Record<string, (at: number | ReturnType<typeof fromFirstRow>, mix: Mix) => Step> = {
  'rows come': (at, { heights }) => call('insertRows', at, 3, heights),
  'rows go': (at) => call('removeRows', at, 2),
  'a row grows': (at) => call('resizeRow', at, 90),
  'a row shrinks': (at) => call('resizeRow', at, 8),
};

const SMALL_STEPS: [string, ListCapability[], (way: number) => Step][] = [
  ['notches', ['wheel'], (way) => ({ wheel: way })],
  ['quarters of a notch', ['wheel', 'wheel-fractions'], (way) => ({ wheel: way / 4 })],
  ['the arrow keys', ['keys'], (way) => ({ key: way > 0 ? 'ArrowDown' : 'ArrowUp' })],
];

function anchorScenarios(): ScenarioData[] {
  return [
    ...Object.entries(EDITS).flatMap(([name, edit]) => [
      ...withEachMix('anchoring', `${name} above the viewport`, [], (mix) => [
        ...inTheMiddle(mix),
        edit(fromFirstRow(name.startsWith('rows') ? -2 : -1), mix),
        edit(20, mix),
        edit(0, mix),
        scrollBy(-60),
        LINGER,
      ]),
      ...withEachMix('edits-below', `${name} in and below the viewport`, [], (mix) => [
        ...inTheMiddle(mix),
        edit(fromFirstRow(3), mix),
        edit(fromFirstRow(14), mix),
        edit(COUNT - 10, mix),
        edit(fromFirstRow(0), mix),
      ]).slice(0, 2),
    ]),
    ...withEachMix('anchoring', 'a page of older rows comes', [], (mix) => [
      newList(mix, 60),
      call('scrollTo', 0, 90),
      call('insertRows', 0, 50, mix.heights),
      scrollBy(-150),
    ]),
    ...withEachMix('anchoring', 'rows come above while the end shows', [], (mix) => [
      newList(mix),
      toShare(1),
      toShare(1),
      call('insertRows', 0, 5, mix.heights),
    ]),
    ...SMALL_STEPS.flatMap(([means, needs, go]) =>
      withEachMix('anchoring', `up by ${means} over rows that were never seen`, needs, (mix) => [
        ...inTheMiddle(mix),
        OVER_ROWS,
        ...times(4, go(1)),
        ...times(20, go(-1)),
      ]).slice(1),
    ),
    scenario(
      'anchoring',
      'a row moves above the viewport',
      [],
      [
        ...inTheMiddle(EVEN),
        call('moveRow', 3, fromFirstRow(-2)),
        call('moveRow', fromFirstRow(-1), 0),
      ],
    ),
    scenario(
      'rows-cover',
      'the rows in sight go',
      [],
      [...inTheMiddle(HIGHER), call('removeRows', fromFirstRow(-3), 30)],
    ),
    scenario(
      'edits-below',
      'rows come after the end that shows',
      [],
      [newList(EVEN), toShare(1), scrollBy(-100), call('insertRows', COUNT, 5, [20])],
    ),
    scenario(
      'policy-prepend',
      'rows come before the first, which shows',
      [],
      [newList(EVEN), toShare(0), call('insertRows', 0, 3, [20])],
    ),
    scenario(
      'anchoring',
      'a row moves past the viewport, each way',
      [],
      [...inTheMiddle(EVEN), call('moveRow', 3, COUNT - 5), call('moveRow', COUNT - 9, 7)],
    ),
    scenario(
      'anchoring',
      'the first row in sight moves far away',
      [],
      [
        ...inTheMiddle(EVEN),
        call('moveRow', fromFirstRow(0), 3),
        call('moveRow', fromFirstRow(1), COUNT - 40),
      ],
    ),
    scenario(
      'anchoring',
      'rows come above in a pan',
      ['touch', 'anchoring'],
      [
        ...inTheMiddle(EVEN),
        ...swipe('vertical', [-30, -20], true).slice(0, -2),
        call('insertRows', 0, 4, [20]),
        { tick: 2 },
        { pan: [0, 10] },
        { tick: 5 },
        { lift: true },
      ],
    ),
    scenario(
      'restores',
      'a place in a chat is saved and restored',
      ['restore', 'following'],
      [newList(EVEN, COUNT, FOLLOWS), toShare(0.4), call('savePlace'), call('restorePlace')],
    ),
    scenario(
      'restores',
      'a place to the side is saved and restored',
      ['restore', 'horizontal'],
      [
        newList(EVEN, COUNT, { contentWidth: 600 }),
        call('scrollTo', 150, 900),
        call('savePlace'),
        call('restorePlace'),
      ],
    ),
    scenario('habits', 'the habits of a list', [], [newList(EVEN)]),
    ...withEachMix('restores', 'a place is saved and restored', ['restore'], (mix) => [
      newList(mix),
      ...times(3, scrollBy(150)),
      toShare(0.5),
      scrollBy(7),
      call('savePlace'),
      toShare(0.9),
      call('restorePlace'),
      toShare(1),
      call('savePlace'),
      toShare(0),
      call('restorePlace'),
    ]),
  ];
}

function followScenarios(): ScenarioData[] {
  const append = (at: number, { heights }: Mix, count = 1): Step =>
    call('insertRows', at, count, heights.toReversed());
  return [
    ...withEachMix('follows-end', 'a chat gets rows', ['following'], (mix) => [
      newList(mix, 100, FOLLOWS),
      append(100, mix),
      append(101, mix),
      append(102, mix, 30),
      call('insertRows', 132, 1, [260]),
      append(133, mix),
      LINGER,
    ]),
    ...withEachMix('follows-end', 'the last row of a chat grows', ['following'], (mix) => [
      newList(mix, 100, FOLLOWS),
      ...[60, 130].map((height) => call('resizeRow', 99, height)),
      call('resizeRow', 98, 80),
      call('removeRows', 0, 10),
      append(90, mix),
    ]),
    scenario(
      'follows-end',
      'a chat outgrows its viewport',
      ['following'],
      [
        newList(HIGHER, 2, FOLLOWS),
        ...[2, 3, 4, 5, 6].map((at) => call('insertRows', at, 1, [45])),
      ],
    ),
    scenario(
      'follows-end',
      'the wheel turns on at the end of a chat',
      ['following', 'wheel'],
      [newList(EVEN, 100, FOLLOWS), OVER_ROWS, { wheel: 2 }, append(100, EVEN, 3)],
    ),
    ...withEachMix(
      'lets-go',
      'the reader leaves the end of a chat by the wheel, and returns',
      ['following', 'wheel'],
      (mix) => [
        newList(mix, 100, FOLLOWS),
        OVER_ROWS,
        ...times(2, { wheel: -3 }),
        append(100, mix),
        append(101, mix, 2),
        ...times(5, { wheel: 3 }),
        append(103, mix, 2),
      ],
    ),
    ...(
      [
        ['the thumb', 'pointer', { drag: 'v.vertical.thumb', by: [0, -30] }],
        ['a key', 'keys', { key: 'PageUp' }],
        ['a call', false, scrollBy(-110)],
      ] as const
    ).map(([means, needs, leave]) =>
      scenario(
        'lets-go',
        `the reader leaves the end of a chat by ${means}`,
        ['following', needs],
        [
          newList(EVEN, 100, FOLLOWS),
          leave,
          append(100, EVEN),
          call('resizeRow', 100, 70),
          toShare(1),
          toShare(1),
          append(101, EVEN, 2),
        ],
      ),
    ),
  ];
}

export function placeScenarios(): ScenarioData[] {
  return [...anchorScenarios(), ...followScenarios()];
}
