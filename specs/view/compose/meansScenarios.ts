import type { ScenarioData } from '../../../harness/scenario/Scenario.js';
import type { Pair, Step } from '../../../harness/scenario/Step.js';
import type { ViewCapability } from '../capabilities.js';
import {
  along,
  AXES,
  call,
  click,
  CONTENT,
  endOf,
  inTheMiddle,
  LONG,
  MIDDLE,
  moveAlong,
  moveTo,
  newView,
  onBar,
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

export function meansScenarios(): ScenarioData[] {
  return AXES.flatMap((axis) => [
    ...Object.entries(settings(axis)).flatMap(([where, setting]) => [
      ...steps(axis, where, setting),
    ]),
    ...roundTrips(axis),
    ...byTurns(axis),
  ]);
}
