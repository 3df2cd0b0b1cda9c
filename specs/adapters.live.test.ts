import { spawn } from 'node:child_process';
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { basename } from 'node:path';
import { text } from 'node:stream/consumers';
import { expect, test } from '@jest/globals';
import { load } from 'js-yaml';
import { packagePath } from '../harness/base/files/packageRoot.js';
import { BUILTIN_SUBJECTS } from '../harness/subjects/builtin/builtinSubjects.js';
import { scratch } from '../harness/base/testing/scratch.js';
import { rules } from './suite.js';

const SUBJECTS = [...BUILTIN_SUBJECTS.keys()];
const folder = scratch({
  'gestures.yaml': `scrollproof: 1
name: Gestures
steps:
  - { new: awt.scrollbar, as: bar, args: [HORIZONTAL, 0, 60, 0, 300] }
  - { call: bar.setBounds, args: [10, 10, 300, 18] }
  - click: bar.trackAfter
  - click: bar.incrementArrow
  - { drag: bar.thumb, to: bar.incrementArrow }
  - key: PageUp
  - { drag: bar.thumb, by: [-80, 0] }
`,
});

async function cli(...args) {
  // Without a display each Java subject starts an X server, and so has a pointer, of its own.
  const { DISPLAY: _shared, ...inherited } = process.env;
  const env = { ...inherited, SCROLLPROOF_DOM: packagePath('adapters/dom/example/config.json') };
  const child = spawn(process.execPath, [packagePath('dist/cli.cjs'), ...args], {
    cwd: folder,
    env,
  });
  const [stdout, stderr, status] = await Promise.all([
    text(child.stdout),
    text(child.stderr),
    new Promise((done) => child.on('close', done)),
  ]);
  return { stdout, stderr, status };
}

/** A subject that cannot be set up has no report, and so fails here: none is ever skipped. */
async function report(...args) {
  const { stdout, stderr } = await cli('run', ...args, '--reporter', 'json');
  if (!stdout) throw new Error(stderr);
  return JSON.parse(stdout);
}

function adapterFolder(subject) {
  return readdirSync(packagePath('adapters'))
    .map((name) => packagePath('adapters', name))
    .find((each) => existsSync(`${each}/expected/${subject}.yaml`));
}

/** A finding's file starts with its subject's name. */
function findingsOf(subject) {
  const findings = `${adapterFolder(subject)}/findings`;
  if (!existsSync(findings)) return [];
  const subjectOf = (name) => SUBJECTS.findLast((each) => name.startsWith(`${each}-`));
  return readdirSync(findings)
    .filter((name) => subjectOf(name) === subject)
    .map((name) => `${findings}/${name}`);
}

/** On an original's own family, anything but a pass must be a listed difference. */
function unlistedDifferences(subject, results) {
  const family = { awt: /^(traces\.)?awt[.-]/, lanterna: /^(traces\.)?lanterna/ }[subject];
  return results.filter(({ status, file, covers: [id] }) => {
    // The examples show what only the reference offers.
    if (file.includes('/examples/')) return false;
    const { strength, difference } = rules.catalogue.find(id);
    // The real bar has no input to send anything to.
    const isExempt = strength === 'platform' || id === 'lanterna.scrollbar.no-input';
    return (
      family?.test(id) && !isExempt && status !== 'passed' && !(status === 'failed' && difference)
    );
  });
}

function failingFindings() {
  const fails = load(readFileSync(packagePath('specs/failingFindings.yaml'), 'utf8'));
  return Object.keys(fails)
    .filter((file) => fails[file])
    .map((file) => basename(file));
}

const LAYOUT_SAMPLE = ['rules', 'cycles'].map((name) =>
  packagePath('specs/layout/scenarios/composed', `${name}.yaml`),
);
const listSample = (subject) => [
  [packagePath('specs/list/scenarios'), '--shard', '1/5'],
  ...(findingsOf(subject).length > 0 ? [findingsOf(subject)] : []),
];

const WEB_LISTS = ['chromium-list', 'tanstack-virtual', 'react-window', 'react-virtuoso', 'virtua'];
const WEB_LIST_SAMPLE = [
  'list.rows-change-while-list-hidden-with-rows-higher-than-estimated',
  'list.list-has-0-rows',
  'list.to-each-end-by-keys-with-rows-higher-than-estimated',
  'list.habits-of-list',
  'list.rows-come-before-first-which-shows',
  'list.place-saved-restored-with-rows-higher-than-estimated',
  'list.wheel-turns-after-reveal',
  'list.press-on-header-that-sticks',
];

