import type { ScenarioData } from '../../../harness/scenario/Scenario.js';
import type { Step } from '../../../harness/scenario/Step.js';
import {
  along,
  AXES,
  call,
  CONTENT,
  endOf,
  inTheMiddle,
  LONG,
  MIDDLE,
  moveTo,
  newView,
  scenario,
  scrollTo,
  SHORT,
  WAIT,
} from './pieces.js';
import type { AxisName } from './pieces.js';
import { swipe } from './touchScenarios.js';

function* optionalRequests(axis: AxisName): Generator<ScenarioData> {
  const content = (length: number): Step => call('setContentSize', ...along(axis, length, SHORT));
  const policy = (own: string, other = 'asNeeded'): Step =>
    call('setBarPolicy', ...along(axis, own, other));
  for (const chosen of ['never', 'always']) {
    yield scenario(
      'bar-policy',
      `the ${axis} bar under the policy ${chosen}`,
      [axis, 'bar-policy'],
      [
        ...inTheMiddle(axis),
        policy(chosen),
        content(SHORT),
        content(LONG),
        call('setSize', 200, 180),
        policy('asNeeded'),
        content(SHORT),
        policy(chosen),
        policy('asNeeded'),
      ],
    );
    yield scenario(
      'bar-policy',
      `the ${axis} bar under the policy ${chosen}, beside the other`,
      ['both', 'bar-policy'],
      [
        ...inTheMiddle('both'),
        policy(chosen),
        call('setContentSize', ...along(axis, SHORT, LONG)),
        call('setContentSize', LONG, LONG),
        policy('asNeeded'),
      ],
    );
  }
  const by = (distance: number): Step => call('scrollBy', ...along(axis, distance, 0));
  for (const [where, move] of [
    ['over the view', moveTo(CONTENT)],
    ['beside the view', { move: 'v.viewport', at: [1, 1], offset: [80, 80] }],
  ] satisfies [string, Step][]) {
    yield scenario(
      'scroll-to',
      `a program scrolls ${axis}ly by distances, with the pointer ${where}`,
      [axis, 'scroll-by', 'wheel'],
      [...inTheMiddle(axis), move, by(70), by(-120), by(0)],
    );
  }
  yield scenario(
    'scroll-to',
    `a program scrolls ${axis}ly by distances, past both ends`,
    [axis, 'scroll-by', 'clamping'],
    [...inTheMiddle(axis), by(5000), by(-40), by(-5000), by(40)],
  );
  yield scenario(
    'progress',
    `the ${axis} share, near both ends of a short range`,
    [axis, 'progress'],
    [
      newView(along(axis, 330, SHORT)),
      ...[10, endOf(axis, -20), endOf(axis, -10), endOf(axis), 0].map((to) => scrollTo(axis, to)),
    ],
  );
  const toEnd = call('scrollToEnd', axis);
  yield scenario(
    'scroll-to-end',
    `to the ${axis} end, as the sizes change`,
    [axis, 'scroll-to-end'],
    [
      newView(along(axis, 900, SHORT)),
      toEnd,
      content(1200),
      toEnd,
      call('setSize', 180, 150),
      toEnd,
      content(SHORT),
      toEnd,
    ],
  );
  yield scenario(
    'scroll-to-end',
    `to the ${axis} end, beside the other bar`,
    ['both', 'scroll-to-end'],
    [...inTheMiddle('both'), toEnd],
  );
  yield scenario(
    'resize-clamps',
    `shorter ${axis} content takes the place of the old`,
    [axis, 'replace-content', 'clamping'],
    [
      ...inTheMiddle(axis),
      call('replaceContent', ...along(axis, 500, SHORT)),
      content(1500),
      scrollTo(axis, MIDDLE),
      content(400),
    ],
  );
  yield scenario(
    'moves-whole',
    `the view is moved with its ${axis} bar`,
    [axis, 'moving'],
    [
      ...inTheMiddle(axis),
      call('translate', 30, 0),
      call('translate', 0, 20),
      call('setSize', 200, 170),
    ],
  );
  yield scenario(
    'range',
    `the ${axis} content changes while the view is hidden`,
    [axis, 'hiding'],
    [
      ...inTheMiddle(axis),
      call('setVisible', false),
      content(600),
      call('setVisible', true),
      call('setVisible', false),
      call('setSize', 190, 160),
      call('setVisible', true),
    ],
  );
}

function* hiddenAndReflowing(): Generator<ScenarioData> {
  const inputs = {
    wheel: [moveTo(CONTENT), { wheel: 2 }],
    pointer: [{ drag: 'v.vertical.thumb', by: [0, 30] }],
  } satisfies Record<string, Step[]>;
  for (const means of ['wheel', 'pointer'] as const) {
    yield scenario(
      'hidden-is-still',
      `a hidden view ignores the ${means}`,
      ['vertical', 'hiding', means],
      [
        ...inTheMiddle('vertical'),
        call('setVisible', false),
        ...inputs[means],
        call('setVisible', true),
      ],
    );
  }
  const more = { keys: [{ key: 'PageDown' }], touch: swipe('vertical', [30, 30, 30], true) };
  for (const [means, steps] of Object.entries({ ...inputs, ...more })) {
    yield scenario(
      'disabled-is-still',
      `a disabled view ignores the ${means}`,
      ['vertical', 'disabling', means as keyof typeof inputs | keyof typeof more],
      [
        ...inTheMiddle('vertical'),
        call('setEnabled', false),
        ...steps,
        WAIT,
        call('setEnabled', true),
        ...steps,
      ],
    );
  }
  for (const ratio of [0.98, 1.03, 1.06]) {
    const again = call('setSize', 200, 200);
    yield scenario(
      'same-size',
      `reflowing content of ratio ${ratio} is laid out again`,
      ['vertical', 'reflow'],
      [
        newView([SHORT, SHORT], [200, 200]),
        call('setContentAspect', ratio),
        again,
        again,
        { tick: 2 },
      ],
      true,
    );
  }
  yield scenario(
    'range',
    'content reflows as the view changes',
    ['vertical', 'reflow'],
    [
      newView([SHORT, SHORT]),
      call('setContentAspect', 4),
      scrollTo('vertical', endOf('vertical')),
      call('setSize', 150, 200),
      call('setSize', 280, 180),
      call('setContentAspect', 0.3),
      { tick: 2 },
    ],
    true,
  );
}

export function requestScenarios(): ScenarioData[] {
  return [...AXES.flatMap((axis) => [...optionalRequests(axis)]), ...hiddenAndReflowing()];
}
