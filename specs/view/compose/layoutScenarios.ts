import type { Value } from '../../../harness/base/values/Value.js';
import type { ScenarioData } from '../../../harness/scenario/Scenario.js';
import type { Pair, Step } from '../../../harness/scenario/Step.js';
import { along, AXES, call, endOf, newView, scenario, scrollTo, SHORT } from './pieces.js';
import type { AxisName } from './pieces.js';

/** Content for each set of bars. */
export const BAR_SETS = {
  'no bar': [SHORT, SHORT],
  'the vertical bar': [SHORT, 900],
  'the horizontal bar': [700, SHORT],
  'both bars': [700, 900],
} as const satisfies Record<string, Pair>;

export function axesOf(...contents: Pair[]): AxisName[] {
  const axes = AXES.filter((axis) =>
    contents.some((content) => content[axis === 'vertical' ? 1 : 0] > SHORT),
  );
  return axes.length > 0 ? axes : ['vertical'];
}

/** An offset well inside the range, on each axis that has one. */
export function scrolledIn([width, height]: Pair): Step {
  return call('scrollTo', width > SHORT ? 170 : 0, height > SHORT ? 330 : 0);
}

function* barChanges(): Generator<ScenarioData> {
  for (const [before, from] of Object.entries(BAR_SETS)) {
    for (const [after, to] of Object.entries(BAR_SETS)) {
      if (from === to) continue;
      const needs = axesOf(from, to);
      const there = [newView(from), scrolledIn(from)];
      yield scenario('same-layout', `from ${before} to ${after} and back`, needs, [
        ...there,
        call('setContentSize', ...to),
        call('setContentSize', ...from),
      ]);
      yield scenario(
        'same-layout',
        `from ${before} to ${after}, by new content`,
        [...needs, 'replace-content'],
        [...there, call('replaceContent', ...to), scrolledIn(to)],
      );
    }
    const sizes: Pair[] = [
      [180, 200],
      [180, 150],
      [280, 150],
      [280, 220],
      [240, 200],
    ];
    yield scenario(
      'resize-keeps-place',
      `each side of the view changes, with ${before}`,
      axesOf(from),
      [newView(from), scrolledIn(from), ...sizes.map((size) => call('setSize', ...size))],
    );
  }
  yield scenario(
    'bars-apart',
    'both bars come one after the other',
    ['both'],
    [newView([SHORT, 900]), call('setContentSize', 700, 900), call('setSize', 190, 170)],
  );
}

