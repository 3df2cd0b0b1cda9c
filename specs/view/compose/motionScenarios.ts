import type { ScenarioData } from '../../../harness/scenario/Scenario.js';
import type { Pair, Step } from '../../../harness/scenario/Step.js';
import type { ViewCapability } from '../capabilities.js';
import {
  along,
  AXES,
  BAR_PARTS,
  call,
  click,
  CONTENT,
  CORNER,
  endOf,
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
  SIZE,
} from './pieces.js';
import type { AxisName } from './pieces.js';

interface Setting {
  readonly needs: readonly (ViewCapability | 'both')[];
  readonly steps: readonly Step[];
  readonly isLiteral?: boolean;
}

/** The ways to a view in the middle of its content. What works in a new one must work in each. */
function settings(axis: AxisName): Record<string, Setting> {
  const start = (content: number, size?: Pair): Step => newView(along(axis, content, SHORT), size);
  const middle = scrollTo(axis, MIDDLE);
  return {
    'in a new view': { needs: [], steps: inTheMiddle(axis) },
    'beside the other bar': { needs: ['both'], steps: inTheMiddle('both') },
    'after the view has shrunk': {
      needs: [],
      steps: [start(LONG, [280, 220]), call('setSize', 160, 150), middle],
    },
    'after the view has grown': {
      needs: [],
      steps: [start(LONG, [140, 140]), call('setSize', 260, 210), middle],
    },
    'after the content has grown': {
      needs: [],
      steps: [
        start(SHORT),
        call('setContentSize', ...along(axis, 400, SHORT)),
        call('setContentSize', ...along(axis, LONG, SHORT)),
        middle,
      ],
    },
    'after the view was moved': {
      needs: ['moving'],
      steps: [...inTheMiddle(axis), call('translate', 30, 20)],
    },
    'after the content was replaced': {
      needs: ['replace-content'],
      steps: [start(500), call('replaceContent', ...along(axis, LONG, SHORT)), middle],
    },
    'after the view was hidden': {
      needs: ['hiding'],
      steps: [start(LONG), call('setVisible', false), call('setVisible', true), middle],
    },
    'at a fractional size': {
      needs: ['fractional-sizes'],
      steps: [start(LONG + 0.4, [190.3, 150.3]), middle],
      isLiteral: true,
    },
    'in very long content': { needs: [], steps: [start(200_000), scrollTo(axis, 90_000)] },
    'in a view that is short along the bar': {
      needs: [],
      steps: [start(LONG, along(axis, 130, 280)), middle],
    },
    'in a small view': {
      needs: [],
      steps: [newView(along(axis, 300, 20), along(axis, 50, 80)), scrollTo(axis, 130)],
      isLiteral: true,
    },
  };
}

interface Means {
  readonly law: string;
  readonly needs: ViewCapability;
  readonly aim?: Step;
  readonly back: Step;
  readonly on: Step;
}

function meansOf(axis: AxisName): Record<string, Means> {
  const keys = (back: string, on: string, law = 'keys-work'): Means => ({
    law,
    needs: 'keys',
    back: { key: back },
    on: { key: on },
  });
  const shift = axis === 'horizontal' && { shift: true };
  return {
    arrows: {
      law: 'arrows',
      needs: 'pointer',
      back: click(onBar(axis, 'arrow before')),
      on: click(onBar(axis, 'arrow after')),
    },
    'arrow keys':
      axis === 'vertical' ? keys('ArrowUp', 'ArrowDown') : keys('ArrowLeft', 'ArrowRight'),
    notches: {
      law: 'wheel-direction',
      needs: 'wheel',
      aim: moveTo(CONTENT),
      back: { wheel: -1, ...shift },
      on: { wheel: 1, ...shift },
    },
    ...(axis === 'vertical' && {
      'page keys': keys('PageUp', 'PageDown'),
      'Home and End': keys('Home', 'End'),
    }),
  };
}

function inCorners(on: Step, back: Step): Step[] {
  return [
    { move: 'v.viewport', at: [0.96, 0.96] },
    back,
    { move: 'v.viewport', at: [0.04, 0.04] },
    on,
    moveTo(CONTENT),
  ];
}

/** What is done, and undone again, changes no step. */
function* roundTrips(axis: AxisName): Generator<ScenarioData> {
  const content = (length: number): Step => call('setContentSize', ...along(axis, length, SHORT));
  const trips: [string, ViewCapability, Step[]][] = [
    [
      'resized',
      axis,
      [call('setSize', 170, 140), call('setSize', ...SIZE), content(SHORT), content(LONG)],
    ],
    ['given new content', 'replace-content', [call('replaceContent', ...along(axis, LONG, SHORT))]],
    ['hidden', 'hiding', [call('setVisible', false), call('setVisible', true)]],
  ];
  const page: Means = {
    law: '',
    needs: 'pointer',
    back: click(onBar(axis, 'track before')),
    on: click(onBar(axis, 'track after')),
  };
  for (const [what, { needs, aim, on }] of Object.entries({
    ...meansOf(axis),
    'track clicks': page,
  })) {
    for (const [trip, more, between] of what === 'Home and End' ? [] : trips) {
      const stroke = [scrollTo(axis, 300), ...(aim ? [aim] : []), on];
      yield scenario(
        'even-steps',
        `${axis} ${what} before and after the view is ${trip}`,
        [axis, needs, more],
        [newView(along(axis, LONG, SHORT)), ...stroke, ...between, ...stroke],
      );
    }
  }
}

