import type { ScenarioData } from '../../../harness/scenario/Scenario.js';
import type { Step } from '../../../harness/scenario/Step.js';
import type { ViewCapability } from '../capabilities.js';
import {
  along,
  AXES,
  BAR_PARTS,
  call,
  click,
  CONTENT,
  CORNER,
  inTheMiddle,
  LONG,
  MIDDLE,
  moveAlong,
  moveTo,
  newView,
  onBar,
  OUTSIDE,
  scenario,
  scrollTo,
  SHORT,
} from './pieces.js';
import type { AxisName } from './pieces.js';

function* drags(axis: AxisName): Generator<ScenarioData> {
  const make = (
    law: string,
    name: string,
    content: number,
    from: number,
    moves: Step[],
    isLiteral = false,
  ): ScenarioData =>
    scenario(
      law,
      `the ${axis} thumb ${name}`,
      [axis, 'pointer'],
      [
        newView(along(axis, content, SHORT)),
        scrollTo(axis, from),
        moveTo(onBar(axis, 'thumb')),
        { press: 'left' },
        ...moves,
        { release: 'left' },
      ],
      isLiteral,
    );
  for (const [content, from, stroke] of [
    [330, 10, 1],
    [610, 100, 2],
    [2030, 500, 3],
    [30_000, 5000, 1],
  ] as const) {
    const small = Array.from({ length: 10 }, () => moveAlong(axis, stroke));
    const again = [
      { release: 'left' as const },
      scrollTo(axis, from),
      moveTo(onBar(axis, 'thumb')),
      { press: 'left' as const },
    ];
    yield make(
      'drag-same-way',
      `goes as far in ten strokes as in one, in content of ${content}`,
      content,
      from,
      [moveAlong(axis, 12), ...small, ...again, moveAlong(axis, 12 + 10 * stroke)],
      true,
    );
  }
  yield make('drag-same-way', 'goes out and back to the same place', 1210, 300, [
    moveAlong(axis, 30),
    moveAlong(axis, 10),
    moveAlong(axis, 10),
    moveAlong(axis, 10),
    moveAlong(axis, -30),
    moveAlong(axis, -30),
  ]);
  for (const aside of [-30, 30]) {
    const side = aside < 0 ? 'one side' : 'the other side';
    yield make('drag-follows', `follows a pointer that strays to ${side}`, 810, 100, [
      moveAlong(axis, 20),
      moveAlong(axis, 10, aside),
      moveAlong(axis, 20),
      moveAlong(axis, -10, -aside),
    ]);
    yield make('drag-follows', `comes back from far to ${side}`, 810, 100, [
      moveAlong(axis, 20),
      moveAlong(axis, 10, 6 * aside),
      moveAlong(axis, 10),
      moveAlong(axis, 10, -6 * aside),
    ]);
  }
  for (const way of [-1, 1])
    yield make(
      'drag-follows',
      `waits at the ${way < 0 ? 'start' : 'end'} for the pointer to come back`,
      810,
      300,
      [
        moveAlong(axis, 30 * way),
        moveAlong(axis, 60 * way),
        moveAlong(axis, -10 * way),
        moveAlong(axis, -60 * way),
      ],
    );
  yield make('drag-reaches-ends', 'is dragged far past both ends', 810, 300, [
    moveAlong(axis, 20),
    moveAlong(axis, -400),
    moveAlong(axis, 380),
    moveAlong(axis, 400),
  ]);
  yield scenario(
    'grab-no-jump',
    `the ${axis} thumb is grabbed at either end`,
    [axis, 'pointer'],
    [
      newView(along(axis, 610, SHORT)),
      scrollTo(axis, 173),
      ...[0.08, 0.5, 0.92].map((at): Step => ({
        click: `v.${axis}.thumb`,
        at: along(axis, at, 0.5),
      })),
      ...[0.2, 0.8].map((at): Step => ({
        drag: `v.${axis}.thumb`,
        at: along(axis, 0.5, at),
        by: along(axis, 20, 0),
      })),
    ],
  );
}

