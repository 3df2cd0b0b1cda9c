import { expect, test } from '@jest/globals';
import { fuzzSubject } from '../../harness/fuzz/fuzzSubject.js';
import { shrinkScenario } from '../../harness/fuzz/shrinkScenario.js';
import { playScenario } from '../../harness/play/playScenario.js';
import { scenarioFromData } from '../../harness/scenario/checkScenario.js';
import { loadGenerators } from '../fuzz/generators.js';
import { openSubject } from '../openSubject.js';
import { loadSuite, rules, WRITTEN_SCENARIOS } from '../suite.js';
import { loadSpecimens, playSpecimen, subjectOf } from './faults.js';
import { fuzzSpecimen } from './fuzzSpecimen.js';

const { faults } = await loadSpecimens();
const scenarios = loadSuite(WRITTEN_SCENARIOS);
const faultNamed = (wanted) => faults.find(({ name }) => name === wanted);
const toScenario = (steps) =>
  scenarioFromData({ scrollproof: 1, name: 'x', steps }, rules.catalogue);
const budget = { runs: 100, steps: Infinity, ms: Infinity, shrinkMs: Infinity, failures: Infinity };

/** The clause that says what is wrong with each. */
const CAUGHT_BY = {
  'thumb-never-reaches-end': 'view.thumb-end',
  'thumb-rounds-past-track': 'view.thumb-in-track',
  'thumb-vanishes-on-long-content': 'view.thumb-visible',
  'min-thumb-overshoots-track': 'view.thumb-in-track',
  'no-room-for-track': 'view.finite',
  'ratio-truncated-before-scaling': 'view.thumb-proportional',
  'integer-overflow-on-big-range': 'view.thumb-position',
  'thumb-jumps-on-grab': 'view.grab-no-jump',
  'drag-lost-when-pointer-leaves': 'view.drag-follows',
  'track-hold-runs-past-pointer': 'view.track-hold-stops',
  'nan-when-content-fits': 'view.finite',
  'empty-content-divides-by-zero': 'view.finite',
  'maximum-ignores-visible-amount': 'view.range',
  'offset-stale-after-shrink': 'view.resize-clamps',
  'one-bar-forces-the-other': 'view.bar-when-needed',
  'range-ignores-other-bar': 'view.range',
  'bar-visibility-oscillates': 'view.idle',
  'phantom-bar-on-exact-fit': 'view.no-phantom-bar',
  'axes-mixed-up': 'view.viewport',
  'drag-sticks-after-outside-release': 'view.release-ends-drag',
  'clicks-reach-clipped-children': 'view.clipped-press',
  'pointer-offset-misapplied': 'view.press-position',
  'nested-wheel-scrolls-both': 'view.nested-wheel',
  'fractional-wheel-dropped': 'view.wheel-fractions',
  'awt-maximum-may-equal-minimum': 'awt.scrollbar.maximum-above-minimum',
  'awt-span-may-overflow': 'awt.scrollbar.span-fits',
  'awt-visible-may-be-zero': 'awt.scrollbar.visible-positive',
  'awt-visible-may-exceed-span': 'awt.scrollbar.visible-within-span',
  'awt-value-may-be-below-minimum': 'awt.scrollbar.value-from-minimum',
  'awt-value-may-reach-maximum': 'awt.scrollbar.largest-value',
  'visible-amount-exceeds-range': 'awt.scrollbar.set-visible',
  'range-setter-order': 'awt.scrollbar.set-minimum',
  'negative-coordinates-truncated': 'gui.geometry.pixels',
  'rounding-gap-between-neighbours': 'gui.geometry.pixels',
  'anchored-size-stale': 'gui.constraint.dynamic',
  'dependency-hidden-in-expression': 'gui.constraint.relative',
  'implicit-cycle-undetected': 'gui.geometry.cycle',
};

test.each(Object.entries(CAUGHT_BY))('%s is caught by %s', async (name, clause) => {
  const isCaught = async (played) => {
    for await (const { failures } of playSpecimen(faultNamed(name), played))
      if (failures.some(({ clauses }) => clauses.includes(clause))) return true;
    return false;
  };
  const own = scenarios.filter(({ header }) => header.covers.includes(clause));
  expect((await isCaught(own)) || (await isCaught(scenarios))).toBe(true);
});

test.each([
  ['offset-stale-after-shrink', 1],
  ['thumb-jumps-on-grab', 1],
  ['range-setter-order', 1],
  ['negative-coordinates-truncated', 3],
])('the fuzzer shrinks %s to a few steps that the reference passes', async (name, seed) => {
  const found = await fuzzSpecimen(faultNamed(name), seed, { ms: Infinity, runs: 1000 });
  expect(found.steps.length).toBeLessThanOrEqual(6);
  expect(
    (await playScenario(toScenario(found.steps), subjectOf(faultNamed(name)), { rules })).status,
  ).toBe('failed');
  expect(
    (await playScenario(toScenario(found.steps), await openSubject({}), { rules })).status,
  ).toBe('passed');
});

test('the fuzzer finds nothing wrong with the reference', async () => {
  const [subject, oracle] = [await openSubject({}), await openSubject({})];
  const result = await fuzzSubject({
    subject,
    oracle,
    generators: await loadGenerators(),
    rules,
    seed: 2,
    budget: { ...budget, runs: 300 },
  });
  expect(result).toMatchObject({ runs: 300, found: [], errors: [] });
  expect(result.steps).toBeGreaterThan(3000);
});

test('a seed gives the same search again, and expected clauses are passed over', async () => {
  const search = async (expected) =>
    fuzzSubject({
      subject: subjectOf(faultNamed('maximum-ignores-visible-amount')),
      oracle: await openSubject({}),
      generators: await loadGenerators(),
      rules,
      seed: 3,
      budget: { ...budget, runs: 20 },
      isExpected: (clause) => expected.has(clause),
    });
  const first = await search(new Set());
  expect(first.found.map(({ clause }) => clause)).toEqual(['view.range']);
  expect(await search(new Set())).toEqual(first);
  expect(await search(new Set(['view.range']))).toMatchObject({
    found: [],
    passedOver: first.hits,
  });
});

test('shrinking a recording asks the oracle again, so that the smaller one is still right', async () => {
  const noise = Array.from({ length: 50 }, (_, n) => ({
    call: 'bar.setUnitIncrement',
    args: [n + 1],
  }));
  const steps = [
    { new: 'awt.scrollbar', as: 'bar' },
    ...noise,
    { call: 'bar.setMinimum', args: [5000] },
    ...noise,
    { expect: { 'bar.unitIncrement': 50, 'bar.minimum': 5000 } },
  ];
  const shrunk = await shrinkScenario(
    toScenario(steps),
    subjectOf(faultNamed('range-setter-order')),
    await openSubject({}),
    rules,
    Infinity,
  );
  // The fault holds a minimum to the old maximum, which is 100 by default.
  expect(shrunk.steps).toEqual([
    steps[0],
    { call: 'bar.setMinimum', args: [101] },
    { expect: { 'bar.minimum': 101 } },
  ]);
});
