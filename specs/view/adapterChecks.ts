import { contains } from '../../core/shapes.js';
import { quote } from '../../harness/base/values/showValue.js';
import { equalValues } from '../../harness/base/values/Value.js';
import type { Value } from '../../harness/base/values/Value.js';
import { parseAs } from '../../harness/base/values/ValueType.js';
import type { AdapterCheck, KindChecks, Start } from '../../harness/play/checkAdapter.js';
import { said } from '../../harness/play/sentences.js';
import { Declined, StepFailed } from '../../harness/play/stops.js';
import type { Capability } from '../../harness/scenario/capabilities.js';
import { KEYS } from '../../harness/scenario/sprec/format.js';
import type { Step } from '../../harness/scenario/Step.js';
import type { SubjectInfo } from '../../harness/subjects/protocol/messages.js';
import { SubjectError } from '../../harness/subjects/Subject.js';
import { hasAnAxis } from './capabilities.js';
import { viewState } from './viewState.js';

const NEW_VIEW: Step = { new: 'view', as: 'v', args: [200, 150, 600, 900] };

/** Time for an animation to begin. */
const WAIT: Step = { tick: 3 };

const MOVED: Step = {
  expect: {
    'v.offset': {
      oneOf: [
        [{ above: 0 }, { min: 0 }],
        [{ min: 0 }, { above: 0 }],
      ],
    },
  },
};

const usesOf = (axis: string): (readonly [Capability, Step[]])[] => [
  [
    'pointer',
    [{ drag: `v.${axis}.thumb`, by: axis === 'vertical' ? [0, 40] : [40, 0] }, WAIT, MOVED],
  ],
  ['wheel', [{ move: 'v.viewport' }, { wheel: 3, shift: axis !== 'vertical' }, WAIT, MOVED]],
  ['wheel-fractions', [{ move: 'v.viewport' }, { wheel: 0.25 }]],
  [
    'touch',
    [{ touch: 'v.viewport' }, { pan: [-40, -40] }, WAIT, { pan: [-9, -9] }, { lift: true }, MOVED],
  ],
  ['reveal', [{ call: 'v.reveal', args: [400, 600, 20, 20, 'nearest'] }, MOVED]],
  ['reveal-aligned', [{ call: 'v.reveal', args: [300, 600, 20, 20, 'center'] }, MOVED]],
  ['focus', [{ call: 'v.focus', args: [400, 600, 20, 20] }, MOVED]],
  ['bar-policy', [{ call: 'v.setBarPolicy', args: ['always', 'always'] }]],
  ['scroll-by', [{ call: 'v.scrollBy', args: [40, 40] }]],
  ['scroll-to-end', [{ call: 'v.scrollToEnd', args: [axis] }]],
  ['follow-end', [{ call: 'v.followEnd' }]],
  ['pinning', [{ call: 'v.setPinned', args: [20, 20] }]],
  ['replace-content', [{ call: 'v.replaceContent', args: [500, 700] }]],
  ['moving', [{ call: 'v.translate', args: [10, 10] }]],
  ['hiding', [{ call: 'v.setVisible', args: [false] }]],
  ['disabling', [{ call: 'v.setEnabled', args: [false] }]],
  ['nesting', [{ new: 'view', as: 'inner', in: 'v', args: [100, 80, 50, 300] }]],
  ['reflow', [{ call: 'v.setContentAspect', args: [2] }]],
  ['fractional-sizes', [{ call: 'v.setSize', args: [150.5, 120.5] }]],
];

function explainStillness(error: unknown): never {
  if (!(error instanceof StepFailed) || error.finding.path !== 'v.offset') throw error;
  throw new StepFailed(said('input-not-passed-on'));
}

function* checks(start: Start, { capabilities }: SubjectInfo): Generator<AdapterCheck> {
  const stateAfter = async (...steps: Step[]): Promise<Value> =>
    (await start(NEW_VIEW, ...steps)).read('v.state');
  yield [
    'the state follows scrollTo, setSize and setContentSize',
    async () => {
      const fresh = await stateAfter();
      for (const [method, args] of Object.entries({
        scrollTo: [150, 300],
        setSize: [150, 100],
        setContentSize: [900, 2000],
      })) {
        if (equalValues(await stateAfter({ call: `v.${method}`, args }, WAIT), fresh))
          throw new SubjectError(`${method} changes nothing in the state`);
      }
    },
  ];
  yield [
    'reset leaves nothing of the last scenario',
    async () => {
      const fresh = await stateAfter();
      await stateAfter({ call: 'v.scrollTo', args: [150, 300] });
      const again = await stateAfter();
      if (!equalValues(fresh, again))
        throw new SubjectError(
          `a new view was ${quote(fresh)} at first, and ${quote(again)} later`,
        );
    },
  ];
  yield [
    'any track and thumb are in the same coordinates',
    async () => {
      const { horizontal, vertical } = parseAs(viewState, await stateAfter());
      for (const bar of [horizontal, vertical]) {
        if (
          !bar?.thumb ||
          contains(bar.track, {
            x: bar.thumb.x + bar.thumb.width / 2,
            y: bar.thumb.y + bar.thumb.height / 2,
          })
        )
          continue;
        throw new SubjectError(
          `the middle of the thumb ${quote(bar.thumb)} is outside the track ${quote(bar.track)}; give both on the screen`,
        );
      }
    },
  ];
  // Any one key will do.
  const tryKeys = async ([key = '', ...rest]: readonly string[]): Promise<unknown> =>
    stateAfter({ key }).catch((error: unknown) => {
      if (error instanceof Declined && rest.length > 0) return tryKeys(rest);
      throw error;
    });
  if (capabilities.includes('keys')) yield ['it answers what "keys" promises', () => tryKeys(KEYS)];
  for (const [capability, steps] of usesOf(
    capabilities.includes('vertical') ? 'vertical' : 'horizontal',
  )) {
    if (capabilities.includes(capability))
      yield [
        `it answers what "${capability}" promises`,
        () => stateAfter(...steps).catch(explainStillness),
      ];
  }
}

export const adapterChecks: KindChecks = {
  kind: 'view',
  handshake(info) {
    if (!hasAnAxis(info))
      throw new SubjectError('a view needs the capability "vertical" or "horizontal"');
  },
  checks,
};
