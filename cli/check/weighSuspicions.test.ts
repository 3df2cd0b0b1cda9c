import { expect, test } from '@jest/globals';
import { findCauses } from '../../harness/play/results/findCauses.js';
import { scenarioFromData } from '../../harness/scenario/checkScenario.js';
import { foundListScenarios } from '../../specs/list/foundScenarios.js';
import { witnessOf } from '../../specs/page/witnessOf.js';
import { rules } from '../../specs/suite.js';
import { foundScenarios } from '../../specs/view/found/foundScenarios.js';
import { weighSuspicions } from './weighSuspicions.js';

const failure = (code, step = 3, more = {}) => ({
  kind: 'law',
  code,
  values: { object: 'v', axis: 'vertical' },
  message: `v: ${code}`,
  clauses: [`view.${code}`],
  step,
  ...more,
});
const result = (id, ...failures) => ({
  id,
  status: 'failed',
  failures,
  area: { page: 'a.html', selector: '#a', replay: [] },
});
const showing = (suspect) => ({
  failures: [suspect],
  shown: {
    failure: { ...suspect, message: 'v: seen', witness: ['Turn the wheel.'] },
    picture: 'a.png',
  },
});

test('a suspicion that no witness shows fails nothing, and is listed', async () => {
  const played = [];
  const { results, undecided } = await weighSuspicions(
    [
      result('a', failure('idle', 9)),
      result('b', failure('idle', 2)),
      result('c', failure('idle', 5)),
    ],
    false,
    async (at) => ({ failures: [], played: played.push(at) }),
  );
  expect(played).toEqual([1, 2]);
  expect(results.map(({ status, failures }) => [status, failures])).toEqual(
    Array.from({ length: 3 }, () => ['unsupported', []]),
  );
  expect(undecided).toEqual(['a.html #a: view.idle: idle']);
});

test('a finding is told by the scenario whose witness showed it', async () => {
  const { results, undecided } = await weighSuspicions(
    [result('short', failure('idle', 2)), result('long', failure('idle', 9))],
    false,
    async (at, suspect) => (at === 1 ? showing(suspect) : { failures: [] }),
  );
  expect([results.map(({ status }) => status), undecided]).toEqual([['failed', 'failed'], []]);
  expect(findCauses(results)).toMatchObject([
    {
      result: { id: 'long', area: { picture: 'a.png' } },
      failure: { message: 'v: seen', witness: ['Turn the wheel.'] },
    },
  ]);
});

test.each([
  [false, 'differed'],
  [true, 'failed'],
])(
  'a minor fault with a witness does not carry a worse one without (strict: %s)',
  async (isStrict, status) => {
    const { results } = await weighSuspicions(
      [result('a', failure('jumps'), failure('fades', 4, { minor: true }))],
      isStrict,
      async (_at, suspect) => (suspect.minor ? showing(suspect) : { failures: [] }),
    );
    expect(results).toMatchObject([{ status, failures: [{ code: 'fades' }] }]);
  },
);

test('no witness sets an offset by program', () => {
  const offers = ['vertical', 'horizontal', 'pinned', 'virtual'];
  const all = [
    ...foundListScenarios(offers),
    ...foundScenarios(offers),
    ...foundScenarios([...offers, 'wheel-only']),
  ];
  const calls = all.flatMap((data) => {
    const witness = witnessOf(scenarioFromData(data, rules.catalogue), '#a', [1280, 800]);
    return [...scenarioFromData(witness, rules.catalogue).steps].flatMap((step) => step.call ?? []);
  });
  expect(new Set(calls.filter((call) => !call.startsWith('page.')))).toEqual(
    new Set(['v.setSize', 'v.setContentSize']),
  );
});
