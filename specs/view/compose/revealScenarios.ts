import type { Alignment } from '../../../core/view/View.js';
import type { ScenarioData } from '../../../harness/scenario/Scenario.js';
import type { Step } from '../../../harness/scenario/Step.js';
import {
  along,
  AXES,
  call,
  endOf,
  inTheMiddle,
  LONG,
  MIDDLE,
  newView,
  scenario,
  scrollTo,
  SHORT,
  SIZE,
} from './pieces.js';
import type { AxisName } from './pieces.js';

const SIDE = 30;

function area(axis: AxisName, at: number, length = SIDE): number[] {
  return [...along(axis, at, 10), ...along(axis, length, SIDE)];
}

/** Far after, far before, in sight, and at both ends of the content. */
const PLACES = [1500, 400, 470, 0, LONG - SIDE];

function tour(axis: AxisName, align: Alignment): Step[] {
  return PLACES.map((at) => call('reveal', ...area(axis, at), align));
}

function nested(axis: AxisName): Step[] {
  return [
    newView(along(axis, LONG, 200)),
    { new: 'view', as: 'inner', in: 'v', args: [150, 120, ...along(axis, 900, SHORT)] },
  ];
}

function* pinnedScenarios(): Generator<ScenarioData> {
  const axis = 'vertical';
  const parts = { 'a header': [30, 0], 'a footer': [0, 30], 'a header and a footer': [20, 40] };
  for (const [name, heights] of Object.entries(parts)) {
    const start = [newView([SHORT, LONG]), call('setPinned', ...heights)];
    yield scenario(
      'range',
      `both ends are reached beside ${name}`,
      [axis, 'pinning'],
      [
        ...start,
        scrollTo(axis, endOf(axis)),
        call('setContentSize', SHORT, 900),
        scrollTo(axis, 0),
        // It would fit, were nothing pinned.
        call('setContentSize', SHORT, SIZE[1] - 20),
      ],
    );
    yield scenario(
      'reveal-shows',
      `reveals keep clear of ${name}`,
      [axis, 'pinning', 'reveal'],
      [...start, ...tour(axis, 'nearest')],
    );
    yield scenario(
      'focus-reveals',
      `the focus keeps clear of ${name}`,
      [axis, 'pinning', 'focus'],
      [...start, ...[1500, 400].map((at) => call('focus', ...area(axis, at)))],
    );
  }
}

export function revealScenarios(): ScenarioData[] {
  const focusInner = (axis: AxisName, at: number): Step => ({
    call: 'inner.focus',
    args: area(axis, at),
  });
  return [
    ...AXES.flatMap((axis) => [
      ...(['start', 'center', 'end'] as const).map((align) =>
        scenario(
          'reveal-aligns',
          `${axis} reveals at the ${align}`,
          [axis, 'reveal', 'reveal-aligned'],
          [...inTheMiddle(axis), ...tour(axis, align)],
        ),
      ),
      scenario(
        'reveal-least',
        `${axis} reveals at the nearest place`,
        [axis, 'reveal'],
        [...inTheMiddle(axis), ...tour(axis, 'nearest')],
      ),
      scenario(
        'reveal-shows',
        `${axis} reveals of what shows in part`,
        [axis, 'reveal'],
        [
          ...inTheMiddle(axis),
          call('reveal', ...area(axis, MIDDLE - 10), 'nearest'),
          scrollTo(axis, MIDDLE),
          call(
            'reveal',
            ...area(axis, MIDDLE + (axis === 'vertical' ? 190 : 230), SIDE),
            'nearest',
          ),
        ],
      ),
      scenario(
        'reveal-shows',
        `a ${axis} reveal of more than fits`,
        [axis, 'reveal'],
        [
          ...inTheMiddle(axis),
          call('reveal', ...area(axis, 1400, 400), 'nearest'),
          call('reveal', ...area(axis, 200, 400), 'nearest'),
        ],
      ),
      scenario(
        'reveal-shows',
        `a ${axis} reveal just after the content has grown`,
        [axis, 'reveal'],
        [
          newView(along(axis, 400, SHORT)),
          call('setContentSize', ...along(axis, LONG, SHORT)),
          call('reveal', ...area(axis, 1900), 'nearest'),
        ],
      ),
      scenario(
        'reveal-shows',
        `a ${axis} reveal in an inner view that is out of sight`,
        [axis, 'reveal', 'reveal-nested', 'nesting'],
        [
          ...nested(axis),
          ...[600, 620].flatMap((at) => [
            scrollTo(axis, MIDDLE),
            { call: 'inner.reveal', args: [...area(axis, at), 'nearest'] },
          ]),
        ],
      ),
      scenario(
        'focus-reveals',
        `the focus goes along the ${axis} axis`,
        [axis, 'focus'],
        [
          ...inTheMiddle(axis),
          ...[MIDDLE + 80, 1500, 400, 0].map((at) => call('focus', ...area(axis, at))),
        ],
      ),
      scenario(
        'focus-reveals',
        `the focus goes into a ${axis} inner view that is out of sight`,
        [axis, 'focus', 'nesting'],
        [...nested(axis), scrollTo(axis, MIDDLE), focusInner(axis, 600)],
      ),
      scenario(
        'focus-reveals',
        `the focus moves in a ${axis} inner view that shows`,
        [axis, 'focus', 'nesting'],
        [...nested(axis), focusInner(axis, 600), focusInner(axis, 20)],
      ),
      scenario(
        'focus-reveals',
        `the focus stays in sight in a ${axis} inner view that is cut off`,
        [axis, 'focus', 'nesting'],
        [...nested(axis), scrollTo(axis, 40), focusInner(axis, 60)],
      ),
    ]),
    ...pinnedScenarios(),
    scenario(
      'reveal-shows',
      'reveals keep clear of both bars',
      ['both', 'reveal'],
      [
        newView([LONG, LONG]),
        call('reveal', 1200, 700, SIDE, SIDE, 'nearest'),
        call('reveal', 300, 1600, SIDE, SIDE, 'nearest'),
        call('reveal', LONG - SIDE, LONG - SIDE, SIDE, SIDE, 'nearest'),
      ],
    ),
  ];
}
