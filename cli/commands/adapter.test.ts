import { spawnSync } from 'node:child_process';
import { copyFileSync, existsSync, writeFileSync } from 'node:fs';
import { expect, test } from '@jest/globals';
import { load } from 'js-yaml';
import { packagePath } from '../../harness/base/files/packageRoot.js';
import { barScenario, CLI, project, setValue, until } from '../testing/cli.js';

const withValue = (value, n) =>
  barScenario(`Scenario ${n}`, setValue(value), `expect: { bar.value: ${value} }`);

function misbehaving(mode, values = [1, 13, 2]) {
  const user = project({ 'a.yaml': values.map(withValue).join('---\n') });
  copyFileSync(packagePath('cli/testing/misbehavingAdapter.mjs'), user.path('my adapter.mjs'));
  const lives = () => user.read('pids').trim().split('\n');
  const isRunning = (pid) =>
    /^\s*[^Z\s]/.test(spawnSync('ps', ['-o', 'stat=', '-p', pid], { encoding: 'utf8' }).stdout);
  // On a busy machine a killed process takes a moment to go. One that was missed runs for ever.
  const survivors = (looks = 100) => {
    const running = lives()
      .flatMap((line) => line.split(' '))
      .filter(isRunning);
    return running.length > 0 && looks > 0 ? survivors(looks - 1) : running;
  };
  return {
    ...user,
    lives,
    survivors,
    flags: ['--adapter', `"${process.execPath}" "my adapter.mjs" ${mode}`],
  };
}

test.each([
  ['crashes', 'was ended by SIGKILL'],
  ['exits', 'exited with status 0'],
  ['hangs', 'no reply to "call" within 2 s'],
  ['garbles', 'invalid JSON'],
  ['floods', 'longer than the limit of 32 MiB'],
  ['floods-blank-lines', 'no reply to "call"'],
  ['floods-stderr', 'no reply to "call"'],
  ['answers-twice', 'a line that nothing asked for'],
  ['answers-another-id', 'its id is'],
])(
  'an adapter that %s errors one scenario, is restarted, and leaves no process',
  (mode, reason) => {
    const user = misbehaving(mode);
    const { status, summary, results } = user.report(
      'run',
      'a.yaml',
      ...user.flags,
      '--step-timeout',
      mode === 'floods' ? '30' : '2',
    );
    expect([status, summary]).toEqual([1, { passed: 2, failed: 0, errored: 1, unsupported: 0 }]);
    expect(results[1]).toMatchObject({
      status: 'errored',
      reason: expect.stringContaining(reason),
      stoppedAt: { step: 3, line: 16 },
    });
    expect(results[1].stderr?.length ?? 0).toBeLessThanOrEqual(16 * 1024);
    expect([user.lives().length, user.survivors()]).toEqual([2, []]);
  },
);

test.each(['exits', 'hangs', 'garbles'])(
  'an adapter that %s at the start errors every scenario, and is started once',
  (mode) => {
    const user = misbehaving(`${mode} at-start`);
    expect(user.report('run', 'a.yaml', ...user.flags, '--startup-timeout', '3')).toMatchObject({
      status: 1,
      summary: { passed: 0, errored: 3 },
    });
    expect([user.lives().length, user.survivors()]).toEqual([1, []]);
  },
);

test('restarts are bounded', () => {
  const user = misbehaving('exits', Array(14).fill(13));
  const { summary, results } = user.report('run', 'a.yaml', ...user.flags);
  expect([summary.errored, user.lives().length, user.survivors()]).toEqual([14, 11, []]);
  expect(results.at(-1).reason).toContain('restarted 10 times');
});

test('standard error decides nothing, and is shown as text', () => {
  const complainer = misbehaving('complains');
  expect(complainer.cli('run', 'a.yaml', ...complainer.flags).status).toBe(0);
  const crasher = misbehaving('crashes');
  expect(crasher.cli('run', 'a.yaml', ...crasher.flags).stdout).toContain(
    '| Segmentation fault \\u001b[31m',
  );
});

test.each([[[]], [['--workers', '2']]])(
  'Ctrl-C takes a stuck adapter with it, with %j',
  async (more) => {
    const user = misbehaving('hangs', [13, 1]);
    const running = user.start('run', 'a.yaml', ...user.flags, '--step-timeout', '100', ...more);
    await until(() => existsSync(user.path('stuck')));
    running.child.kill('SIGINT');
    expect(await running.ended).toBe('SIGINT');
    expect(await until(() => user.survivors().length === 0)).toBe(true);
  },
);

test.each([[[]], [['--workers', '2']]])(
  'Ctrl-C just after an adapter has exited takes its orphans with it, with %j',
  async (more) => {
    const user = misbehaving('leaves-orphans', [1, 2]);
    const running = user.start('run', 'a.yaml', ...user.flags, ...more);
    await until(() => existsSync(user.path('exited')));
    running.child.kill('SIGINT');
    await running.ended;
    expect(await until(() => user.survivors().length === 0)).toBe(true);
  },
);

test('a worker that cannot be started is named', () => {
  const user = misbehaving('exits');
  writeFileSync(user.path('noNode.cjs'), "process.execPath = 'no-such-node';");
  const args = ['--require', './noNode.cjs', CLI, 'run', 'a.yaml', '--workers', '2'];
  expect(spawnSync(process.execPath, args, user.options)).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('worker 1 cannot be started'),
  });
});

