import type { ScenarioData } from '../../../harness/scenario/Scenario.js';
import type { Step } from '../../../harness/scenario/Step.js';
import {
  along,
  AXES,
  CONTENT,
  endOf,
  inTheMiddle,
  LONG,
  moveTo,
  newView,
  scenario,
  scrollTo,
  SHORT,
  WAIT,
} from './pieces.js';
import type { AxisName } from './pieces.js';

/** A stroke a frame; positive ones go toward the end of the content. A finger that `rests` does so before its lift. */
export function swipe(
  axis: AxisName,
  strokes: readonly number[],
  rests: boolean,
  view = 'v',
): Step[] {
  const at = (strokes[0] ?? 0) > 0 ? 0.75 : 0.25;
  return [
    { touch: `${view}.viewport`, at: along(axis, at, 0.5) },
    ...strokes.flatMap((by): Step[] => [{ tick: 1 }, { pan: along(axis, -by, 0) }]),
    ...(rests ? [{ tick: 5 }] : []),
    { lift: true },
  ];
}

const ON = [30, 30, 30, 30];
const BACK = ON.map((by) => -by);

function overInner(content: number, offset: number, strokes: readonly number[]): Step[] {
  return [
    newView([200, LONG]),
    { new: 'view', as: 'inner', in: 'v', args: [180, 160, SHORT, content] },
    { call: 'inner.scrollTo', args: [0, offset] },
    ...swipe('vertical', strokes, true, 'inner'),
  ];
}

export function touchScenarios(): ScenarioData[] {
  const nesting = ['vertical', 'touch', 'nesting'] as const;
  return [
    ...AXES.flatMap((axis) => {
      const each = (law: string, name: string, steps: readonly Step[]): ScenarioData =>
        scenario(law, `a ${axis} ${name}`, [axis, 'touch'], [...inTheMiddle(axis), ...steps]);
      return [
        each('pan-follows', 'pan each way', [...swipe(axis, ON, true), ...swipe(axis, BACK, true)]),
        each('pan-follows', 'pan that turns round', swipe(axis, [40, 40, -20, -20, 10], true)),
        each(
          'pan-follows',
          'pan of many small strokes',
          swipe(
            axis,
            Array.from({ length: 10 }, () => 10),
            true,
          ),
        ),
        each(
          'pan-follows',
          'pan that leaves the view',
          swipe(axis, [60, 60, 60, 20], true).map((step) =>
            'touch' in step ? { ...step, at: along(axis, 0.5, 0.5) } : step,
          ),
        ),
        each('pan-follows', 'fling that a finger catches', [
          ...swipe(axis, ON, false).slice(0, -1),
          { lift: true, wait: false },
          ...swipe(axis, [], true),
        ]),
        each('fling-rests', 'fling each way', [
          ...swipe(axis, ON, false),
          WAIT,
          ...swipe(axis, BACK, false),
          WAIT,
        ]),
        each('fling-rests', 'fling into each end', [
          scrollTo(axis, endOf(axis, -150)),
          ...swipe(axis, ON, false),
          scrollTo(axis, 150),
          ...swipe(axis, BACK, false),
        ]),
        each('fling-rests', 'pan past the start', [
          scrollTo(axis, 20),
          ...swipe(axis, BACK, true),
          ...swipe(axis, ON, true),
        ]),
        each('fling-rests', 'fling, and then a tap', [
          ...swipe(axis, ON, false),
          ...swipe(axis, [], true),
          WAIT,
        ]),
      ];
    }),
    scenario(
      'policy-fling',
      'a quick pan',
      ['vertical', 'touch'],
      [...inTheMiddle('vertical'), ...swipe('vertical', ON, false)],
    ),
    scenario('nested-touch', 'a pan on an inner view with room', nesting, overInner(900, 100, ON)),
    scenario(
      'nested-touch',
      'a pan takes an inner view to its end',
      nesting,
      overInner(220, 0, ON),
    ),
    scenario(
      'nested-touch',
      'a pan on an inner view with nothing to scroll',
      nesting,
      overInner(SHORT, 0, ON),
    ),
    scenario(
      'policy-touch-chaining',
      'a pan on an inner view at its end',
      nesting,
      overInner(300, 300, ON),
    ),
    ...[-6, -2, 1].map((by) =>
      scenario(
        'idle',
        `the pointer rests ${by < 0 ? `${-by} beside` : 'just within'} the edge of a bar`,
        ['vertical', 'pointer'],
        [
          ...inTheMiddle('vertical'),
          { move: 'v.vertical.track', at: [0, 0.2], offset: [by, 0] },
          WAIT,
        ],
      ),
    ),
    scenario(
      'beside-thumb',
      'clicks at the side of the thumb, and just beside it',
      ['vertical', 'pointer'],
      [
        ...inTheMiddle('vertical'),
        ...[0, -1].map((by): Step => ({
          click: 'v.vertical.thumb',
          at: [0, 0.5],
          offset: [by, 0],
        })),
      ],
    ),
    scenario(
      'no-jitter',
      'a turn of the wheel, frame by frame',
      ['vertical', 'wheel'],
      [...inTheMiddle('vertical'), moveTo(CONTENT), { wheel: 3 }, { wheel: -1 }],
    ),
  ];
}