/** Each means goes on from where each other has left the view. */
function* byTurns(axis: AxisName): Generator<ScenarioData> {
  const { arrows, notches, 'arrow keys': keys } = meansOf(axis);
  const all: Record<string, Pick<Means, 'law' | 'needs' | 'aim' | 'on'> | undefined> = {
    'an arrow': arrows,
    'a notch': notches,
    'a key': keys,
    'a track click': {
      law: 'track-direction',
      needs: 'pointer',
      on: click(onBar(axis, 'track after')),
    },
    'a drag': {
      law: 'drag-follows',
      needs: 'pointer',
      on: { drag: `v.${axis}.thumb`, by: along(axis, 20, 0) },
    },
    'a program': { law: 'scroll-to', needs: axis, on: scrollTo(axis, 700) },
  };
  const means = Object.entries(all).flatMap(([name, each]) =>
    each ? [{ name, ...each, steps: [...(each.aim ? [each.aim] : []), each.on] }] : [],
  );
  for (const first of means) {
    for (const second of means.filter((each) => each !== first)) {
      yield scenario(
        first.law,
        `${axis} scrolling by ${first.name}, ${second.name}, and ${first.name} again`,
        [axis, first.needs, second.needs],
        [
          newView(along(axis, LONG, SHORT)),
          scrollTo(axis, 200),
          ...first.steps,
          ...second.steps,
          ...second.steps,
          ...first.steps,
        ],
      );
    }
  }
}

/** Each means, both ways from the middle, and into both ends. */
function* steps(axis: AxisName, where: string, setting: Setting): Generator<ScenarioData> {
  const make = (
    law: string,
    what: string,
    needs: ViewCapability,
    rest: readonly Step[],
  ): ScenarioData =>
    scenario(
      law,
      `${axis} ${what} ${where}`,
      [axis, needs, ...setting.needs],
      [...setting.steps, ...rest],
      setting.isLiteral,
    );
  const isSmall = where.includes('small');
  // After these, one means of each sort shows whether input still arrives.
  const isBrief = /moved|replaced|hidden|very long|short along/.test(where);
  for (const [what, { law, needs, aim, back, on }] of Object.entries(meansOf(axis))) {
    if ((isSmall && what === 'arrows') || (isBrief && !/notches|keys/.test(what))) continue;
    const intoEnds = [
      scrollTo(axis, endOf(axis, -2)),
      on,
      on,
      back,
      scrollTo(axis, 4),
      back,
      back,
      on,
    ];
    yield make(law, what, needs, [
      ...(aim ? [aim] : []),
      on,
      on,
      back,
      ...(aim ? inCorners(on, back) : []),
      ...(isBrief ? [] : intoEnds),
    ]);
  }
  const [before, after] = [click(onBar(axis, 'track before')), click(onBar(axis, 'track after'))];
  const nearEnd = (at: number): Step => ({ click: `v.${axis}.track`, at: along(axis, at, 0.5) });
  yield make('track-direction', 'track clicks', 'pointer', [
    after,
    before,
    ...(isSmall
      ? []
      : [
          scrollTo(axis, 0),
          nearEnd(0.4),
          nearEnd(0.97),
          scrollTo(axis, endOf(axis)),
          nearEnd(0.6),
          nearEnd(0.03),
        ]),
  ]);
  const pastEnd = (end: number): Step => ({
    move: `v.${axis}.track`,
    at: along(axis, end, 0.5),
    offset: along(axis, end ? 20 : -20, 0),
  });
  yield make('drag-follows', 'drags', 'pointer', [
    { move: `v.${axis}.thumb`, at: along(axis, 0.3, 0.5) },
    { press: 'left' },
    moveAlong(axis, 20),
    moveAlong(axis, -40),
    pastEnd(1),
    { release: 'left' },
    { move: `v.${axis}.thumb`, at: along(axis, 0.7, 0.5) },
    { press: 'left' },
    moveAlong(axis, -20),
    pastEnd(0),
    { release: 'left' },
  ]);
}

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
  return [
    ...AXES.flatMap((axis) => [
      ...Object.entries(settings(axis)).flatMap(([where, setting]) => [
        ...steps(axis, where, setting),
      ]),
      ...roundTrips(axis),
      ...byTurns(axis),
      ...drags(axis),
      ...wheels(axis),
    ]),
    ...leftAlone(),
  ];
}
