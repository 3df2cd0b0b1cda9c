import { contains } from '../../core/shapes.js';
import { CONSTRUCTIBLE, kindNamed } from '../scenario/kinds/kinds.js';
import { Session } from './Session.js';
import { StepFailed, Unsupported } from './stops.js';
import type { Step } from '../scenario/Step.js';
import { checkSaid, SubjectError } from '../subjects/Subject.js';
import type { Subject } from '../subjects/Subject.js';
import { quote } from '../base/values/showValue.js';
import { equalValues } from '../base/values/Value.js';
import type { Value } from '../base/values/Value.js';
import { parseAs } from '../base/values/ValueType.js';
import { viewState } from '../../specs/view/viewState.js';
import type { Capability } from '../scenario/capabilities.js';

export interface AdapterFinding {
  readonly title: string;
  /** In doubt is what is more likely the adapter's fault than the library's, but may be either. */
  readonly verdict: 'ok' | 'DOUBT' | 'BROKEN';
  readonly problem?: string;
}

const NEW_VIEW: Step = { new: 'view', as: 'v', args: [200, 150, 600, 900] };

/** For the kinds whose constructor needs some. Those that need another object are not tried. */
const SAMPLE_ARGUMENTS: Readonly<Record<string, Value[]>> = {
  view: [200, 150, 600, 900],
  'awt.font': ['Dialog', 'PLAIN', 12],
  'lanterna.scrollbar': ['VERTICAL'],
  'gui.scrollWindow': [true, true],
  'data.input': [''],
};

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
  ['pointer', [{ drag: `v.${axis}.thumb`, by: axis === 'vertical' ? [0, 40] : [40, 0] }, MOVED]],
  ['wheel', [{ move: 'v.viewport' }, { wheel: 3, shift: axis !== 'vertical' }, MOVED]],
  ['wheel-fractions', [{ move: 'v.viewport' }, { wheel: 0.25 }]],
  ['keys', [{ key: 'PageDown' }]],
  ['nesting', [{ new: 'view', as: 'inner', in: 'v', args: [100, 80, 50, 300] }]],
  ['reflow', [{ call: 'v.setContentAspect', args: [2] }]],
  ['fractional-sizes', [{ call: 'v.setSize', args: [150.5, 120.5] }]],
];

/** Tries what the adapter declares, in the plainest way and with no law. */
export async function* checkAdapter(subject: Subject): AsyncGenerator<AdapterFinding> {
  const start = async (...steps: Step[]): Promise<Session> => {
    const session = await Session.open(subject, { scrollproof: 1, name: 'adapter check' }, []);
    for (const step of steps) await session.play(step);
    return session;
  };
  const handshake = await attempt('the handshake', async () => {
    const { kinds, capabilities } = await subject.connect();
    if (kinds.length === 0) throw new SubjectError('it declares no kinds');
    if (
      kinds.includes('view') &&
      !capabilities.includes('vertical') &&
      !capabilities.includes('horizontal')
    ) {
      throw new SubjectError('a view needs the capability "vertical" or "horizontal"');
    }
  });
  yield handshake;
  if (handshake.problem !== undefined) return;
  const { kinds, capabilities } = await subject.connect();

  yield await attempt('reset and tick', () => start({ tick: 1 }));
  for (const kind of CONSTRUCTIBLE.filter((each) => kinds.includes(each))) {
    const args = SAMPLE_ARGUMENTS[kind] ?? [];
    if (!kindNamed(kind).construct?.signatures.some(({ length }) => length === args.length))
      continue;
    yield await attempt(`${kind} can be made and read`, async () => {
      const session = await start({ new: kind, as: 'it', args });
      for (const property of kindNamed(kind).state) {
        const value = await session.read(`it.${property}`);
        checkSaid(`get ${property}`, () => parseAs(session.scope.typeOf(`it.${property}`), value));
      }
    });
  }
  if (capabilities.includes('frames')) {
    yield await attempt('a frame is a PNG', async () => (await start()).capture());
  }
  if (!kinds.includes('view')) return;

  const stateAfter = async (...steps: Step[]): Promise<Value> =>
    (await start(NEW_VIEW, ...steps)).read('v.state');
  yield await attempt('the state follows scrollTo, setSize and setContentSize', async () => {
    const fresh = await stateAfter();
    for (const [method, args] of Object.entries({
      scrollTo: [150, 300],
      setSize: [150, 100],
      setContentSize: [900, 2000],
    })) {
      if (equalValues(await stateAfter({ call: `v.${method}`, args }), fresh))
        throw new SubjectError(`${method} changes nothing in the state`);
    }
  });
  yield await attempt('reset leaves nothing of the last scenario', async () => {
    const fresh = await stateAfter();
    await stateAfter({ call: 'v.scrollTo', args: [150, 300] });
    const again = await stateAfter();
    if (!equalValues(fresh, again))
      throw new SubjectError(`a new view was ${quote(fresh)} at first, and ${quote(again)} later`);
  });
  yield await attempt('track and thumb are in the same coordinates', async () => {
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
  });
  for (const [capability, steps] of usesOf(
    capabilities.includes('vertical') ? 'vertical' : 'horizontal',
  )) {
    if (capabilities.includes(capability))
      yield await attempt(`it answers what "${capability}" promises`, () => stateAfter(...steps));
  }
}

async function attempt(title: string, check: () => Promise<unknown>): Promise<AdapterFinding> {
  try {
    await check();
    return { title, verdict: 'ok' };
  } catch (error) {
    if (error instanceof StepFailed) {
      const didNothing = error.finding.path === 'v.offset';
      return {
        title,
        verdict: 'DOUBT',
        problem: didNothing
          ? 'the input scrolled nothing: does it reach the library?'
          : error.message,
      };
    }
    if (error instanceof Unsupported)
      return {
        title,
        verdict: 'BROKEN',
        problem: `it declares this, but answers "unsupported": ${error.message}`,
      };
    if (error instanceof SubjectError) return { title, verdict: 'BROKEN', problem: error.message };
    throw error;
  }
}
