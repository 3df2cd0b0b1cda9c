import type { ScenarioData } from '../../../harness/scenario/Scenario.js';
import type { Pair, Step } from '../../../harness/scenario/Step.js';
import type { ViewCapability } from '../capabilities.js';
import { axesOf, BAR_SETS, scrolledIn } from './layoutScenarios.js';
import {
  AXES,
  BAR_PARTS,
  BUTTONS,
  call,
  click,
  CONTENT,
  CORNER,
  inTheMiddle,
  moveTo,
  newView,
  onBar,
  OUTSIDE,
  scenario,
  SHORT,
} from './pieces.js';
import type { Spot } from './pieces.js';

/** In the middle of each edge of the viewport, so far inside it. */
function edges(inside: number): Spot[] {
  return (
    [
      [1, 0.4],
      [0.4, 1],
      [0, 0.4],
      [0.4, 0],
    ] as const
  ).map((at) => ({
    part: 'v.viewport',
    at,
    offset: [
      at[0] === 0.4 ? 0 : inside * (1 - 2 * at[0]),
      at[1] === 0.4 ? 0 : inside * (1 - 2 * at[1]),
    ],
  }));
}

/** Content that reaches the viewport's edges on an axis where it fits. */
function filling([width, height]: Pair): Step {
  const fill = (length: number, side: string): number | { read: string } =>
    length > SHORT ? length : { read: `v.viewport.${side}` };
  return call('setContentSize', fill(width, 'width'), fill(height, 'height'));
}

function* pressesAndHover(): Generator<ScenarioData> {
  const uses = [
    { law: 'press-position', what: 'presses', needs: ['pointer', 'presses'], aim: click },
    { law: 'hover', what: 'hover', needs: ['hover'], aim: moveTo },
  ] as const;
  for (const { law, what, needs, aim } of uses) {
    const around = [
      CONTENT,
      ...edges(4),
      ...edges(-3),
      ...Object.values(OUTSIDE).flatMap((spot) => [CONTENT, spot]),
    ].map(aim);
    const make = (
      name: string,
      more: readonly (ViewCapability | 'both')[],
      start: Step[],
      isLiteral = false,
    ): ScenarioData =>
      scenario(
        law,
        `${what} in and around ${name}`,
        [...more, ...needs],
        [...start, ...around],
        isLiteral,
      );
    for (const [bars, content] of Object.entries(BAR_SETS)) {
      const scrolled = [filling(content), scrolledIn(content)];
      yield make(`a view with ${bars}`, axesOf(content), [newView(content), ...scrolled]);
      if (bars !== 'both bars')
        yield make(
          `a view that is left with ${bars}`,
          ['both'],
          [...inTheMiddle('both'), call('setContentSize', ...content), ...scrolled],
        );
    }
    yield make(
      'a view that has shrunk',
      ['vertical'],
      [
        newView([SHORT, 900], [280, 220]),
        call('setSize', 180, 150),
        filling([SHORT, 900]),
        scrolledIn([SHORT, 900]),
      ],
    );
    yield make(
      'a view that has grown',
      ['vertical'],
      [
        newView([SHORT, 900], [140, 140]),
        call('setSize', 260, 210),
        filling([SHORT, 900]),
        scrolledIn([SHORT, 900]),
      ],
    );
    yield make(
      'a view that was moved',
      ['vertical', 'moving'],
      [...inTheMiddle('vertical'), call('translate', 30, 20)],
    );
    yield make(
      'new content',
      ['vertical', 'replace-content'],
      [...inTheMiddle('vertical'), call('replaceContent', 150, 900)],
    );
    if (what === 'presses')
      yield scenario(
        law,
        'presses on the very edges of the viewport',
        ['vertical', ...needs],
        [
          newView([SHORT, 900]),
          filling([SHORT, 900]),
          scrolledIn([SHORT, 900]),
          ...[...edges(0), ...edges(-1)].map(aim),
        ],
      );
    yield make(
      'a small view',
      ['vertical'],
      [newView([40, 300], [80, 24]), call('scrollTo', 0, 47)],
      true,
    );
    const onBars = AXES.flatMap((axis) => BAR_PARTS.map((part) => onBar(axis, part)));
    yield scenario(
      what === 'hover' ? law : 'clipped-press',
      `${what} on each part of the bars`,
      ['both', ...needs],
      [...inTheMiddle('both'), ...[...onBars, CORNER].flatMap((spot) => [aim(CONTENT), aim(spot)])],
    );
  }
  for (const button of BUTTONS.slice(1)) {
    yield scenario(
      'clipped-press',
      `${button} presses in and around the view`,
      ['vertical', 'pointer', 'presses'],
      [
        ...inTheMiddle('vertical'),
        ...[CONTENT, OUTSIDE.below, OUTSIDE.above].map((spot) => ({ ...click(spot), button })),
      ],
    );
  }
  yield scenario(
    'hover',
    'hover after each means of scrolling',
    ['vertical', 'hover', 'wheel', 'pointer'],
    [
      newView([SHORT, 900]),
      call('scrollTo', 0, 100),
      moveTo(CONTENT),
      { wheel: 2 },
      { moveBy: [10, 0] },
      call('scrollTo', 0, 330),
      { moveBy: [-10, 0] },
      { drag: 'v.vertical.thumb', by: [0, 20] },
      moveTo(CONTENT),
    ],
  );
}

export function contentScenarios(): ScenarioData[] {
  return [...pressesAndHover()];
}
