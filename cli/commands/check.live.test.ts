// `specs/gallery/` has the faults that must be caught. These are a correct page of each sort, and the command's own ways.
import { existsSync, writeFileSync } from 'node:fs';

import { pathToFileURL } from 'node:url';
import { expect, test } from '@jest/globals';
import { packagePath } from '../../harness/base/files/packageRoot.js';
import { project } from '../testing/cli.js';

const gallery = (page) => packagePath('specs', 'gallery', page);

const ROWS = `<div id="a" style="height: 200px; width: 300px; overflow: auto">${'<p>Row</p>'.repeat(60)}</div>`;
const ENDS = ['--id', 'view.vertical-both-ends-are-reached'];
const user = project({
  'rows.html': `<!doctype html>${ROWS}`,
  'still.html': '<!doctype html><p>Nothing scrolls.</p>',
  'hangs.html': `<!doctype html>${ROWS}<script>a.onscroll = () => { for (;;); };</script>`,
  // Its first scroll is followed by eight frames of 400 ms. An event's time is the real one.
  'slow.html': `<!doctype html>${ROWS}<script>
    let left = 8;
    const work = () => {
      for (const end = new Event('a').timeStamp + 400; new Event('a').timeStamp < end; );
      if (--left > 0) requestAnimationFrame(work);
    };
    a.onscroll = () => { if (a.scrollTop > 0) { a.onscroll = null; requestAnimationFrame(work); } };
  </script>`,

  'slides.html': `<!doctype html>${ROWS}<script>setInterval(() => (a.scrollTop += 50), 2000);</script>`,
  'breaks-us.html': `<!doctype html>${ROWS}<script>a.onscroll = () => (Element.prototype.getBoundingClientRect = null);</script>`,
  'remembers.html': `<!doctype html>${ROWS}<script>if (localStorage.seen) a.remove(); localStorage.seen = 1;</script>`,
  // Only an offset that is set with no turn of the wheel is pulled back.
  'resists-scripts.html': `<!doctype html>${ROWS}<script>
    let isByWheel = false;
    a.onwheel = () => (isByWheel = true);
    a.onscrollend = () => setTimeout(() => (isByWheel = false), 50);
    a.onscroll = () => { if (!isByWheel && a.scrollTop > 900) a.scrollTop = 900; };
  </script>`,
  'acts.html': `<!doctype html><a id="on" href="acts.html?2">On</a>${ROWS.replace(/<\/div>$/, '<b id="last">Last</b></div>')}<p style="height: 2000px"></p>`,
  'acts.yaml': `scrollproof: 1
name: A person's acts
steps:
  - { new: page, as: page, args: [800, 600] }
  - { call: page.shows, args: ['#last'], returns: false }
  - { call: page.wheelBy, args: ['#a', down, 100] }
  - { call: page.offsetOf, args: ['#a'], returns: [0, 100] }
  - { call: page.wheelToPercent, args: ['#a', down, 100] }
  - { call: page.shows, args: ['#last'], returns: true }
  - { call: page.click, args: ['#on'] }
  - { call: page.offsetOf, args: ['#a'], returns: [0, 0] }
  - { call: page.back }
  - { call: page.press, args: [End] }
  - { call: page.reload }
  - { call: page.shows, args: ['#on'], returns: false }
  - { call: page.press, args: [Home] }
  - { call: page.swipe, args: [html, 0, -200] }
  - { call: page.shows, args: ['#on'], returns: false }
`,
  'throws.html': `<!doctype html>${ROWS}<script>a.onscroll = () => a.scrollTop > 0 && a.missing.row;</script>`,
});