function* resizes(axis: AxisName): Generator<ScenarioData> {
  const content = (length: Value, across: Value = SHORT): Step =>
    call('setContentSize', ...along(axis, length, across));
  const size = (length: number, across: number): Step =>
    call('setSize', ...along(axis, length, across));
  const start = (length: number, across = SHORT): Step =>
    newView(along(axis, length, across), [200, 200]);
  for (const [place, offset] of [
    ['the start', 0],
    ['the middle', 400],
    ['the end', endOf(axis)],
  ] as const) {
    const at = scrollTo(axis, offset);
    yield scenario(
      'resize-keeps-place',
      `${axis} content grows and shrinks, at ${place}`,
      [axis],
      [start(900), at, content(1500), at, content(1100), at, content(300), content(1300)],
    );
    yield scenario(
      'resize-keeps-place',
      `the view grows and shrinks ${axis}ly, at ${place}`,
      [axis],
      [start(900), at, size(150, 200), at, size(220, 200), size(160, 200)],
    );
  }
  yield scenario(
    'resize-keeps-place',
    `the ${axis} offset stays at the end, beside the other bar`,
    ['both'],
    [
      start(900, 500),
      scrollTo(axis, endOf(axis)),
      size(200, 200),
      content(900, 600),
      size(200, 180),
      size(190, 180),
    ],
  );
  const both = call('scrollTo', ...along(axis, 400, 100));
  yield scenario(
    'resize-keeps-place',
    `the ${axis} offset stays when the view outgrows the other bar`,
    ['both'],
    [start(900, 500), both, size(200, 560), size(200, 200)],
  );
  yield scenario(
    'resize-keeps-place',
    `the ${axis} offset stays when the content changes across`,
    ['both'],
    [start(900, 500), both, content(900, 700), content(900, 300), content(900)],
  );
  yield scenario(
    'resize-clamps',
    `the view outgrows its ${axis} content, and shrinks again`,
    [axis, 'clamping'],
    [
      newView(along(axis, 200, SHORT), [140, 140]),
      scrollTo(axis, endOf(axis)),
      size(290, 140),
      size(140, 140),
    ],
  );
  yield scenario(
    'resize-clamps',
    `the ${axis} offset follows when the other bar goes`,
    ['both', 'clamping'],
    [start(900, 500), scrollTo(axis, endOf(axis)), content(900)],
  );
  yield scenario(
    'resize-clamps',
    `${axis} content is emptied and filled again`,
    [axis, 'clamping'],
    [start(900), scrollTo(axis, 400), call('setContentSize', 0, 0), content(900)],
  );
  const fit = (plus: number): Value => ({
    read: `v.${axis}.viewportLength`,
    ...(plus !== 0 && { plus }),
  });
  yield scenario(
    'range',
    `${axis} content around an exact fit`,
    [axis],
    [
      start(SHORT),
      ...[0, -1, 1, 2, 5].flatMap((plus) => [
        content(fit(plus)),
        scrollTo(axis, endOf(axis)),
        content(SHORT),
      ]),
    ],
  );
  yield scenario(
    'range',
    `${axis} content around an exact fit, beside the other bar`,
    ['both'],
    [
      start(SHORT, 900),
      ...[0, 2, -2].flatMap((plus) => [content(fit(plus), 900), content(SHORT, 900)]),
    ],
  );
  for (const side of [150.3, 150.5, 150.7]) {
    yield scenario(
      'range',
      `a ${axis} length of ${side}`,
      [axis, 'fractional-sizes'],
      [
        newView(along(axis, 1000, SHORT), along(axis, side, 200)),
        scrollTo(axis, 333.5),
        scrollTo(axis, endOf(axis)),
        content(850 + side),
        scrollTo(axis, endOf(axis)),
        content(SHORT),
        content(fit(0)),
        content(fit(2)),
      ],
      true,
    );
  }
  yield scenario(
    'finite',
    `the view shrinks to nothing ${axis}ly, and comes back`,
    [axis],
    [
      start(900),
      scrollTo(axis, 400),
      ...[60, 45, 40, 30, 20, 10, 5, 2, 1, 0, 200].map((length) => size(length, 200)),
      size(200, 5),
      size(200, 0),
      size(200, 200),
    ],
    true,
  );
  yield scenario(
    'finite',
    `${axis} content changes while the view has no room`,
    [axis],
    [
      start(900),
      ...[1, 0].flatMap((length) => [
        scrollTo(axis, endOf(axis)),
        size(length, 200),
        content(600),
        content(900),
        size(200, 200),
      ]),
    ],
    true,
  );
  yield scenario(
    'offset-in-range',
    `a program scrolls ${axis}ly past both ends`,
    [axis, 'clamping'],
    [
      start(900),
      ...[endOf(axis, 1), 400, -1, 400, 2_147_483_647, -2_147_483_648].map((offset) =>
        scrollTo(axis, offset),
      ),
      content(SHORT),
      scrollTo(axis, 50),
      content(900),
    ],
    true,
  );
}

/** Many offsets, so that each way of rounding the thumb's edges turns up. */
function* sweeps(axis: AxisName): Generator<ScenarioData> {
  const sweep = (name: string, size: Pair, content: number, isLiteral = false): ScenarioData => {
    const range = content - Math.max(...along(axis, 1, 0).map((on, at) => on * (size[at] ?? 0)));
    const offsets = [0.04, 0.11, 0.23, 0.37, 0.52, 0.68, 0.81, 0.93].map((share) =>
      Math.round(share * range),
    );
    const to = [0, ...offsets, endOf(axis, -1), endOf(axis), 0].map((offset) =>
      scrollTo(axis, offset),
    );
    return scenario(
      'thumb-position',
      `the ${axis} thumb through ${name}`,
      [axis],
      [newView(along(axis, content, 20), size), ...to],
      isLiteral,
    );
  };
  for (const content of [290, 470, 1010, 2030, 30_000, 100_000, 3_000_000, 60_000_000])
    yield sweep(`content of ${content}`, [230, 190], content);
  for (const content of [170, 430, 5000])
    yield sweep(`content of ${content}, in a short view`, along(axis, 120, 150), content);
  for (const content of [70, 300, 5000])
    yield sweep(`content of ${content}, in a small view`, along(axis, 50, 80), content, true);
  yield scenario(
    'range',
    `a ${axis} view as small as a terminal`,
    [axis],
    [
      newView([20, 20], [80, 24]),
      ...[30, 100, 300, 10].flatMap((length) => [
        call('setContentSize', ...along(axis, length, 5)),
        scrollTo(axis, endOf(axis)),
      ]),
    ],
    true,
  );
}

export function layoutScenarios(): ScenarioData[] {
  return [...barChanges(), ...AXES.flatMap((axis) => [...resizes(axis), ...sweeps(axis)])];
}
