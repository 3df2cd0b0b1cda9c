import { equalValues } from '../../harness/base/values/Value.js';
import type { Value } from '../../harness/base/values/Value.js';
import type { AdapterCheck, KindChecks, Start } from '../../harness/play/checkAdapter.js';
import { said } from '../../harness/play/sentences.js';
import { StepFailed } from '../../harness/play/stops.js';
import type { Step } from '../../harness/scenario/Step.js';
import type { SubjectInfo } from '../../harness/subjects/protocol/messages.js';
import { SubjectError } from '../../harness/subjects/Subject.js';
import { call } from '../view/compose/pieces.js';
import { COUNT, EVEN, newList, OVER_ROWS } from './compose/pieces.js';
import type { ListCapability } from './kinds.js';

const PLAIN = newList(EVEN);
const SCROLL = call('scrollTo', 0, 130);

/** Each must leave other rows than a new list has. */
const CHANGES: Readonly<Record<string, Step>> = {
  scrollTo: SCROLL,
  setSize: call('setSize', 150, 400),
  insertRows: call('insertRows', 2, 1, [20]),
  removeRows: call('removeRows', 2, 1),
  moveRow: call('moveRow', 2, 4),
  resizeRow: call('resizeRow', 2, 50),
};

const USES: readonly (readonly [ListCapability, readonly Step[]])[] = [
  ['wheel', [PLAIN, OVER_ROWS, { wheel: 3 }]],
  [
    'touch',
    [
      PLAIN,
      { touch: 'v.viewport' },
      { pan: [0, -40] },
      { tick: 1 },
      { pan: [0, -20] },
      { lift: true },
    ],
  ],
  ['reveal', [PLAIN, call('revealRow', 100, 'nearest')]],
  ['reveal-aligned', [PLAIN, call('revealRow', 100, 'start')]],
  ['focus', [PLAIN, SCROLL, call('focusRow', 9)]],
  ['restore', [PLAIN, SCROLL, call('savePlace'), call('restorePlace')]],
  ['scroll-to-end', [PLAIN, call('scrollToEnd', 'vertical')]],
  ['following', [newList(EVEN, COUNT, { follows: true })]],
  ['pinned', [newList(EVEN, COUNT, { headerEvery: 12 }), SCROLL]],
];

function* checks(start: Start, { capabilities }: SubjectInfo): Generator<AdapterCheck> {
  const rowsAfter = async (steps: readonly Step[]): Promise<Value> =>
    (await start(...steps, { tick: 6 })).read('v.rows');
  const mustChange = async (steps: readonly Step[]): Promise<void> => {
    if (equalValues(await rowsAfter([PLAIN]), await rowsAfter(steps)))
      throw new StepFailed(said('request-not-passed-on'));
  };
  yield [
    'a new list has rows, on the screen',
    async () => {
      if ((await (await start(PLAIN, { tick: 6 })).read('v.firstRow')) === null)
        throw new SubjectError(
          'no row reaches the viewport; give the rows in the same coordinates as that',
        );
    },
  ];
  for (const [method, step] of Object.entries(CHANGES))
    yield [`the rows follow ${method}`, () => mustChange([PLAIN, step])];
  for (const [capability, steps] of USES)
    if (capabilities.includes(capability))
      yield [`a list answers what "${capability}" promises`, () => mustChange(steps)];
}

export const adapterChecks: KindChecks = {
  kind: 'list',
  handshake({ capabilities }) {
    if (!capabilities.includes('vertical'))
      throw new SubjectError('a list needs the capability "vertical"');
  },
  checks,
};
