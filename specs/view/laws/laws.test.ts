// `scrollproof faults` and `faults --designs` play every specimen. These are the quick part.
import { expect, test } from '@jest/globals';
import { playScenario } from '../../../harness/play/playScenario.js';
import { scenarioFromData } from '../../../harness/scenario/checkScenario.js';
import { playSpecimen, subjectOf } from '../../faults/faults.js';
import { fuzzSpecimen } from '../../faults/fuzzSpecimen.js';
import { openSubject } from '../../openSubject.js';
import { loadSuite, rules, WRITTEN_SCENARIOS } from '../../suite.js';
import { viewProfile } from '../viewProfile.js';
import { viewSpecimens } from '../viewSpecimens.js';

const suite = loadSuite(WRITTEN_SCENARIOS).filter(
  ({ kinds, frames }) => kinds.includes('view') && frames.size === 0,
);
const { faults, designs } = viewSpecimens;
const named = (specimens, wanted) => specimens.find(({ name }) => name === wanted);

const FAULT_OF_LAW = {
  'view.finite': 'nan-when-content-fits',
  'view.viewport': 'viewport-is-as-high-as-it-is-wide',
  'view.bar-when-needed': 'one-bar-forces-the-other',
  'view.no-phantom-bar': 'room-for-the-other-bar-is-always-counted',
  'view.bar-policy': 'phantom-bar-on-exact-fit',
  'view.same-layout': 'viewport-keeps-room-for-a-bar-that-has-gone',
  'view.bar-place': 'bar-covers-the-edge-of-the-viewport',
  'view.bars-apart': 'bars-cross-in-the-corner',
  'view.moves-whole': 'inner-view-does-not-move-with-the-outer-content',
  'view.range': 'range-ignores-the-viewport',
  'view.offset-in-range': 'scroll-to-accepts-a-negative-offset',
  'view.resize-clamps': 'offset-stale-after-shrink',
  'view.scroll-to': 'scroll-to-ignores-zero',
  'view.scroll-to-end': 'scroll-to-end-stops-at-the-old-end',
  'view.follows-end': 'any-turn-stops-following',
  'view.same-size': 'bar-oscillates-on-reflow',
  'view.resize-keeps-place': 'change-of-width-sends-the-view-to-the-top',
  'view.hidden-is-still': 'hidden-view-takes-the-wheel',
  'view.content-follows': 'content-moves-the-wrong-way',
  'view.thumb-in-track': 'thumb-rounds-past-track',
  'view.thumb-visible': 'thumb-vanishes-on-long-content',
  'view.thumb-start': 'thumb-starts-one-into-the-track',
  'view.thumb-end': 'thumb-stops-one-short-of-the-end',
  'view.thumb-keeps-length': 'thumb-length-wobbles-by-one',
  'view.thumb-direction': 'horizontal-thumb-runs-backward',
  'view.thumb-proportional': 'ratio-truncated-before-scaling',
  'view.thumb-position': 'thumb-is-right-only-at-the-ends',
  'view.grab-no-jump': 'thumb-jumps-when-it-is-grabbed',
  'view.drag-follows': 'drag-lost-when-pointer-leaves',
  'view.resize-in-drag': 'drag-keeps-the-scale-of-the-first-drag',
  'view.drag-goes-on': 'second-button-makes-the-drag-leap',
  'view.drag-reaches-ends': 'drag-stops-short-of-the-end',
  'view.drag-same-way': 'each-move-of-a-drag-loses-a-little',
  'view.release-ends-drag': 'drag-sticks-after-outside-release',
  'view.axes-independent': 'vertical-step-rewinds-the-horizontal-offset',
  'view.stray-press': 'press-beside-the-view-reaches-the-bar',
  'view.idle': 'bar-visibility-oscillates',
  'view.track-direction': 'offset-drifts-as-time-passes',
  'view.track-press': 'track-before-the-thumb-is-dead',
  'view.arrows': 'horizontal-arrows-scroll-the-wrong-way',
  'view.track-hold-stops': 'track-hold-runs-past-pointer',
  'view.hold-repeats': 'nothing-repeats',
  'view.wheel-direction': 'wheel-is-dead',
  'view.wheel-outside': 'wheel-works-outside-the-view',
  'view.wheel-fractions': 'fractional-wheel-dropped',
  'view.nested-wheel': 'nested-wheel-scrolls-both',
  'view.key-direction': 'left-and-right-keys-are-swapped',
  'view.keys-work': 'no-key-does-anything',
  'view.page-length': 'page-is-longer-than-the-viewport',
  'view.step-length': 'arrow-key-scrolls-a-page',
  'view.even-steps': 'wheel-scrolls-further-back-than-forward',
  'view.wheel-adds-up': 'three-notches-scroll-as-far-as-one',
  'view.beside-thumb': 'press-beside-a-narrow-thumb-pages',
  'view.reveal-shows': 'reveal-ends-under-the-bar',
  'view.reveal-aligns': 'centre-is-the-near-edge',
  'view.reveal-least': 'caret-past-the-edge-leaps',
  'view.focus-reveals': 'focus-stops-at-the-inner-view',
  'view.no-jitter': 'wheel-shivers-to-rest',
  'view.pan-follows': 'pan-goes-twice-as-far',
  'view.fling-rests': 'lift-throws-the-content-back',
  'view.nested-touch': 'pan-scrolls-both-views',
  'view.clipped-press': 'clicks-reach-clipped-children',
  'view.press-position': 'pointer-offset-misapplied',
  'view.disabled-is-still': 'disabled-view-takes-the-wheel',
  'view.progress': 'progress-is-full-a-line-early',
  'view.hover': 'hover-ignores-the-offset',
  'view.change-events': 'drag-tells-no-listener',
};