function* wheels(axis: AxisName): Generator<ScenarioData> {
  const shift = axis === 'horizontal' && { shift: true };
  const turn = (wheel: number): Step => ({ wheel, ...shift });
  const aimed = [...inTheMiddle(axis), moveTo(CONTENT), turn(1)];
  const again = scrollTo(axis, MIDDLE);
  yield scenario(
    'wheel-adds-up',
    `one ${axis} turn of several notches`,
    [axis, 'wheel'],
    [
      ...aimed,
      again,
      turn(3),
      again,
      turn(-3),
      again,
      turn(2),
      again,
      turn(-2),
      again,
      turn(40),
      turn(-1),
      turn(-90),
      turn(1),
    ],
  );
  for (const [parts, way] of [
    [4, 1],
    [4, -1],
    [10, 1],
    [10, -1],
  ] as const) {
    yield scenario(
      'wheel-fractions',
      `${parts} parts of a ${axis} notch ${way < 0 ? 'back' : 'on'}`,
      [axis, 'wheel', 'wheel-fractions'],
      [...aimed, again, ...Array.from({ length: parts }, () => turn(way / parts))],
    );
  }
  yield scenario(
    'wheel-fractions',
    `${axis} turns of a notch and a half`,
    [axis, 'wheel', 'wheel-fractions'],
    [...aimed, again, turn(1.5), turn(1.5)],
  );
  for (const part of BAR_PARTS) {
    yield scenario(
      'wheel-direction',
      `the wheel over the ${axis} ${part}`,
      ['vertical', axis, 'wheel'],
      [
        ...inTheMiddle(axis === 'vertical' ? axis : 'both'),
        moveTo(onBar(axis, part)),
        { wheel: 1 },
        { wheel: -1 },
      ],
    );
  }
  for (const [side, spot] of Object.entries(OUTSIDE))
    yield scenario(
      'wheel-outside',
      `a ${axis} turn outside the view, ${side}`,
      [axis, 'wheel'],
      [...aimed, moveTo(spot), turn(1), turn(-2)],
    );
  const corners = [0.02, 0.98].flatMap((x) =>
    [0.02, 0.98].map((y): Step => ({ move: 'v.viewport', at: [x, y] })),
  );
  yield scenario(
    'wheel-direction',
    `${axis} turns in each corner of the viewport`,
    [axis, 'wheel'],
    [...inTheMiddle(axis), ...corners.flatMap((move, at) => [move, turn(at % 2 ? -1 : 1)])],
  );
  yield scenario(
    'offset-in-range',
    `${axis} turns where the content fits`,
    [axis, 'wheel', 'clamping'],
    [
      newView([SHORT, SHORT]),
      moveTo(CONTENT),
      turn(2),
      call('setContentSize', ...along(axis, LONG, SHORT)),
      turn(1),
      turn(-1),
    ],
  );
}

function* leftAlone(): Generator<ScenarioData> {
  const inputs: [string, ViewCapability, Step[]][] = [
    ['a turn of the wheel', 'wheel', [moveTo(CONTENT), { wheel: 2 }]],
    ['a key', 'keys', [{ key: 'ArrowDown' }, { key: 'PageDown' }]],
    ['a drag', 'pointer', [{ drag: 'v.vertical.thumb', by: [0, 30] }]],
    ['a scroll by a program', 'vertical', []],
  ];
  for (const [what, needs, given] of inputs)
    yield scenario(
      'idle',
      `the view stays at rest after ${what}`,
      ['vertical', needs],
      [...inTheMiddle('vertical'), ...given, { tick: 25 }],
    );
  yield scenario(
    'axes-independent',
    'turns with and without shift, by turns',
    ['both', 'wheel'],
    [
      ...inTheMiddle('both'),
      moveTo(CONTENT),
      ...[1, -1].flatMap((wheel): Step[] => [{ wheel, shift: true }, { wheel }]),
    ],
  );
  yield scenario(
    'wheel-direction',
    'the wheel over the corner',
    ['both', 'wheel'],
    [...inTheMiddle('both'), moveTo(CORNER), { wheel: 1 }],
  );
  yield scenario(
    'keys-work',
    'keys after a drag and a click',
    ['vertical', 'keys', 'pointer'],
    [
      ...inTheMiddle('vertical'),
      { key: 'ArrowDown' },
      { drag: 'v.vertical.thumb', by: [0, -20] },
      { key: 'ArrowDown' },
      click(CONTENT),
      { key: 'PageDown' },
      moveTo(OUTSIDE.right),
      { key: 'ArrowUp' },
    ],
  );
  yield scenario(
    'offset-in-range',
    'each key where the content fits',
    ['vertical', 'keys', 'clamping'],
    [
      newView([SHORT, SHORT]),
      ...[
        'ArrowDown',
        'ArrowRight',
        'PageDown',
        'End',
        'ArrowUp',
        'ArrowLeft',
        'PageUp',
        'Home',
      ].map((key) => ({ key })),
    ],
  );
}

export function motionScenarios(): ScenarioData[] {
  return [...AXES.flatMap((axis) => [...drags(axis), ...wheels(axis)]), ...leftAlone()];
}