test.each([
  ['plain/webkit-scrollbar.html', /the browser's bar; tries wheel, keys, window$/],
  ['plain/rtl.html', /horizontal, the browser's bar/],
  ['plain/iframe.html', /^iframe >>> html/],
  ['plain/transform.html', /by transform or margin; vertical, thumb/],
  ['homemade/hover-mounted.html', /vertical, thumb .*pointer/],
])('%s is found as it is, and passes', (page, found) => {
  const report = user.report('check', gallery(page));
  expect(report).toMatchObject({ status: 0, causes: [] });
  expect(report.found[0]).toMatch(found);
  expect(report.summary.passed).toBeGreaterThanOrEqual(6);
});

test.each(['margin', 'transform', 'offset'])(
  'an axis that a script moves by %s, beside one that the browser scrolls, is judged apart',
  (by) => {
    const page = `${gallery('homemade/axis-apart.html')}?by=${by}&fault=thumb-short`;
    const { status, found, causes } = user.report('check', page, '--name', 'both ends');
    expect(found.filter((line) => !line.startsWith(' '))).toEqual([
      expect.stringMatching(/^div\.frame: .*; vertical, the browser's bar/),
      expect.stringMatching(/^div\.frame::horizontal: 405×320 of 1100×320.*; horizontal, thumb/),
    ]);
    expect([status, causes.flatMap(({ clauses }) => clauses)]).toEqual([
      1,
      expect.arrayContaining(['view.thumb-end']),
    ]);
  },
);

test('an axis apart can be selected, and ignored', () => {
  const page = `${gallery('homemade/axis-apart.html')}?fault=thumb-short`;
  const judged = (flag) =>
    user
      .report('check', page, '--name', 'both ends', flag, '.frame::horizontal')
      .results.map(({ area, status }) => [area.selector, status]);
  expect(judged('--select')).toEqual([['div.frame::horizontal', 'failed']]);
  expect(judged('--ignore')).toEqual([['div.frame', 'passed']]);
});

test('the rows of a list that a script scrolls are not taken for those of the page around it', () => {
  const page = gallery('lists/scripted-in-long-page.html');
  expect(user.report('check', page, '--name', 'to the end and back')).toMatchObject({
    status: 0,
    found: expect.arrayContaining([
      expect.stringMatching(/^html: [\d× of]+; vertical/),
      expect.stringMatching(/^#list: .*a virtual list/),
    ]),
  });
});

test('in Firefox a click reaches the foot of a bar that is as high as the window', () => {
  const flags = [
    '--browser',
    'firefox',
    '--select',
    'aside',
    '--id',
    'view.vertical-track-clicked',
  ];
  expect(user.report('check', gallery('plain/app-shell.html'), ...flags)).toMatchObject({
    status: 0,
    summary: { passed: 1 },
  });
});

test('a plain page passes in Firefox, and at device scale 2', () => {
  for (const flags of [
    ['--browser', 'firefox'],
    ['--device-scale', '2'],
  ]) {
    const { status, causes, summary } = user.report(
      'check',
      gallery('plain/fractional.html'),
      '--clause',
      'view',
      ...flags,
    );
    expect([status, causes, summary.passed > 12]).toEqual([0, [], true]);
  }
});

test('a finding names its element, has a picture, and replays', () => {
  const page = gallery('css-faults/taller-than-parent.html');
  const { status, stdout } = user.cli('check', page, '--name', 'both ends', '--reporter', 'html');
  expect([status, stdout]).toEqual([
    1,
    expect.stringContaining('view.content-reachable: div.list: vertically, the last'),
  ]);
  expect(existsSync(user.path(/picture: +(.*)/.exec(stdout)[1]))).toBe(true);
  expect(user.read('scrollproof-output/report.html')).toContain('"picture":0');
  expect(user.cli(.../replay: +npx scrollproof (.*)/.exec(stdout)[1].split(' ')).status).toBe(1);
});

test.each([
  ['missing.html', 'there is no such file'],
  ['still.html', 'nothing scrolls on the page'],
  ['hangs.html', 'the page hangs'],

  ['slides.html', 'it scrolls by itself'],
  ['breaks-us.html', "scrollproof's own script failed"],
])('%s cannot be judged, and is told why', (page, cause) => {
  const { status, stdout, stderr } = user.cli('check', page, '--step-timeout', '4');
  expect([status, stdout + stderr]).toEqual([2, expect.stringContaining(cause)]);
  expect(stderr).not.toMatch(/^\s+at /m);
});

test("a finding's witness is told in words, and its file replays it", () => {
  const page = gallery('css-faults/taller-than-parent.html');
  const [{ area, failures }] = user.report('check', page, ...ENDS).results;
  expect(failures[0].witness.at(-1)).toBe('Turn the wheel down over `div.list` until it stops.');
  const { status, stdout } = user.cli('replay', area.witness, '--subject', page);
  expect([status, stdout]).toEqual([1, expect.stringContaining('view.content-reachable')]);
});

test('what only a script can bring about is undecided, and fails nothing', () => {
  expect(user.report('check', 'resists-scripts.html')).toMatchObject({
    status: 0,
    causes: [],
    undecided: [expect.stringContaining('#a: view.content-reachable')],
  });
});

test("a scenario of the kind page does a person's acts", () => {
  expect(user.report('run', 'acts.yaml', '--subject', 'acts.html')).toMatchObject({
    status: 0,
    summary: { passed: 1 },
  });
});

test('a page whose frames are slow does not hang', () => {
  expect(user.report('check', 'slow.html', '--step-timeout', '3', ...ENDS)).toMatchObject({
    status: 0,
    summary: { passed: 1 },
  });
});

test('an error that scrolling raises is a finding', () => {
  expect(user.report('check', 'throws.html', ...ENDS)).toMatchObject({
    status: 1,
    causes: [{ message: expect.stringContaining('TypeError') }],
  });
});

test('one page that cannot be judged fails a run of several, and the others are judged', () => {
  expect(user.report('check', 'still.html', 'rows.html', ...ENDS)).toMatchObject({
    status: 2,
    summary: { passed: 1 },
    unjudged: [expect.stringContaining('still.html')],
  });
});

test("a config's pages are played in shards, against expected failures", () => {
  const pages = [gallery('css-faults/taller-than-parent.html'), 'rows.html'];
  writeFileSync(
    user.path('web.json'),
    JSON.stringify({
      scrollproofConfig: 1,
      pages,
      expectedFailures: 'known.yaml',
      without: ['content', 'resize'],
    }),
  );
  const flags = ['check', '--config', 'web.json', ...ENDS];
  expect(user.cli(...flags, '--update-expected-failures').status).toBe(0);
  const opened = [1, 2].map((n) =>
    user
      .cli(...flags, '--shard', `${n}/2`, '--reporter', `json=${n}.json`)
      .stderr.match(/^Checking /gm),
  );
  expect(opened.map(({ length }) => length)).toEqual([1, 1]);
  expect(user.report('merge', '1.json', '2.json')).toMatchObject({
    status: 0,
    summary: { passed: 1, failed: 1 },
  });
});

test('four pages give the same report side by side as one after another', () => {
  const pages = [
    gallery('css-faults/centred-flex.html'),
    'still.html',
    'rows.html',
    gallery('homemade/beside.html'),
  ];
  const [alone, sideBySide] = ['1', '2'].map((jobs) =>
    user.report('check', ...pages, '--name', 'ends', '--jobs', jobs),
  );
  expect(alone).toMatchObject({
    status: 1,
    causes: [{ code: 'content-out-of-reach', page: pages[0], selector: 'div.list' }],
    unjudged: [expect.stringContaining('still.html')],
  });
  expect(sideBySide).toEqual(alone);
});

test('a job finds nothing that an earlier one has stored', () => {
  const report = user.report(
    'check',
    'remembers.html?1',
    'remembers.html?2',
    '--jobs',
    '1',
    ...ENDS,
  );
  expect(report).toMatchObject({ status: 0, summary: { passed: 2 } });
});

test('the fuzzer finds a fault on a page, and what it saves replays there', () => {
  const page = pathToFileURL(gallery('homemade/faulty.html')).href + '?fault=drag-too-slow';
  const { status, stdout } = user.cli(
    'fuzz',
    page,
    '--seed',
    '1',
    '--runs',
    '6',
    '--shrink-time',
    '2',
  );
  expect(status).toBe(1);
  expect(user.cli('replay', /Saved as (.*)/.exec(stdout)[1], '--subject', page).status).toBe(1);
  expect(user.cli('fuzz', 'rows.html', '--seed', '1', '--runs', '5').status).toBe(0);
});

test('a script records on a page, and the recording replays', () => {
  writeFileSync(
    user.path('drive.mjs'),
    `export default async (recorder) => { await recorder.step({ move: 'v.clear' }); await recorder.step({ wheel: 1 }); };`,
  );
  expect(
    user.cli('record', 'rows.html', '--script', 'drive.mjs', '--out', 'turn.yaml').status,
  ).toBe(0);
  expect(user.read('turn.yaml')).toContain('v.offset: [0, 120]');
  expect(user.cli('replay', 'turn.yaml', '--subject', 'rows.html').status).toBe(0);
});