test('the starter reports no bar outside its view, so the fuzzer has nothing to accuse it of', () => {
  const user = project();
  user.cli('init');
  const fuzz = ['fuzz', '--subject', 'conformance/adapter.ts', '--seed', '3', '--runs', '200'];
  expect(user.cli(...fuzz)).toMatchObject({ status: 0 });
});

test('init writes an adapter that works, and a job that runs it', () => {
  const user = project();
  expect(user.cli('init').status).toBe(0);
  const commands = load(user.read('.github/workflows/scrollproof.yml'))
    .jobs.conformance.steps[3].run.trim()
    .split('\n');
  const outcomes = commands.map((line) => user.cli(...line.split(' ').slice(3)));
  expect(outcomes.map(({ status }) => status)).toEqual([0, 0]);
  expect(outcomes.map(({ stdout }) => stdout).join()).toMatch(
    / \d{3,} passed, 0 failed, 0 errored/,
  );
  expect(user.cli('init')).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('exists already'),
  });
});

test('adapter check tells a broken adapter from a library that does not conform', () => {
  const user = project();
  user.cli('init');
  const subject = ['--subject', 'conformance/adapter.ts'];
  const edit = (file, from, to) =>
    writeFileSync(user.path(file), user.read(file).replace(from, to));
  edit('conformance/toyView.ts', 'this.scrollTo(this.offset);', '');
  expect([
    user.cli('adapter', 'check', ...subject).status,
    user.cli('run', ...subject, '--clause', 'view.resize-clamps').status,
  ]).toEqual([0, 1]);

  const { status, stdout } = user.cli(
    'compare',
    'reference',
    'conformance/adapter.ts',
    ...['resize-clamps', 'policy-track-press', 'hover'].flatMap((id) => ['--clause', `view.${id}`]),
    '--reporter',
    'markdown=m.md',
    '--reporter',
    'json=m.json',
  );
  expect(status).toBe(1);
  expect(stdout).toMatch(/^view\.resize-clamps +pass +FAIL$/m);
  expect(stdout).toMatch(/^view\.policy-track-press +pages +pages$/m);
  expect(stdout).toMatch(/^view\.hover +pass +-$/m);
  expect(user.read('m.md')).toContain('| view.resize-clamps | pass | **FAIL** |');
  const row = JSON.parse(user.read('m.json')).rows.find(
    ({ clause }) => clause === 'view.resize-clamps',
  );
  expect(row.cells[1].divergence).toMatchObject({
    message: expect.stringContaining('the offset stays'),
    step: 3,
  });

  edit('conformance/adapter.ts', 'maxOffset:', 'maxOfset:');
  expect(user.cli('adapter', 'check', ...subject)).toMatchObject({
    status: 1,
    stdout: expect.stringContaining('Did you mean "maxOffset"?'),
  });
});

test('adapter check doubts input that does nothing, and the starter owns its own errors', () => {
  const user = project();
  user.cli('init');
  const source = user.read('conformance/adapter.ts');
  const check = (from, to) => {
    writeFileSync(user.path('conformance/adapter.ts'), source.replace(from, to));
    return user.cli('adapter', 'check', '--subject', 'conformance/adapter.ts');
  };
  expect(check(/view\.wheel\(.*/, '').stdout).toMatch(/^DOUBT .*"wheel".*\n.*scrolled nothing/m);
  expect(check('mouseUp()', 'mouseUpp()')).toMatchObject({
    status: 1,
    stdout: expect.stringMatching(/^BROKEN .*"pointer"/m),
  });
  expect(check('maxOffset: [', 'largest: [').stdout.match(/^BROKEN/gm)).toHaveLength(1);
});

test("every command takes the config's subject, and run prints a replay command that works", () => {
  const user = project({
    'scrollproof.config.yaml': 'scrollproofConfig: 1\nsubject: reference-modulargui\n',
  });
  const words = /replay: +npx scrollproof (.*)/
    .exec(user.cli('run', '--id', 'view.thumb-visible').stdout)[1]
    .split(' ');
  expect(user.cli(...words)).toMatchObject({
    status: 1,
    stdout: expect.stringContaining('v.vertical.thumb.rectangle: [212, 21, 7, 0]'),
  });
  expect(user.cli(...words.slice(0, -2)).status).toBe(1);
  expect(user.cli('fuzz', '--runs', '1').stdout).toContain('Fuzzing reference-modulargui');
  expect(user.cli('adapter', 'check').status).toBe(0);
});

test('what a module logs stays out of the report', () => {
  const user = project();
  user.cli('init');
  writeFileSync(
    user.path('conformance/toyView.ts'),
    `console.log('hello');\n${user.read('conformance/toyView.ts')}`,
  );
  expect(
    user.report('run', '--subject', 'conformance/adapter.ts', '--clause', 'view.range').status,
  ).toBe(0);
});

test('compare refuses a filter that it cannot apply to saved reports', () => {
  const user = project();
  user.cli('run', '--clause', 'view.idle', '--reporter', 'json=a.json');
  expect(user.cli('compare', 'a.json', 'a.json').status).toBe(0);
  expect(user.cli('compare', 'a.json', 'a.json', '--clause', 'view.idle')).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('a saved report is always shown whole'),
  });
});
