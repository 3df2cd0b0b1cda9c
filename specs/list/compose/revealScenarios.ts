import type { ScenarioData } from '../../../harness/scenario/Scenario.js';
import type { Step } from '../../../harness/scenario/Step.js';
import { call, rushed } from '../../view/compose/pieces.js';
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

const HEADERS = { headerEvery: 12 };

export function revealScenarios(): ScenarioData[] {
  const tour = (align: string, rows = [200, 61, 63, COUNT - 1, 130, 1, 0]): Step[] =>
    rows.map((row) => call('revealRow', row, align));
  return [
    ...['start', 'center', 'end'].flatMap((align) =>
      withEachMix(
        'reveal-aligns',
        `rows are revealed at the ${align}`,
        ['reveal', 'reveal-aligned'],
        (mix) => [newList(mix), ...tour(align)],
      ),
    ),
    scenario(
      'reveal-aligns',
      'each row of the first and of the last viewport is centred',
      ['reveal', 'reveal-aligned'],
      [
        newList(EVEN),
        ...tour('center', [2, 3, 4, 5, 6]),
        ...tour(
          'center',
          [3, 4, 5, 6, 7].map((back) => COUNT - back),
        ),
      ],
    ),
    ...withEachMix(
      'reveal-aligns',
      'a reveal overtakes one that is under way',
      ['reveal', 'reveal-aligned'],
      (mix) => [newList(mix), rushed('revealRow', 200, 'start'), call('revealRow', 90, 'start')],
    ),
    ...withEachMix('reveal-least', 'rows are revealed at the nearest place', ['reveal'], (mix) => [
      newList(mix),
      ...tour('nearest', [200, 199, 198, 61, 62, COUNT - 1, 0]),
    ]),
    ...withEachMix('reveal-least', 'each next row is revealed', ['reveal'], (mix) => [
      ...inTheMiddle(mix),
      ...[0, -1, -2, 2, 4, 6, 8, 9, 10, 11].map((plus) =>
        call('revealRow', fromFirstRow(plus), 'nearest'),
      ),
    ]),
    ...withEachMix('reveal-shows', 'a row that has just come is revealed', ['reveal'], (mix) => [
      newList(mix),
      call('insertRows', COUNT, 10, [64]),
      call('revealRow', COUNT + 9, 'nearest'),
      LINGER,
      call('resizeRow', 100, 150),
      call('revealRow', 100, 'nearest'),
    ]),
    scenario(
      'reveal-shows',
      'a row that is higher than the viewport is revealed',
      ['reveal'],
      [newList({ heights: [30, 30, 450], estimate: 30 }), ...tour('nearest', [152, 152, 50, 50])],
    ),
    scenario(
      'reveal-shows',
      'a row is revealed clear of the horizontal bar',
      ['reveal', 'horizontal'],
      [
        newList(EVEN, COUNT, { contentWidth: 600 }),
        call('scrollTo', 150, 0),
        ...tour('nearest', [50, COUNT - 1]),
      ],
    ),
    scenario(
      'reveal-shows',
      'the wheel turns after a reveal',
      ['reveal', 'wheel'],
      [
        newList(HIGHER),
        ...tour('nearest', [200]),
        OVER_ROWS,
        ...times(3, { wheel: -3 }),
        LINGER,
        call('insertRows', COUNT, 1, [20]),
      ],
    ),
    ...withEachMix(
      'reveal-shows',
      'rows are revealed clear of their header',
      ['reveal', 'pinned'],
      (mix) => [newList(mix, COUNT, HEADERS), ...tour('nearest', [200, 65, 64, 63])],
    ),
    scenario(
      'reveal-aligns',
      'a row is revealed at the start, under its header',
      ['reveal', 'reveal-aligned', 'pinned'],
      [newList(EVEN, COUNT, HEADERS), ...tour('start', [200, 65])],
    ),
    ...withEachMix('focus-reveals', 'the focus goes from row to row', ['focus'], (mix) => [
      ...inTheMiddle(mix),
      ...[2, 0, -1].map((plus) => call('focusRow', fromFirstRow(plus))),
    ]),
    scenario(
      'focus-reveals',
      'the focus goes past the last row in sight',
      ['focus'],
      [
        ...inTheMiddle(EVEN),
        ...[9, 10, 11, 12].map((plus) => call('focusRow', fromFirstRow(plus))),
      ],
    ),
    scenario(
      'focus-reveals',
      'the wheel turns away from the focus',
      ['focus', 'wheel'],
      [
        ...inTheMiddle(EVEN),
        call('focusRow', fromFirstRow(2)),
        OVER_ROWS,
        ...times(4, { wheel: 3 }),
        LINGER,
      ],
    ),
    scenario(
      'focus-reveals',
      'the focus goes under a header',
      ['focus', 'pinned'],
      [
        newList(EVEN, COUNT, HEADERS),
        call('scrollTo', 0, 1300),
        call('focusRow', 65),
        call('focusRow', 64),
      ],
    ),
  ];
}

export function pinnedScenarios(): ScenarioData[] {
  return [
    ...withEachMix('headers-stick', 'leaps into long sections', ['pinned'], (mix) => [
      newList(mix, COUNT, { headerEvery: 70 }),
      scrollBy(50),
      ...[0.4, 0.9, 0.6, 1].map(toShare),
    ]),
    scenario(
      'headers-stick',
      'rows come and go under a header',
      ['pinned'],
      [
        newList(EVEN, COUNT, HEADERS),
        call('scrollTo', 0, 1305),
        call('insertRows', 62, 3, [20]),
        call('removeRows', 60, 1),
        call('resizeRow', 48, 35),
      ],
    ),
    scenario(
      'headers-hand-over',
      'one header follows another, each way',
      ['pinned'],
      [
        newList(EVEN, COUNT, HEADERS),
        ...[215, 226, 234, 245, 270, 245, 232, 215].map((offset) => call('scrollTo', 0, offset)),
      ],
    ),
    scenario(
      'policy-hand-over',
      'two headers meet',
      ['pinned'],
      [newList(EVEN, COUNT, HEADERS), call('scrollTo', 0, 230)],
    ),
    scenario(
      'headers-take-presses',
      'a press on a header that sticks',
      ['pinned', 'pointer'],
      [
        newList(EVEN, COUNT, HEADERS),
        call('scrollTo', 0, 1305),
        { click: 'v.viewport', at: [0.25, 0], offset: [0, 8] },
        { click: 'v.viewport', at: [0.25, 0], offset: [0, 28] },
      ],
    ),
  ];
}
