import { expect, test } from '@jest/globals';
import { rules } from '../../specs/suite.js';
import { scenarioFromData } from '../scenario/checkScenario.js';
import { ModuleSubject } from '../subjects/ModuleSubject.js';
import { createReference } from '../subjects/reference/createReference.js';
import { playScenario } from './playScenario.js';
import { peekFrame } from './replay/peekFrame.js';
import { takeSnapshot } from './replay/snapshot.js';
import { buildMatrix } from './results/buildMatrix.js';
import { buildReport, describeWith } from './results/Report.js';

const { catalogue } = rules;

const BAR = { new: 'awt.scrollbar', as: 'bar' };

function play(steps, { header, info, intercept = () => undefined, ...options } = {}) {
  const reference = createReference(catalogue.kinds, { info });
  const subject = new ModuleSubject(
    'test',
    (request) => intercept(request) ?? reference(request),
    catalogue.kinds,
    {
      startupMs: 1000,
      stepMs: 20,
    },
  );
  const scenario = scenarioFromData({ scrollproof: 1, name: 'x', ...header, steps }, catalogue);
  return playScenario(scenario, subject, { rules, ...options });
}

test.each([
  [
    'bar.maximum',
    [
      100,
      { min: 100 },
      { max: 100 },
      { near: 98, within: 2 },
      { above: 99, below: 101 },
      { oneOf: [1, 100] },
      { read: 'bar.visibleAmount', times: 9, plus: 10 },
    ],
    [
      101,
      '100',
      null,
      [100],
      { min: 101 },
      { max: 99 },
      { near: 97, within: 2 },
      { above: 100 },
      { below: 100 },
      { above: 1, below: 2 },
      { oneOf: [1] },
      { contains: [100] },
      { read: 'bar.value' },
    ],
  ],
  ['bar.value', [0, -0], [false, '', null]],
  ['bar.orientation', ['VERTICAL', 1], ['HORIZONTAL', 0, { min: 0 }]],
  ['bar.location', [[0, 0], [0, { max: 0 }], { contains: [0] }], [[0], [0, 0, 0], [0, 1], 0]],
  ['bar.paramString', [{ contains: ['val=0', 'vert'] }], [{ contains: ['val=0', 'horz'] }]],
  ['bar.parent', [null], [{ ref: 'bar' }, { ref: null }, 0]],
])('what %s matches, and what it does not', async (path, right, wrong) => {
  const statusOf = async (expected) => (await play([BAR, { expect: { [path]: expected } }])).status;
  for (const expected of right)
    expect([expected, await statusOf(expected)]).toEqual([expected, 'passed']);
  for (const expected of wrong)
    expect([expected, await statusOf(expected)]).toEqual([expected, 'failed']);
});

test.each([
  [
    { call: 'bar.setOrientation', args: [2] },
    'an error that no step expects: IllegalArgumentException',
  ],
  [{ call: 'bar.setOrientation', args: [1], throws: 'IllegalArgumentException' }, 'threw nothing'],
  [
    { call: 'bar.setOrientation', args: [2], throws: 'AWTError' },
    'should throw AWTError, but threw IllegalArgumentException',
  ],
  [
    {
      call: 'bar.setOrientation',
      args: [2],
      throws: 'IllegalArgumentException',
      saying: 'sideways',
    },
    'lacks a piece',
  ],
  [{ call: 'bar.getValue', returns: 1 }, 'returned the wrong value'],
  [{ click: 'bar.thumb' }, 'it has no area'],
])('the step %j fails', async (step, message) => {
  expect(await play([BAR, step])).toMatchObject({
    status: 'failed',
    failures: [{ step: 2, message: expect.stringContaining(message) }],
  });
});

test('a subject is never sent what is expected of it', async () => {
  const sent = [];
  const steps = [
    BAR,
    { call: 'bar.setOrientation', args: [2], throws: 'IllegalArgumentException' },
    { call: 'bar.getMaximum', returns: { max: 4242 } },
    { expect: { 'bar.value': { max: 4242 } } },
  ];
  expect((await play(steps, { intercept: (request) => void sent.push(request) })).status).toBe(
    'passed',
  );
  expect(JSON.stringify(sent)).not.toMatch(/4242|Illegal/);
});

test.each([
  ['throws', () => JSON.parse('{'), 'errored'],
  ['never settles', () => new Promise(() => {}), 'errored'],
  ['answers nonsense', () => 5, 'errored'],
  ['answers without a value', () => ({}), 'errored'],
  ['reports its own error', () => ({ error: 'no display' }), 'errored'],
  ['declines', () => ({ unsupported: 'not yet' }), 'unsupported'],
  ['reports an exception', () => ({ threw: 'Panic' }), 'failed'],
  ['answers later', async () => ({ value: 0 }), 'passed'],
])('a module that %s on a read', async (_, reply, status) => {
  const intercept = (request) => (request.op === 'get' ? reply() : undefined);
  expect((await play([BAR, { expect: { 'bar.value': 0 } }], { intercept })).status).toBe(status);
});