function webListSample(subject) {
  const findings = findingsOf(subject);
  const ids = [...WEB_LIST_SAMPLE, ...findings.map((file) => `dom.${basename(file, '.yaml')}`)];
  return [[packagePath('specs/list/scenarios'), ...findings, ...ids.flatMap((id) => ['--id', id])]];
}

/** Compiling takes most of the time that these have. */
const desktopSample = (subject) => [
  [packagePath('specs/view/scenarios'), '--shard', '1/7'],
  findingsOf(subject),
];

/** The whole of `list` and `layout` would take these more than two minutes together. */
const SAMPLES = {
  'qt-listview': listSample,
  'swing-list': listSample,
  ...Object.fromEntries(WEB_LISTS.map((subject) => [subject, webListSample])),
  'qt-anchors': () => [LAYOUT_SAMPLE],
  'swing-springlayout': () => [LAYOUT_SAMPLE],
  cassowary: () => [LAYOUT_SAMPLE],
  'css-anchors': () => [LAYOUT_SAMPLE],
  fyne: desktopSample,
  egui: desktopSample,
  gtk: desktopSample,
};

/** In a browser and in Textual the whole suite is slow, so there it is all that is written out, and a part of what is composed. */
function selections(subject) {
  if (subject in SAMPLES) return SAMPLES[subject](subject);
  if (!adapterFolder(subject).endsWith('dom') && subject !== 'textual') return [[]];
  const scenarios = packagePath('specs/view/scenarios');
  // Firefox has only a real clock, so this leaves out the presses, which a busy machine could spoil.
  if (subject === 'firefox')
    return [['range', 'thumb', 'wheel-and-keys'].map((name) => `${scenarios}/${name}.yaml`)];
  const written = readdirSync(scenarios).filter((name) => name.endsWith('.yaml'));
  return [
    [...written.map((name) => `${scenarios}/${name}`), `${adapterFolder(subject)}/findings`],
    // Each look at the browser's own bars is a picture, which takes four times as long.
    ...(subject === 'chromium' ? [] : [[`${scenarios}/composed`, '--shard', '1/29']]),
  ];
}

test.concurrent.each(SUBJECTS)(
  '%s fails the suite only as listed, and fails the findings that are its bugs',
  async (subject) => {
    const listed = ['--expected-failures', `${adapterFolder(subject)}/expected/${subject}.yaml`];
    const results = [];
    for (const selection of selections(subject)) {
      const played = await report(...selection, '--subject', subject, ...listed);
      expect(played.staleEntries).toBeUndefined();
      results.push(...played.results);
    }
    const isSurprise = ({ listed: judged, status }) =>
      judged ? judged === 'unexpected' : status === 'failed' || status === 'errored';
    expect(results.filter(isSurprise)).toEqual([]);
    expect(results.filter(({ status }) => status === 'passed').length).toBeGreaterThan(
      WEB_LISTS.includes(subject) ? 4 : 25,
    );
    const own = findingsOf(subject).map((file) => basename(file));
    const failed = results
      .filter(({ status }) => status === 'failed')
      .map(({ file }) => basename(file));
    expect(own.filter((name) => failed.includes(name))).toEqual(
      own.filter((name) => failingFindings().includes(name)),
    );
    expect(unlistedDifferences(subject, results)).toEqual([]);
  },
  900_000,
);

test('the reference passes every finding', async () => {
  const findings = SUBJECTS.flatMap(findingsOf);
  expect((await report(...findings)).summary).toEqual({
    passed: findings.length,
    failed: 0,
    errored: 0,
    unsupported: 0,
  });
});

test('a recording on real AWT replays on the reference, and the other way round', async () => {
  const record = (out, ...flags) =>
    cli('record', 'gestures.yaml', '--headless', '--drag-tolerance', '5', '--out', out, ...flags);
  await record('on-awt.yaml', '--subject', 'awt');
  await record('on-reference.yaml');
  expect(readFileSync(`${folder}/on-awt.yaml`, 'utf8')).toContain('expect: { bar.value: 230 }');
  expect(await cli('replay', 'on-awt.yaml')).toMatchObject({ status: 0 });
  expect(await cli('replay', 'on-reference.yaml', '--subject', 'awt')).toMatchObject({ status: 0 });
});
