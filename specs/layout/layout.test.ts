import { expect, test } from '@jest/globals';
import { playScenario } from '../../harness/play/playScenario.js';
import { scenarioFromData } from '../../harness/scenario/checkScenario.js';
import { ModuleSubject } from '../../harness/subjects/ModuleSubject.js';
import { createReference } from '../../harness/subjects/reference/createReference.js';
import { KINDS } from '../profiles.js';
import { rules } from '../suite.js';
import { between, box, resize, scenario, set, to } from './compose/pieces.js';
import { Description } from './Description.js';
import { solve } from './solve.js';

function solved(edits) {
  const description = new Description({ width: 400, height: 300 });
  for (const edit of edits) description.apply(edit);
  return solve(description);
}

/** The reference, with what `get` gives passed through `change`. It is told each call of that tree so far. */
function play(edits, change = (boxes) => boxes) {
  const reference = createReference(KINDS, { info: { metrics: { tolerance: 1 } } });
  let log = [];
  const handler = (request) => {
    if (request.op === 'tick') return { unsupported: 'it knows no time' };
    log = request.op === 'new' ? [] : [...log, request];
    const reply = reference(request);
    return request.op === 'get' && reply.value
      ? { value: { boxes: change(structuredClone(reply.value.boxes), log) } }
      : reply;
  };
  const played = scenarioFromData(scenario('rules-hold', 'x', edits), rules.catalogue);
  return playScenario(played, new ModuleSubject('x', handler, KINDS), { rules });
}

const PAIR = [
  ...box('a', { left: to('root.left', 10), width: 30 }),
  ...box('b', { left: to('a.right', 5), right: between('root.left', 'root.right', 0.5) }),
];
const THIRD = box('a', { left: between('root.left', 'root.right', 1 / 3), width: 30 });

test('the rules put boxes where arithmetic does', () => {
  expect(solved(PAIR).placed.X.get('b')).toEqual({ min: 45, max: 200, isWhole: true });
  expect(solved([...PAIR, resize(401)]).placed.X.get('b')).toEqual({
    min: 45,
    max: 200.5,
    isWhole: false,
  });
});

test.each([
  ['cycle', [set('a', 'left', to('b.left'))]],
  [
    'mutual',
    [
      set('a', 'width', null),
      set('a', 'right', to('b.right', -190)),
      set('b', 'left', to('a.left')),
    ],
  ],
  ['too-many', [set('b', 'width', 9)]],
  ['too-few', [set('a', 'width', null)]],
  ['negative', [set('a', 'width', 300)]],
])('a tree is known to be odd by: %s', (oddity, edits) => {
  const { oddities, placed } = solved([...PAIR, ...edits]);
  expect([[...oddities.keys()], placed.X.has('b'), placed.Y.has('b')]).toEqual([
    [oddity],
    false,
    true,
  ]);
});

test('an engine that takes no tick passes, and so does one that gives no box where none is judged', async () => {
  const withoutOpen = (boxes) => ({ ...boxes, ...(boxes.open && { open: [null, NaN, 0, 0] }) });
  expect(await play([...PAIR, ['add', 'open', 'root']], withoutOpen)).toMatchObject({
    status: 'passed',
  });
});

test.each([
  ['any-reading', (log) => log.filter(({ op }) => op === 'get').length > 2],
  ['any-order', (log) => log.find(({ method }) => method === 'constrain')?.args[1] === 'height'],
  ['no-history', (log) => log.some(({ method }) => method === 'setSize')],
])('a difference within rounding is caught by %s', async (law, roundsUp) => {
  const { failures } = await play(
    [...THIRD, ...(law === 'no-history' ? [resize(403)] : [])],
    (boxes, log) => {
      if (boxes.a) boxes.a[0] = (roundsUp(log) ? Math.ceil : Math.floor)(boxes.a[0]);
      return boxes;
    },
  );
  expect(failures.map(({ clauses }) => clauses)).toEqual([[`layout.${law}`]]);
});

test('a box that is nudged by a change elsewhere is caught', async () => {
  const { failures } = await play(
    [...THIRD, ...box('z', { left: to('root.left'), width: 5 })],
    (boxes) => {
      if (boxes.a) boxes.a[0] = (boxes.z ? Math.ceil : Math.floor)(boxes.a[0]);
      return boxes;
    },
  );
  expect(failures[0].clauses).toEqual(['layout.leaves-others']);
});

test('what no layout takes is unsupported, with the reason', async () => {
  expect(await play([...PAIR, ['remove', 'a']])).toMatchObject({
    status: 'unsupported',
    reason: 'asks what no layout takes: a has a child, or a rule names it',
  });
});
