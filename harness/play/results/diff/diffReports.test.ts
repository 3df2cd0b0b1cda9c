import { expect, test } from '@jest/globals';
import * as fc from 'fast-check';
import { buildReport } from '../Report.js';
import { diffReports } from './diffReports.js';

const law = (clause, step, more = {}) => ({
  kind: 'law',
  message: `${clause} is off by 3`,
  clauses: [clause],
  step,
  stepText: '',
  ...more,
});
const result = (id, failures = [], more = {}) => ({
  id,
  name: id,
  file: 'suite.yaml',
  covers: [],
  status: failures.length > 0 ? 'failed' : 'passed',
  failures,
  ...more,
});
const report = (results, subject = {}) =>
  buildReport(
    { subject: { name: 'x', ...subject }, unusedGoldens: [], notices: [] },
    results,
    () => undefined,
  );

function changes(older, newer) {
  const diff = diffReports(Array.isArray(older) ? report(older) : older, report(newer));
  const sorts = ['new', 'mended', 'unchanged', 'unchecked'].filter((sort) => diff[sort].length > 0);
  return Object.fromEntries(
    sorts.map((sort) => [sort, diff[sort].map(({ clauses }) => clauses[0])]),
  );
}

test('a new fault shows where an old one spoils the same scenarios', () => {
  const old = ['a', 'b'].map((id) => result(id, [law('thumb', 1)]));
  const both = ['a', 'b'].map((id) => result(id, [law('thumb', 1), law('wheel', 3)]));
  expect(changes(old, both)).toEqual({ new: ['wheel'], unchanged: ['thumb'] });
  expect(changes(both, old)).toEqual({ mended: ['wheel'], unchanged: ['thumb'] });
});

test('a law that is broken where it held before is new, though it was broken elsewhere', () => {
  const known = result('a', [law('drag', 4)]);
  expect(changes([known, result('b')], [known, result('b', [law('drag', 2)])])).toEqual({
    new: ['drag'],
    unchanged: ['drag'],
  });
  expect(changes([known], [result('a', [law('drag', 2)])]).new).toEqual(['drag']);
});

test('other numbers are the same finding, and a minor one that gets worse is new', () => {
  const old = [result('a', [law('thumb', 1, { minor: true })])];
  expect(
    changes(old, [result('a', [law('thumb', 1, { minor: true, message: 'thumb is off by 2.5' })])]),
  ).toEqual({ unchanged: ['thumb'] });
  expect(changes(old, [result('a', [law('thumb', 1)])]).new).toEqual(['thumb']);
});

test('what was not played again is not mended, and a crash is new', () => {
  const old = [result('a', [law('wheel', 3)]), result('b')];
  const stopped = (status) =>
    result('a', [], { status, reason: 'gone', stoppedAt: { step: 2, stepText: '' } });
  expect(changes(old, [result('b')])).toEqual({ unchecked: ['wheel'] });
  expect(changes(old, [stopped('unsupported'), result('b')])).toEqual({ unchecked: ['wheel'] });
  expect(changes(old, [stopped('errored'), result('b')])).toEqual({
    new: ['errored'],
    unchecked: ['wheel'],
  });
});

test('an old fault in scenarios that only the new run has is not new', () => {
  const { causes: _none, ...firstRelease } = report([
    result('a', [law('thumb', 2, { kind: 'expectation' })]),
  ]);
  const now = [
    result('a', [law('thumb', 1)]),
    result('b', [law('thumb', 1), law('drag', 2, { since: 2 })]),
  ];
  expect(changes(firstRelease, now)).toEqual({ unchanged: ['thumb'] });
});

test('an area is followed to another address and another generated class', () => {
  const on = (page, selector, failures) =>
    result(`${page}${selector}`, failures, {
      name: `${selector}: Drags`,
      area: { page, selector, replay: [] },
    });
  expect(changes([on('old.html', '.x1', [law('drag', 2)])], [on('new.html', '.y7', [])])).toEqual({
    mended: ['drag'],
  });
});

test('habits and capabilities that changed are told', () => {
  const run = (choice, capabilities) =>
    report([result('a', [], { policies: { track: choice } })], { kinds: ['view'], capabilities });
  expect(diffReports(run('pages', ['keys']), run('jumps', ['wheel']))).toMatchObject({
    ok: true,
    habits: [{ clause: 'track', from: 'pages', to: 'jumps' }],
    capabilities: { gained: ['wheel'], lost: ['keys'] },
  });
});

test('a run is never new or mended against itself, and a fault that the old run lacks is always new', () => {
  const failures = fc.uniqueArray(
    fc.tuple(fc.constantFrom('p', 'q', 'r'), fc.integer({ min: 1, max: 4 })),
    { selector: ([clause]) => clause },
  );
  fc.assert(
    fc.property(fc.array(failures, { minLength: 1, maxLength: 5 }), (all) => {
      const results = all.map((each, at) =>
        result(
          `s${at}`,
          each.map(([clause, step]) => law(clause, step)),
        ),
      );
      expect(Object.keys(changes(results, results)).filter((sort) => sort !== 'unchanged')).toEqual(
        [],
      );
      const [first, ...rest] = results;
      expect(
        changes(results, [result(first.id, [...first.failures, law('z', 5)]), ...rest]).new,
      ).toEqual(['z']);
    }),
    { seed: 1, numRuns: 100 },
  );
});

test('an area that is gone, or is no longer judged, is told', () => {
  const on = (selector, more = {}) =>
    result(selector, [], {
      name: `${selector}: Ends`,
      area: { page: 'a.html', selector },
      ...more,
    });
  const older = report([on('#kept'), on('#covered'), on('#gone')]);
  const newer = report([
    on('#kept'),
    on('#covered', { status: 'unsupported', reason: 'it is covered' }),
  ]);
  expect(diffReports(older, newer).lostAreas).toEqual([
    { area: 'a.html #covered', reason: 'it is covered' },
    { area: 'a.html #gone', reason: expect.stringContaining('no longer scrolls') },
  ]);
});
