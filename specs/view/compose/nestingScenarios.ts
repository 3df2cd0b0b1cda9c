import type { ScenarioData } from '../../../harness/scenario/Scenario.js';
import type { Step } from '../../../harness/scenario/Step.js';
import type { ViewCapability } from '../capabilities.js';
import {
  along,
  AXES,
  call,
  click,
  endOf,
  moveAlong,
  moveTo,
  newView,
  onBar,
  OUTSIDE,
  scenario,
  SHORT,
} from './pieces.js';
import type { AxisName, Spot } from './pieces.js';

function* nested(axis: AxisName): Generator<ScenarioData> {
  const shift = axis === 'horizontal' && { shift: true };
  const scroll = (view: string, offset: number | ReturnType<typeof endOf>): Step => ({
    call: `${view}.scrollTo`,
    args: along(axis, offset, 0),
  });
  const make = (law: string, name: string, needs: ViewCapability, steps: Step[]): ScenarioData =>
    scenario(
      law,
      `nested ${axis} views: ${name}`,
      [axis, 'nesting', needs],
      [
        newView(along(axis, 900, 220), [280, 260]),
        { new: 'view', as: 'inner', in: 'v', args: [170, 160, ...along(axis, 900, SHORT)] },
        scroll('v', 0),
        scroll('inner', 300),
        ...steps,
      ],
    );
  const inner: Spot = { part: 'inner.viewport', at: [0.3, 0.5] };
  const turn = (wheel: number): Step => ({ wheel, ...shift });
  const nudged = [call('scrollTo', ...along(axis, 10, 0))];
  yield make('nested-wheel', 'the wheel turns both ways', 'wheel', [
    ...nudged,
    moveTo(inner),
    turn(1),
    turn(-1),
    turn(2),
  ]);
  yield make('nested-wheel', 'the wheel turns over the inner bar', 'wheel', [
    moveTo(onBar(axis, 'track after', 'inner')),
    turn(1),
  ]);
  yield make('wheel-direction', 'the wheel turns over a disabled inner view', 'wheel', [
    moveTo(inner),
    { call: 'inner.setEnabled', args: [false] },
    turn(1),
  ]);
  yield make('nested-wheel', 'a turn reaches the inner end', 'wheel', [
    scroll('inner', endOf(axis, -6, 'inner')),
    moveTo(inner),
    turn(1),
  ]);
  yield make('nested-wheel', 'the wheel leaves the inner end', 'wheel', [
    ...nudged,
    scroll('inner', endOf(axis, 0, 'inner')),
    moveTo(inner),
    turn(-1),
    scroll('inner', 0),
    turn(1),
  ]);
  for (const [edge, at] of [
    ['start', 0.05],
    ['end', 0.95],
  ] as const) {
    const nearEdge: Spot = { part: 'inner.viewport', at: along(axis, at, 0.3) };
    const shifted = scroll('v', edge === 'start' ? 10 : 60);
    yield make(
      'nested-wheel',
      `the wheel turns at the inner ${edge}, the outer scrolled`,
      'wheel',
      [shifted, moveTo(nearEdge), turn(1)],
    );
  }
  const underBar: Step[] = [
    { call: 'inner.setSize', args: along(axis, 160, 330) },
    { call: 'inner.setContentSize', args: along(axis, 900, 300) },
  ];
  yield make('stray-press', 'the inner one lies under the outer bar', 'pointer', [
    ...underBar,
    { click: `v.${axis}.thumb` },
    { click: `v.${axis}.track`, at: along(axis, 0.5, 0.5) },
  ]);
  yield make('wheel-outside', 'the wheel turns on the outer bar, over the inner one', 'wheel', [
    ...underBar,
    moveTo(onBar(axis, 'thumb')),
    turn(1),
  ]);
  const beside: Spot = {
    part: 'inner.viewport',
    at: along(axis, 1, 0.3),
    offset: along(axis, 40, 0),
  };
  yield make('wheel-outside', 'the wheel turns where the inner one was', 'wheel', [
    scroll('v', 100),
    moveTo(beside),
    turn(1),
  ]);
  yield make('wheel-outside', 'the wheel turns beside the inner one', 'wheel', [
    moveTo(beside),
    turn(1),
  ]);
  // Scrolled so far that the inner view's first half is cut off.
  const cutOff = scroll('v', 120);
  const clipped: Spot = { part: 'inner.viewport', at: along(axis, 0.05, 0.3) };
  yield make('wheel-outside', 'the wheel turns where the inner one is cut off', 'wheel', [
    cutOff,
    moveTo(clipped),
    turn(1),
  ]);
  yield make('stray-press', 'presses where the inner one is cut off', 'pointer', [
    cutOff,
    click(clipped),
    click(onBar(axis, 'track before', 'inner')),
  ]);
  for (const [state, before] of [
    ['at rest', []],
    ['scrolled', [scroll('v', 30)]],
  ] as const) {
    yield make('drag-follows', `the inner thumb is dragged, the outer ${state}`, 'pointer', [
      ...before,
      moveTo(onBar(axis, 'thumb', 'inner')),
      { press: 'left' },
      moveAlong(axis, 20),
      moveAlong(axis, 10, 20),
      { release: 'left' },
      moveAlong(axis, -20, -20),
    ]);
    yield make('track-direction', `the inner bar is clicked, the outer ${state}`, 'pointer', [
      ...before,
      click(onBar(axis, 'track after', 'inner')),
      click(inner),
      click(onBar(axis, 'arrow after', 'inner')),
    ]);
  }
  yield make('release-ends-drag', 'an inner drag is released outside both', 'pointer', [
    moveTo(onBar(axis, 'thumb', 'inner')),
    { press: 'left' },
    moveAlong(axis, 20),
    moveTo(OUTSIDE.right),
    { release: 'left' },
    moveTo(onBar(axis, 'thumb', 'inner')),
    moveAlong(axis, -20),
  ]);
  yield make('drag-follows', 'the outer thumb is dragged over the inner one', 'pointer', [
    moveTo(onBar(axis, 'thumb')),
    { press: 'left' },
    moveAlong(axis, 20),
    moveAlong(axis, 0, -120),
    { release: 'left' },
    moveTo(onBar(axis, 'thumb')),
    moveAlong(axis, 20),
  ]);
  yield make('keys-work', 'keys go to the outer one', 'keys', [
    { key: axis === 'vertical' ? 'ArrowDown' : 'ArrowRight' },
  ]);
  yield make('moves-whole', 'the inner one moves with the content, and is resized', axis, [
    scroll('v', 70),
    scroll('v', 20),
    { call: 'inner.setContentSize', args: along(axis, 300, SHORT) },
    { call: 'inner.setSize', args: [150, 140] },
    call('setSize', 260, 240),
  ]);
}

export function nestingScenarios(): ScenarioData[] {
  return AXES.flatMap((axis) => [...nested(axis)]);
}