async function breaks(fault, law, scenarios) {
  for await (const { failures } of playSpecimen(fault, scenarios))
    if (failures.some(({ kind, clauses, minor }) => kind === 'law' && !minor && clauses[0] === law))
      return true;
  return false;
}

// Only a web page tells what can be seen, so the tests of `check` hold these laws to their faults.
const LAWS = viewProfile.laws.filter(
  (law) => law !== 'view.content-reachable' && law !== 'view.no-blank',
);

test.each(LAWS)('%s catches a fault', async (law) => {
  const fault = named(faults, FAULT_OF_LAW[law]);
  const own = suite.filter(({ header }) => header.covers.includes(law));
  expect((await breaks(fault, law, own)) || (await breaks(fault, law, suite))).toBe(true);
});

test('the suite brings every law to bear, and every input to every region on both axes', async () => {
  const [laws, situations] = [new Set(), new Set()];
  const onApplied = (clause, where) => laws.add(clause) && situations.add(where);
  const subject = subjectOf(named(designs, 'classic'));
  const accused = [];
  for (const scenario of suite) {
    const { failures, id } = await playScenario(scenario, subject, { rules, onApplied });
    if (failures.length > 0) accused.push(id);
  }
  // That design has no touch.
  const reference = await openSubject({});
  for (const scenario of suite.filter(({ source }) => source.file.endsWith('touch.yaml')))
    await playScenario(scenario, reference, { rules, onApplied });
  expect(accused).toEqual([]);
  expect(LAWS.filter((law) => !laws.has(law))).toEqual([]);

  const axes = ['vertical', 'horizontal'];
  const product = (firsts, seconds, joint) =>
    firsts.flatMap((first) => seconds.map((second) => `${first}${joint}${second}`));
  const regions = [
    'content',
    'corner',
    'outside',
    ...product(axes, ['thumb', 'track', 'arrow'], ' '),
  ];
  const inputs = [
    'move',
    'wheel',
    ...product(['press', 'move', 'release'], ['left', 'middle', 'right'], ' '),
  ];
  const keys = 'ArrowUp ArrowDown ArrowLeft ArrowRight PageUp PageDown Home End'.split(' ');
  const wanted = [...product(inputs, regions, ', '), ...keys.map((key) => `key ${key}, anywhere`)];
  expect(product(wanted, axes, ', ').filter((each) => !situations.has(each))).toEqual([]);
});

test.each([
  'terminal',
  'starts-at-the-right',
  'whole-lines',
  'fixed-header',
  'fixed-thumb',
  'no-bar',
  'animation-rounds-down',
])('the design %s passes a sample of the suite, and the fuzzer', async (name) => {
  const design = named(designs, name);
  const sample = suite.filter((_, at) => at % 7 === name.length % 7);
  const statuses = new Set();
  for await (const { status } of playSpecimen(design, sample)) statuses.add(status);
  statuses.delete('unsupported');
  expect([...statuses]).toEqual(['passed']);
  expect(await fuzzSpecimen(design, 1, { ms: Infinity, runs: 40 })).toBeUndefined();
});

const call = (method, ...args) => ({ call: `v.${method}`, args });
const pinned = [call('setPinned', 30, 30), call('scrollTo', 0, 200)];

test.each([
  ['shows its one pixel late', 'animation-rounds-down', [50, 151], [{ key: 'ArrowDown' }]],
  [
    'keeps a press on its header from the content',
    'classic',
    [100, 900],
    [...pinned, { click: 'v.viewport', at: [0.2, 0.05] }],
  ],
  [
    'keeps a press on its footer from the content',
    'classic',
    [100, 900],
    [...pinned, { click: 'v.viewport', at: [0.2, 0.95] }],
  ],
  [
    'stops following for new content',
    'new-content-rewinds',
    [100, 900],
    [call('followEnd'), call('replaceContent', 100, 900)],
  ],
  [
    'stops following one pixel from its end',
    'no-bar',
    [100, 151],
    [call('followEnd'), { move: 'v.viewport' }, { wheel: -1 }, call('setSize', 200, 140)],
  ],
  [
    'tells of a move by a hair',
    'classic',
    [100, 900],
    [call('scrollTo', 0, 749.9999), { move: 'v.viewport' }, { wheel: 1 }],
  ],
])('a view that %s is not accused', async (_, design, content, more) => {
  const steps = [{ new: 'view', as: 'v', args: [200, 150, ...content] }, ...more];
  const scenario = scenarioFromData({ scrollproof: 1, name: 'x', steps }, rules.catalogue);
  const subject = subjectOf(named(designs, design));
  expect(await playScenario(scenario, subject, { rules })).toMatchObject({
    status: 'passed',
    failures: [],
  });
});

test.each([
  ['could show', [10, 500, 20, 20], 'failed'],
  ['is empty', [10, 500, 0, 20], 'passed'],
  ['lies beside the content', [100, 500, 20, 20], 'passed'],
])('a view that does not scroll to a rectangle that %s, %j, has %s', async (_, area, status) => {
  const sound = named(designs, 'classic').create();
  const deaf = (request) => (request.method === 'reveal' ? {} : sound(request));
  const steps = [
    { new: 'view', as: 'v', args: [200, 150, 100, 900] },
    call('reveal', ...area, 'nearest'),
  ];
  const scenario = scenarioFromData({ scrollproof: 1, name: 'x', steps }, rules.catalogue);
  const subject = subjectOf({ name: 'deaf', kind: 'view', create: () => deaf });
  expect(await playScenario(scenario, subject, { rules })).toMatchObject({ status });
});
