import type { ScenarioData } from '../../../harness/scenario/Scenario.js';
import type { Step } from '../../../harness/scenario/Step.js';
import { along, AXES, call, click, moveTo, onBar, scenario } from '../compose/pieces.js';
import type { AxisName } from '../compose/pieces.js';
import { ON_PAGE } from './onPage.js';
import { onTheBar } from './onTheBar.js';
import { across, AS_FOUND, goTo, LENGTHS, PRESS, RELEASE, scale, turn } from './pieces.js';
import type { Go, Written } from './pieces.js';

/** For each axis that the subject has. */
export function foundScenarios(capabilities: readonly string[]): ScenarioData[] {
  const isWheelOnly = capabilities.includes('wheel-only');
  return AXES.filter((axis) => capabilities.includes(axis)).flatMap((axis) => {
    const go = (share: number): Step[] => goTo(axis, share, isWheelOnly);
    return [scrolling, onTheBar, resizing, inThePage]
      .flatMap((group) => group(axis, go))
      .map(([law, name, needs, steps]) =>
        scenario(
          law,
          `${axis}: ${name}`,
          [ON_PAGE, axis, needs],
          [...AS_FOUND, ...steps.flat()],
          true,
        ),
      );
  });
}

function scrolling(axis: AxisName, go: Go): Written[] {
  const keys = (...names: string[]): Step[] => names.map((key) => ({ key }));
  const [on, back] = axis === 'vertical' ? ['ArrowDown', 'ArrowUp'] : ['ArrowRight', 'ArrowLeft'];
  const turns = (...notches: number[]): Step[] => notches.map((each) => turn(axis, each));
  const toClear: Step = { move: 'v.clear' };
  return [
    ['content-reachable', 'both ends are reached', false, [go(1), go(0)]],
    [
      'thumb-position',
      'the thumb follows',
      false,
      [0.25, 0.5, 0.75, 0.98, 1, 0.02, 0].map(go).flat(),
    ],
    ...(axis === 'horizontal'
      ? [
          [
            'no-blank',
            'the columns of a grid come into sight',
            false,
            [go(0.5), { tick: 16 }, go(1), { tick: 16 }],
          ] as Written,
        ]
      : []),
    ['idle', 'time passes', false, [go(0.5), { tick: 70 }]],
    [
      'wheel-direction',
      'the wheel turns',
      'wheel',
      [
        go(0),
        toClear,
        turns(1),
        toClear,
        turns(1, -1),
        go(0),
        toClear,
        turns(1),
        go(0),
        toClear,
        turns(2),
      ],
    ],
    [
      'wheel-direction',
      'the wheel turns past the ends',
      'wheel',
      [go(1), toClear, turns(2, -1), go(0), toClear, turns(-2, 1)],
    ],
    [
      'offset-in-range',
      'the wheel goes on turning at the end',
      'wheel',
      [go(1), toClear, turns(1, 1, 1, 1, 1, 1, 1, 1)],
    ],
    [
      'wheel-fractions',
      'a touchpad scrolls',
      'wheel-fractions',
      [go(0), toClear, turns(0.5, 0.5, 0.5, 0.5)],
    ],
    [
      'wheel-direction',
      'the wheel turns over the bar',
      'pointer',
      [go(0.5), moveTo(onBar(axis, 'thumb')), turns(1)],
    ],
    [
      'key-direction',
      'the keys scroll',
      'keys',
      [
        go(0.5),
        keys(on, back, ...(axis === 'vertical' ? ['PageDown', 'PageUp', 'End', 'Home'] : [])),
      ],
    ],
  ];
}

function resizing(axis: AxisName, go: Go): Written[] {
  const ends = [go(1), go(0)].flat();
  const remember: Step = { remember: { found: `v.${LENGTHS.setSize[axis]}` } };
  const drag: Step = { drag: `v.${axis}.thumb`, by: along(axis, 30, 0) };
  return [
    ['resize-keeps-place', 'the area shrinks', false, [go(0.5), scale('setSize', axis, 0.7), ends]],
    [
      'resize-clamps',
      'the area grows back at the end',
      false,
      [remember, scale('setSize', axis, 0.7), go(1), scale('setSize', axis, 1, 'found')],
    ],
    [
      'resize-keeps-place',
      'the content grows',
      false,
      [go(0.5), scale('setContentSize', axis, 2), ends],
    ],
    [
      'resize-keeps-place',
      'the content shrinks',
      false,
      [go(0.1), scale('setContentSize', axis, 0.7), ends],
    ],
    [
      'resize-clamps',
      'the content shrinks at the end',
      false,
      [go(1), scale('setContentSize', axis, 0.7), go(0)],
    ],
    [
      'resize-clamps',
      'the content comes to fit',
      false,
      [go(0.5), scale('setContentSize', axis, 0.5, `v.${axis}.viewportLength`)],
    ],
    [
      'same-layout',
      'the content overflows the other way, and is put back',
      false,
      [
        { remember: { own: `v.${LENGTHS.setContentSize[across(axis)]}` } },
        go(0),
        scale('setContentSize', across(axis), 2),
        scale('setContentSize', across(axis), 1, 'own'),
      ],
    ],
    [
      'thumb-in-track',
      'the content is very long',
      false,
      [scale('setContentSize', axis, 60, `v.${axis}.viewportLength`), go(0.5), ends],
    ],
    [
      'resize-clamps',
      'the window shrinks and grows',
      false,
      [go(0.5), call('scaleWindow', 0.8, 0.8), ends, go(1), call('scaleWindow', 1, 1)],
    ],
    [
      'drag-follows',
      'the thumb is dragged after the content has grown',
      'pointer',
      [go(0), drag, scale('setContentSize', axis, 2), go(0), drag],
    ],
  ];
}

/** A bar may have measured its place once, or from the page's corner and not the window's. */
function inThePage(axis: AxisName, go: Go): Written[] {
  const thumb = moveTo(onBar(axis, 'thumb'));
  const toClear: Step = { move: 'v.clear' };
  const upAndOut = call('translate', 0, { read: 'v.viewport.y', times: -1, plus: -30 });
  return [
    [
      'drag-follows',
      'the page scrolls, and the bar is used',
      'moving',
      [
        call('translate', 0, -20),
        toClear,
        go(0.5),
        { drag: `v.${axis}.thumb`, by: along(axis, 30, 0) },
        go(0),
        click(onBar(axis, 'track after')),
      ],
    ],
    [
      'stray-press',
      'the area is partly out of the window, and its thumb is pressed',
      'moving',
      [upAndOut, toClear, go(1), thumb, PRESS, RELEASE],
    ],
    [
      'nested-wheel',
      'the wheel turns at the end, over the content and over the bar',
      'moving',
      [go(1), toClear, turn(axis, 1), thumb, turn(axis, 1)],
    ],
  ];
}
