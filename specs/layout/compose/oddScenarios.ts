import type { ScenarioData } from '../../../harness/scenario/Scenario.js';
import type { Edit } from '../Description.js';
import { between, box, onBothAxes, resize, scenario, set, to } from './pieces.js';

const FIRST = to('root.left', 10);

function chain(length: number): Edit[] {
  return Array.from({ length }, (_, at) =>
    box(`c${at}`, { left: at === 0 ? FIRST : to(`c${at - 1}.right`, 2), width: 20 }),
  ).flat();
}

const PANEL = box('p', { left: to('root.left', 50), width: 200 });

function cycles(): ScenarioData[] {
  const close = (length: number): Edit => set('c0', 'left', to(`c${length - 1}.right`, 2));
  const afterwards = [set('c0', 'width', 35), resize(450)];
  return [
    ...[2, 3, 12].flatMap((length) =>
      onBothAxes('recovers', `a cycle of ${length} is closed and undone`, [
        ...chain(length),
        close(length),
        set('c0', 'left', FIRST),
        ...afterwards,
      ]),
    ),
    ...onBothAxes('recovers', 'a cycle is broken at another place', [
      ...chain(3),
      close(3),
      set('c1', 'left', FIRST),
      close(3),
      ...afterwards,
    ]),
    scenario('recovers', 'a cycle is broken by removing its rule', [
      ...chain(2),
      close(2),
      set('c0', 'left', null),
      set('c0', 'right', to('root.right', -90)),
      ...afterwards,
    ]),
    scenario('recovers', 'the root is resized in a cycle, which closes twice', [
      ...chain(3),
      ...box('x', { right: to('root.right'), left: to('c2.right') }),
      close(3),
      resize(500),
      set('c0', 'left', FIRST),
      resize(500),
      close(3),
      set('c0', 'left', to('root.left', 30)),
    ]),
    scenario('cycle-ends', 'an edge leans on itself', [
      ...chain(1),
      set('c0', 'left', to('c0.left', 5)),
      set('c0', 'left', FIRST),
    ]),
    scenario('cycle-ends', 'a cycle adds up to nothing', [
      ...chain(2),
      set('c0', 'left', to('c1.left', -22)),
      set('c0', 'left', to('root.left', 30)),
    ]),
    scenario('cycle-ends', 'a cycle goes through the second edge of a share', [
      ...chain(2),
      set('c0', 'left', between('root.left', 'c1.right', 0.5)),
      set('c0', 'left', FIRST),
    ]),
    scenario('cycle-ends', 'a parent and its child lean on each other', [
      ...PANEL,
      ...box('x', { left: to('p.left', 5), width: 20 }, 'p'),
      set('p', 'left', to('x.left', 5)),
      set('p', 'left', FIRST),
    ]),
    scenario('policy-cycle', 'two boxes follow each other', [...chain(2), close(2)]),
  ];
}

function nearCycles(): ScenarioData[] {
  return [
    ...onBothAxes('no-false-cycle', 'two boxes lean on each other, on different axes', [
      ...chain(2),
      set('c0', 'top', to('c1.bottom', 3)),
      set('c1', 'height', 33),
      set('c0', 'width', 44),
    ]),
    ...onBothAxes('no-false-cycle', 'two paths lead to one box', [
      ...chain(2),
      ...box('b', { left: to('c0.right', 90), width: 20 }),
      ...box('x', { left: to('c1.right'), right: to('b.left') }),
      ...box('y', { left: to('x.left'), right: to('x.right') }),
      set('c0', 'width', 44),
    ]),
    ...onBothAxes('no-false-cycle', 'two boxes change which leans on which', [
      ...chain(2),
      set('c1', 'left', FIRST),
      set('c0', 'left', to('c1.right', 2)),
      set('c1', 'width', 44),
    ]),
    scenario('no-false-cycle', 'a box leans on the id of one that leaned on it', [
      ...chain(2),
      ['remove', 'c1'],
      ...box('c1', { left: FIRST, width: 50 }),
      set('c0', 'left', to('c1.right', 2)),
    ]),
    scenario('no-false-cycle', 'a share names one edge twice', [
      ...chain(1),
      ...box('x', { left: between('c0.right', 'c0.right', 0.5), width: 20 }),
    ]),
  ];
}

export function oddScenarios(): ScenarioData[] {
  return [
    ...cycles(),
    ...nearCycles(),
    scenario('policy-mutual', 'two boxes lean on each other on one axis, with no edge on itself', [
      ...box('a', { left: FIRST }),
      ...box('b', { left: to('root.left', 100), right: to('a.left', 200) }),
      set('a', 'right', to('b.left', -5)),
    ]),
    scenario('policy-rounding', 'an edge is due at three quarters of a pixel', [
      ...box('x', { left: between('root.left', 'root.right', 0.25), width: 20 }),
      resize(403),
    ]),
    scenario(
      'policy-rounding',
      'an offset ends in three quarters',
      box('x', { left: to('root.left', 10.75), width: 20 }),
    ),
    scenario('policy-negative-size', 'the far edge lies before the near one', [
      ...PANEL,
      ...box('x', { left: to('p.left', 80), right: to('p.left', 30) }, 'p'),
    ]),
    scenario('policy-too-many', 'a box has both edges and a size', [
      ...PANEL,
      ...box('x', { left: to('p.left', 10), right: to('p.right', -10), width: 50 }, 'p'),
    ]),
    scenario('policy-too-few', 'a box has only a size', [
      ...PANEL,
      ...box('x', { width: 50 }, 'p'),
    ]),
  ];
}