test('what a subject does not declare is unsupported, but a failure before it still counts', async () => {
  const info = { capabilities: [], metrics: { border: 2 } };
  const statusOf = async (steps, header) => (await play(steps, { info, header })).status;
  expect(await statusOf([BAR, { key: 'End' }])).toBe('unsupported');
  expect(await statusOf([BAR, { frame: 'a' }, { expect: { 'bar.value': 0 } }])).toBe('unsupported');
  expect(await statusOf([BAR, { frame: 'a' }, { expect: { 'bar.value': 1 } }])).toBe('failed');
  expect(await statusOf([BAR], { metrics: { border: 1 } })).toBe('unsupported');
  expect(await statusOf([BAR], { metrics: { border: 2 } })).toBe('passed');
});

test('a clause fails only the subjects that are held to its strength', async () => {
  const statuses = [];
  for (const covers of [
    ['awt.scrollbar.defaults'],
    ['awt.scrollbar.repair-order'],
    ['look.scrollbar'],
    ['look.scrollbar', 'awt.scrollbar.defaults'],
    [],
  ]) {
    const row = ['required', 'original', 'platform'].map((heldTo) =>
      play([BAR, { expect: { 'bar.value': 1 } }], { header: { covers }, info: { heldTo } }),
    );
    statuses.push((await Promise.all(row)).map(({ status }) => status).join(' '));
  }
  expect(statuses).toEqual([
    'failed failed failed',
    'differed failed failed',
    'differed differed failed',
    'failed failed failed',
    'failed failed failed',
  ]);
});

test("a broken law is charged to its own clause, and the scenario's clause is still judged", async () => {
  const start = ({ verdicts }) => ({
    has: () => false,
    admit: () => {},
    after: async ({ op }) =>
      op === 'new' && verdicts.report({ kind: 'law', clause: 'view.idle', message: 'wrong' }),
  });
  const result = await play([{ new: 'view', args: [100, 100, 0, 0] }, { tick: 3 }], {
    rules: { ...rules, studies: new Map([['view', () => ({ probe: async () => {}, start })]]) },
    header: { covers: ['view.range'] },
  });
  expect(result).toMatchObject({
    status: 'failed',
    failures: [{ kind: 'law', clauses: ['view.idle'], step: 1 }],
  });
  const { rows } = buildMatrix([
    buildReport(
      { subject: { name: 'x' }, unusedGoldens: [], notices: [] },
      [result],
      describeWith(catalogue),
    ),
  ]);
  expect(rows.map(({ clause, cells }) => [clause, cells[0].status])).toEqual([
    ['view.idle', 'failed'],
    ['view.range', 'passed'],
  ]);
});

test('looking at the state after each step does not fill a cache', async () => {
  const steps = [
    { set: { x: 1 } },
    { new: 'gui.element', as: 'a' },
    { call: 'a.setFill', args: ['#000000'] },
    { call: 'a.constrain', args: ['LEFT', { dynamic: { var: 'x' } }] },
    { set: { x: 2 } },
    { expect: { 'a.xMin': 2 } },
    { set: { x: 3 } },
    { expect: { 'a.xMin': 2 } },
  ];
  const afterStep = async (session) =>
    Boolean((await takeSnapshot(session)) && (await peekFrame(session)));
  expect((await play(steps, { afterStep })).status).toBe('passed');
});

test.each([
  [{ move: [1, 1] }, [], 'pointer'],
  [{ move: [1, 1] }, ['wheel'], undefined],
  [{ press: 'left' }, ['wheel'], 'pointer'],
  [{ release: 'left' }, ['wheel'], 'pointer'],
  [{ wheel: 1 }, ['pointer'], 'wheel'],
  [{ wheel: 1, shift: true }, ['wheel'], undefined],
  [{ wheel: 0.5 }, ['wheel'], 'wheel-fractions'],
  [{ key: 'Home' }, ['pointer'], 'keys'],
  [{ tick: 1 }, [], undefined],
])('the step %j, on a subject that has %j, lacks %s', async (step, capabilities, lacking) => {
  const { status, reason } = await play([BAR, step], { info: { capabilities } });
  expect([status, reason]).toEqual(
    lacking ? ['unsupported', `needs the capability "${lacking}"`] : ['passed', undefined],
  );
});
