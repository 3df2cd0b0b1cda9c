import type { ScenarioData } from '../../../harness/scenario/Scenario.js';
import type { Edit } from '../Description.js';
import { between, box, onBothAxes, resize, scenario, set, setAll, to } from './pieces.js';

/** A side bar, a main part with a child and a grandchild, and a box that leans on none of them. */
const PAGE: Edit[] = [
  ...box('side', { left: to('root.left', 5), width: 80 }),
  ...box('tool', { right: to('root.right', -5), width: 40 }),
  ...box('main', { left: to('side.right', 6), right: to('tool.left', -6) }),
  ...box('in', { left: to('main.left', 3), right: to('main.right', -3) }, 'main'),
  ...box('ok', { right: to('in.right'), width: 25 }, 'in'),
  ...box('tag', { left: to('main.right'), width: 10 }),
];

const CHANGES: Record<string, Edit[]> = {
  'a size changes': [set('side', 'width', 120), set('tool', 'width', 15), set('side', 'width', 80)],
  'a size changes by one': [set('side', 'width', 81), set('tool', 'width', 39)],
  'an offset changes': [
    set('side', 'left', to('root.left', 25)),
    set('tool', 'right', to('root.right')),
  ],
  'a box moves and keeps its size': [
    set('main', 'right', null),
    set('main', 'width', 150),
    set('side', 'width', 30),
  ],
  'a rule names another box, and then both change': [
    set('tag', 'left', to('side.right')),
    set('side', 'width', 60),
    set('tool', 'width', 70),
  ],
  'a rule names another edge of the same box': [
    set('tag', 'left', to('main.left')),
    set('side', 'width', 60),
  ],
  'one of two rules that name a box goes': [
    set('in', 'left', null),
    set('in', 'width', 90),
    set('tool', 'width', 70),
  ],
  'a size gives way to an edge, and comes back': [
    set('side', 'width', null),
    set('side', 'right', to('root.right', -280)),
    resize(450),
    set('side', 'right', null),
    set('side', 'width', 70),
    resize(380),
  ],
  'one edge gives way to the other': [
    set('tool', 'right', null),
    set('tool', 'left', to('root.left', 300)),
    resize(500),
  ],
  'a rule goes, and the same comes back': [
    set('side', 'left', null),
    resize(450),
    set('side', 'left', to('root.left', 5)),
  ],
  'a rule is set to what it is': [
    set('main', 'left', to('side.right', 6)),
    set('side', 'width', 80),
    set('side', 'width', 44),
  ],
  'a third rule comes before an old one goes': [
    set('main', 'width', 100),
    set('main', 'right', null),
    ...setAll('main', { left: to('side.right', 6), width: 100 }),
    resize(450),
  ],
  'a third rule comes and goes': [
    set('main', 'width', 100),
    set('main', 'width', null),
    ...setAll('main', { left: to('side.right', 6), right: to('tool.left', -6) }),
    resize(450),
  ],
  'a box is squeezed to less than nothing, and let go': [
    set('side', 'width', 390),
    set('side', 'width', 80),
  ],
  'a box goes': [['remove', 'tag'], ['remove', 'ok'], set('side', 'width', 50), resize(450)],
  'an early box goes': [
    set('main', 'left', to('root.left', 9)),
    ['remove', 'side'],
    set('tool', 'width', 60),
    resize(450),
  ],
  'a box goes, and its id is used elsewhere': [
    ['remove', 'ok'],
    ...box('ok', { left: to('side.right', 2), right: to('main.right') }),
    set('side', 'width', 50),
    ['remove', 'tag'],
    ...box('tag', { right: to('main.right', -2), width: 33 }, 'main'),
    resize(450),
  ],
  'a box comes late': [
    resize(450),
    ...box('late', { left: to('in.left', 1), right: to('ok.left') }, 'in'),
    resize(500),
  ],
  'a share changes': [
    set('tool', 'right', between('root.left', 'root.right', 0.75)),
    set('tool', 'right', between('root.left', 'root.right', 0.875)),
    set('tool', 'right', between('side.right', 'root.right', 0.875)),
    set('side', 'width', 16),
  ],
};

const RESIZES: Record<string, Edit[]> = {
  grows: [resize(600, 500)],
  'shrinks, and grows again': [resize(250, 100), resize(400)],
  'changes on one axis at a time': [resize(500), resize(500, 200), resize(300, 200)],
  'swaps its sides': [resize(300, 400)],
  'keeps its size': [resize(400), resize(400), resize(401)],
  'shrinks to nothing, and comes back': [resize(0, 0), resize(400)],
};

const THIRDS = [
  ...box('a', {
    left: between('root.left', 'root.right', 1 / 3),
    right: between('root.left', 'root.right', 2 / 3),
  }),
  ...box('b', { left: between('a.right', 'root.right', 0.3), width: 15 }),
];

export function editScenarios(): ScenarioData[] {
  return [
    ...Object.entries(CHANGES).flatMap(([name, edits]) =>
      onBothAxes('follows-edit', name, [...PAGE, ...edits]),
    ),
    ...Object.entries(RESIZES).flatMap(([name, edits]) =>
      onBothAxes('follows-resize', `the root ${name}`, [...PAGE, ...edits]),
    ),
    scenario('boxes', 'boxes come and go', [
      ...PAGE,
      ['remove', 'ok'],
      ['remove', 'in'],
      ['remove', 'tag'],
    ]),
    ...onBothAxes('leaves-others', 'a box changes beside boxes that lie on fractions', [
      ...THIRDS,
      ...box('x', { left: to('root.left', 3), width: 20 }),
      set('x', 'width', 33),
      set('a', 'height', 41),
      resize(400, 207),
      ['remove', 'x'],
    ]),
    ...onBothAxes('no-history', 'the root grows a pixel at a time', [
      ...THIRDS,
      ...Array.from({ length: 13 }, (_, at) => resize(401 + at)),
    ]),
    scenario('no-history', 'an offset creeps by fractions', [
      ...PAGE,
      ...Array.from({ length: 8 }, (_, at) =>
        set('side', 'left', to('root.left', 5 + (at + 1) / 4)),
      ),
    ]),
    ...onBothAxes('any-reading', 'many things change between two readings', [
      ...PAGE,
      set('side', 'width', 120),
      set('tool', 'width', 15),
      resize(500),
      set('ok', 'width', 31),
      set('side', 'left', to('root.left', 11)),
      resize(460),
      resize(480, 250),
    ]),
    ...(['width', 'right'] as const).flatMap((edge) =>
      onBothAxes('any-reading', `of three rules, the ${edge} goes last of all`, [
        ...PAGE,
        set('main', 'width', 100),
        set('main', edge, null),
      ]),
    ),
    ...onBothAxes('any-order', 'rules are given from the last box to the first', [
      ...['a', 'b', 'c', 'd'].flatMap((id) => box(id, {})),
      ...setAll('d', { width: 20, left: to('c.right', 1) }),
      ...setAll('c', { right: to('root.right', -50), left: to('b.right', 1) }),
      ...setAll('b', { width: 20, right: to('a.right', 40) }),
      ...setAll('a', { width: 10, left: to('root.left', 5) }),
    ]),
    ...onBothAxes('any-order', 'each box leans on the next', [
      ...['a', 'b', 'c', 'd', 'e'].flatMap((id) => box(id, { width: 20 })),
      ...['ab', 'bc', 'cd', 'de'].map(([id = '', next]) => set(id, 'left', to(`${next}.right`, 1))),
      set('e', 'left', to('root.left', 5)),
      set('e', 'width', 45),
    ]),
  ];
}
