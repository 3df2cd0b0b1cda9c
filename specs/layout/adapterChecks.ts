import { quote } from '../../harness/base/values/showValue.js';
import { equalValues } from '../../harness/base/values/Value.js';
import type { Value, ValueMap } from '../../harness/base/values/Value.js';
import type { AdapterCheck, KindChecks, Start } from '../../harness/play/checkAdapter.js';
import { said } from '../../harness/play/sentences.js';
import { StepFailed } from '../../harness/play/stops.js';
import type { SubjectInfo } from '../../harness/subjects/protocol/messages.js';
import { SubjectError } from '../../harness/subjects/Subject.js';
import { between, box, resize, set, to, toStep } from './compose/pieces.js';
import type { Edit } from './Description.js';
import type { LayoutCapability } from './kinds.js';

const TREE = [
  ...box('a', { left: to('root.left', 40), right: to('root.right', -10) }),
  ...box('b', { left: to('a.left', 7), width: 20 }, 'a'),
  ...box('c', { left: to('root.left', 5), width: 20 }),
];

const USES: Readonly<Record<LayoutCapability, Edit>> = {
  between: set('c', 'left', between('root.left', 'root.right', 0.5)),
  'any-target': set('c', 'left', to('b.right')),
  'later-target': set('a', 'left', to('c.right')),
  'fractional-sizes': set('c', 'width', 30.5),
};

function* checks(start: Start, { capabilities }: SubjectInfo): Generator<AdapterCheck> {
  const boxesAfter = async (...edits: Edit[]): Promise<ValueMap> => {
    const session = await start(
      { new: 'layout', as: 't', args: [400, 300] },
      ...[...TREE, ...edits].map(toStep),
    );
    return (await session.read('t.boxes')) as ValueMap;
  };
  const mustChange = async (edit: Edit): Promise<void> => {
    if (equalValues(await boxesAfter(), await boxesAfter(edit)))
      throw new StepFailed(said('edit-not-passed-on', { method: edit[0] }));
  };
  yield [
    'each box is given, from the corner of root',
    async () => {
      const boxes = await boxesAfter();
      const missing = ['a', 'b', 'c'].find((id) => !(id in boxes));
      if (missing) throw new SubjectError(`the state has no box ${missing}`);
      if ((boxes.b as Value[])[0] === 7)
        throw new SubjectError(`b is ${quote(boxes.b)}, which counts from its parent`);
    },
  ];
  for (const edit of [resize(500), set('b', 'width', 50), ['remove', 'b'] as const])
    yield [`the state follows ${edit[0]}`, () => mustChange(edit)];
  for (const [capability, edit] of Object.entries(USES))
    if (capabilities.includes(capability))
      yield [`a layout answers what "${capability}" promises`, () => mustChange(edit)];
}

export const adapterChecks: KindChecks = { kind: 'layout', isTimeless: true, checks };
