import { spawnSync } from 'node:child_process';
import { existsSync, readdirSync, readFileSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { describe, expect, test } from '@jest/globals';
import { PNG } from 'pngjs';
import { packagePath } from '../../harness/base/files/packageRoot.js';
import { run } from '../api/index.js';
import { barScenario, CLI, project, setValue } from '../testing/cli.js';

const GOLDEN = 'golden/bar/end.png';
const withFrame = (value = 240) =>
  `id: bar\n${barScenario('A bar', setValue(value), 'frame: end')}`;

function withGolden(files = {}) {
  const user = project({ 'specs/a.yaml': withFrame(), ...files });
  user.cli('run', 'specs', '--update');
  return user;
}

const readPng = (user, file) => PNG.sync.read(readFileSync(user.path(file)));

test('the bundled suite passes on the reference, and leaves nothing in the folder', () => {
  const user = project();
  const { status, summary, unusedGoldens } = user.report('run');
  expect(summary).toEqual({ passed: expect.any(Number), failed: 0, errored: 0, unsupported: 0 });
  expect(summary.passed).toBeGreaterThan(895);
  expect([status, unusedGoldens, readdirSync(user.folder)]).toEqual([0, [], []]);
});

test('one wrong expected value gives exit 1, with the place, the values and the clause', () => {
  const { cli } = project({
    'a.yaml': `${barScenario('A bar', setValue(999), 'expect: { bar.value: 300 }')}covers: [awt.scrollbar.largest-value]\n`,
  });
  const { status, stdout } = cli('run', 'a.yaml');
  expect(status).toBe(1);
  expect(stdout).toMatch(
    /a\.yaml:8, step 4: \{ expect: \{ bar\.value: 300 \} \}\n.*\n +expected: 300\n +actual: +240\n.*at most the maximum less the visible amount/,
  );
  expect(stdout).not.toContain('\u001b');
});

test('one missing throws gives exit 1', () => {
  const { cli } = project({
    'missing.yaml': barScenario('A', '{ call: bar.setOrientation, args: [2] }'),
    'present.yaml': barScenario(
      'B',
      '{ call: bar.setOrientation, args: [2], throws: IllegalArgumentException }',
    ),
  });
  expect([cli('run', 'missing.yaml').status, cli('run', 'present.yaml').status]).toEqual([1, 0]);
});

test.each([
  [['run', 'bad.yaml'], 'bad.yaml:7:5: unknown step "clik". Did you mean "click"?'],
  [['run', 'nowhere'], 'nowhere: cannot be read'],
  [['run', 'good.yaml', '--name', 'zzz'], 'the filter matches none'],
  [['run', '--clause', 'view.thumb-ends'], 'Did you mean "view.thumb-end"?'],
  [['run', '--updat'], 'unknown option --updat. Did you mean "--update"?'],
  [['run', 'good.yaml', '--subject', 'qt-scrolbar'], 'Did you mean "qt-scrollbar"?'],
  [['run', 'good.yaml', '--adapter', 'no-such-program-here'], 'cannot be started'],
  [['run', 'good.yaml', '--reporter', 'json', '--reporter', 'tap'], 'cannot share standard output'],
  [['run', 'good.yaml', '--shard', '3/2'], '--shard takes i/n'],
  [['run', 'good.yaml', '--workers', 'many'], '--workers takes a number'],
  [['rnu'], 'Did you mean "run"?'],
  [[], 'name a command'],
])('%j gives exit 2 and no stack trace', (args, message) => {
  const { status, stdout, stderr } = project({
    'bad.yaml': barScenario('A', 'clik: bar'),
    'good.yaml': barScenario('A'),
  }).cli(...args);
  expect([status, stdout]).toEqual([2, '']);
  expect(stderr).toContain(message);
  expect(stderr).not.toMatch(/^\s+at /m);
});

test('filters choose by name and by clause', () => {
  const { report } = project();
  const ids = (...args) =>
    report('run', packagePath('specs/scenarios/lanterna'), ...args).results.map(({ id }) => id);
  expect(ids('--name', 'NEGATIVE max')).toEqual(['lanterna.scrollbar.negative-maximum']);
  expect(ids('--clause', 'lanterna.scrollbar.rounding')).toEqual([
    'lanterna.scrollbar.rounding',
    'lanterna.scrollbar.rounding.floats',
  ]);
});

describe('goldens', () => {
  test('a missing golden gives exit 1, and is written only by --update', () => {
    const user = project({ 'a.yaml': withFrame() });
    expect(user.cli('run', 'a.yaml')).toMatchObject({
      status: 1,
      stdout: expect.stringContaining(`the golden ${GOLDEN} is missing`),
    });
    expect(existsSync(user.path('golden'))).toBe(false);
    expect([
      user.cli('run', 'a.yaml', '--update').status,
      user.cli('run', 'a.yaml').status,
    ]).toEqual([0, 0]);
  });

  test('one changed pixel gives exit 1, three pictures, and a command that accepts it', () => {
    const user = withGolden();
    const png = readPng(user, GOLDEN);
    png.data[4 * (320 * 7 + 5)] ^= 1;
    writeFileSync(user.path(GOLDEN), PNG.sync.write(png));
    const { status, results } = user.report('run', 'specs');
    const { golden } = results[0].failures[0];
    expect([status, golden.pixels]).toEqual([1, 1]);
    expect(readPng(user, golden.expected).data).toEqual(png.data);
    expect(readPng(user, golden.actual).data).not.toEqual(png.data);
    const diff = readPng(user, golden.diff).data;
    const red = Array.from({ length: 320 * 40 }, (_, at) => at).filter(
      (at) => diff[4 * at] > diff[4 * at + 1],
    );
    expect(red).toEqual([320 * 7 + 5]);
    expect(user.cli(...golden.accept.split(' ').slice(2)).status).toBe(0);
    expect(user.cli('run', 'specs').status).toBe(0);
  });

  test('a different size leaves the three pictures too', () => {
    const user = withGolden();
    writeFileSync(user.path('specs/a.yaml'), withFrame().replace('[320, 40]', '[330, 30]'));
    const { golden } = user.report('run', 'specs').results[0].failures[0];
    const sizes = [golden.expected, golden.actual, golden.diff]
      .map((file) => readPng(user, file))
      .map(({ width, height }) => [width, height]);
    expect(sizes).toEqual([
      [320, 40],
      [330, 30],
      [330, 40],
    ]);
  });

  test('--update rewrites only what changed, and nothing for a scenario that fails otherwise', () => {
    const user = withGolden({ 'specs/b.yaml': withFrame().replace('id: bar', 'id: other') });
    const before = statSync(user.path('golden/other/end.png')).ino;
    writeFileSync(user.path('specs/a.yaml'), `${withFrame(5)}  - expect: { bar.value: 6 }\n`);
    expect(
      user
        .report('run', 'specs', '--update')
        .results.flatMap((result) => result.updatedGoldens ?? []),
    ).toEqual([]);
    writeFileSync(user.path('specs/a.yaml'), withFrame(5));
    expect(
      user
        .report('run', 'specs', '--update')
        .results.flatMap((result) => result.updatedGoldens ?? []),
    ).toEqual([GOLDEN]);
    expect(statSync(user.path('golden/other/end.png')).ino).toBe(before);
  });

  test('a write that fails half way leaves the old golden whole', () => {
    const user = withGolden();
    const before = readFileSync(user.path(GOLDEN));
    writeFileSync(user.path('specs/a.yaml'), withFrame(5));
    const fullDisk =
      "import fs from 'node:fs'; import { syncBuiltinESMExports } from 'node:module'; const write = fs.writeFileSync; fs.writeFileSync = (file, data) => { write(file, data.subarray(0, 50)); throw Object.assign(new Error(), { code: 'ENOSPC' }); }; syncBuiltinESMExports();";
    const { status, stderr } = spawnSync(
      process.execPath,
      ['--import', `data:text/javascript,${fullDisk}`, CLI, 'run', 'specs', '--update'],
      user.options,
    );
    expect([status, stderr]).toEqual([
      2,
      `scrollproof: ${GOLDEN}: cannot be written: the disk is full.\n`,
    ]);
    expect(readFileSync(user.path(GOLDEN))).toEqual(before);
    expect(readdirSync(user.path('golden/bar'))).toEqual(['end.png']);
  });

  test('an unused golden is listed, and removed only on request after a full run', () => {
    const user = withGolden({ 'specs/b.yaml': withFrame().replace('id: bar', 'id: other') });
    expect(user.report('run', 'specs/a.yaml').unusedGoldens).toEqual([]);
    rmSync(user.path('specs/b.yaml'));
    expect(user.report('run', 'specs')).toMatchObject({
      status: 0,
      unusedGoldens: ['golden/other/end.png'],
    });
    for (const partial of [
      ['specs', '--name', 'bar'],
      ['specs/a.yaml'],
      ['specs', '--shard', '1/1'],
    ])
      expect(user.cli('run', ...partial, '--prune').status).toBe(2);
    expect(readdirSync(user.path('golden'))).toEqual(['bar', 'other']);
    user.cli('run', 'specs', '--prune');
    expect(readdirSync(user.path('golden'))).toEqual(['bar']);
  });

  test('two scenarios of one name cannot share a golden, together or apart', () => {
    const user = project({
      'a.yaml': barScenario('Same', 'frame: x'),
      'b.yaml': barScenario('Same', setValue(9), 'frame: x'),
    });
    expect(user.cli('run', '.', '--update')).toMatchObject({
      status: 2,
      stderr: expect.stringContaining('would share the golden'),
    });
    user.cli('run', 'a.yaml', '--update');
    expect(user.cli('run', 'b.yaml', '--update')).toMatchObject({
      status: 2,
      stderr: expect.stringContaining('belongs to a scenario of the same name in a.yaml'),
    });
    expect(user.cli('run', 'a.yaml').status).toBe(0);
  });

  test("another subject's frames are compared with goldens of its own", () => {
    const module = `export default ({ op }) => ({ value: { hello: { protocol: 1, name: 'dots', version: '1', kinds: ['awt.scrollbar'], capabilities: ['frames'], metrics: {} }, frame: { width: 1, height: 1, data: Uint8Array.of(1, 2, 3, 255) } }[op] });`;
    const user = withGolden({ 'dots.mjs': module });
    expect(
      user.report('run', 'specs', '--subject', 'dots.mjs', '--update').results[0].updatedGoldens,
    ).toEqual(['golden/@dots/bar/end.png']);
    expect(user.report('run', 'specs')).toMatchObject({ status: 0, unusedGoldens: [] });
  });

  test("the pictures are the same with the machine's fonts, which the command hides", async () => {
    const { ok } = await run({ paths: [packagePath('specs/scenarios/pictures')] });
    expect([ok, project().cli('run', '--clause', 'look').status]).toEqual([true, 0]);
  });
});

test('a run in which nothing was supported is not a success', () => {
  expect(
    project({ 'a.yaml': barScenario('A') }).report(
      'run',
      'a.yaml',
      '--subject',
      'reference-lanterna',
    ),
  ).toMatchObject({
    status: 2,
    ok: false,
    summary: { passed: 0, unsupported: 1 },
  });
});

test('--bail stops at the first failure', () => {
  const { report } = project({
    'a.yaml': barScenario('A', 'expect: { bar.value: 1 }'),
    'b.yaml': barScenario('B'),
  });
  expect(report('run', '.', '--bail')).toMatchObject({
    status: 1,
    notPlayed: 1,
    summary: { passed: 0, failed: 1 },
  });
});

test('a config file gives defaults, from its own folder, and a flag overrides them', () => {
  const user = project({
    'ci/specs/a.yaml': withFrame(),
    'ci/c.yaml': 'scrollproofConfig: 1\npaths: [specs]\ngoldenDir: pictures\n',
    'scrollproof.config.json': '{"scrollproofConfig":1,"goldenDri":"x"}',
  });
  expect(user.report('run', '--config', 'ci/c.yaml', '-u').results[0].updatedGoldens).toEqual([
    'ci/pictures/bar/end.png',
  ]);
  expect(
    user.report('run', '--config', 'ci/c.yaml', '-u', '--golden-dir', 'g').results[0]
      .updatedGoldens,
  ).toEqual(['g/bar/end.png']);
  expect(user.cli('run').stderr).toContain(
    'scrollproof.config.json:1:24: unknown key "goldenDri". Did you mean "goldenDir"?',
  );
});

test('--watch runs again when a scenario changes', async () => {
  const user = project({ 'specs/a.yaml': barScenario('A') });
  const watcher = user.start('run', 'specs', '--watch');
  try {
    await watcher.waitFor(/1 passed[^]*Watching/);
    writeFileSync(user.path('specs/a.yaml'), barScenario('A', 'expect: { bar.value: 1 }'));
    expect(await watcher.waitFor(/0 passed, 1 failed[^]*Watching/)).toBeTruthy();
  } finally {
    watcher.child.kill();
    await watcher.ended;
  }
});
