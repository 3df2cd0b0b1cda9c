import { rmSync, writeFileSync } from 'node:fs';
import { expect, test } from '@jest/globals';
import { load } from 'js-yaml';
import { barScenario, project, setValue } from '../testing/cli.js';

const LIST = ['--expected-failures', 'known.yaml'];
const UPDATE = [...LIST, '--update-expected-failures'];

const scenario = (id, ...steps) =>
  `id: ${id}\n${barScenario(id, ...steps)}covers: [awt.scrollbar.defaults]\n`;
const failing = (id) => scenario(id, 'expect: { bar.value: 1 }');

/** A bar whose value is always 0, and which takes the wheel. */
const bar = ({ capabilities = ['wheel'], replies = '' } = {}) => `
const hello = { protocol: 1, name: 'bar', version: '1', kinds: ['awt.scrollbar'], capabilities: ${JSON.stringify(capabilities)}, metrics: {} };
export default ({ op }) => ({ hello: { value: hello }, get: { value: 0 }, ${replies} })[op] ?? {};`;

test('a listed failure passes the run; a new one, another clause, or an unexpected pass fails it', () => {
  const user = project({ 'specs/a.yaml': failing('one') });
  expect(user.cli('run', 'specs', ...UPDATE).status).toBe(0);
  expect(user.report('run', 'specs', ...LIST)).toMatchObject({
    status: 0,
    summary: { passed: 0, failed: 1 },
  });
  for (const changed of [
    failing('two'),
    failing('one').replace('defaults', 'peer'),
    scenario('one', 'expect: { bar.value: 0 }'),
    scenario('one', setValue(7), 'expect: { bar.value: 1 }'),
  ]) {
    writeFileSync(user.path('specs/a.yaml'), changed);
    expect(user.cli('run', 'specs', ...LIST).status).toBe(1);
  }
});

test('an entry does not hide a new bug in its scenario, nor a loss of support', () => {
  const user = project({
    'specs/a.yaml': failing('one'),
    'specs/b.yaml': scenario('turn', 'move: [20, 15]', 'wheel: 1', 'expect: { bar.value: 0 }'),
    'bar.mjs': bar(),
  });
  const run = (module, flags = LIST) => {
    writeFileSync(user.path('bar.mjs'), module);
    return user.cli('run', 'specs', '--subject', 'bar.mjs', ...flags);
  };
  expect([run(bar(), UPDATE).status, run(bar()).status]).toEqual([0, 0]);
  for (const [change, told] of [
    [{ replies: `new: { threw: 'TypeError', message: 'x' }` }, 'fails in another way'],
    [{ capabilities: [] }, 'no longer declares "wheel"'],
    [{ replies: `wheel: { unsupported: 'no' }` }, 'unsupported'],
  ])
    expect(run(bar(change))).toMatchObject({ status: 1, stdout: expect.stringContaining(told) });
});

test('an entry whose scenario is gone fails the run, until the list is updated', () => {
  const user = project({ 'specs/a.yaml': failing('one'), 'specs/b.yaml': failing('two') });
  user.cli('run', 'specs', ...UPDATE);
  expect(user.cli('run', 'specs/a.yaml', ...LIST).status).toBe(0);
  rmSync(user.path('specs/b.yaml'));
  expect(user.report('run', 'specs', ...LIST)).toMatchObject({ status: 1, staleEntries: ['two'] });
  user.cli('run', 'specs', ...UPDATE);
  expect(Object.keys(load(user.read('known.yaml')).failures)).toEqual(['one']);
});

test('version 1 works as before, and its upgrade keeps comments, reasons and what was not played', () => {
  const user = project({
    'a.yaml': failing('one'),
    'known.yaml': `# Ours.
scrollproofExpectedFailures: 1
failures:
  elsewhere:
    clauses: []
  # Reported in May.
  one:
    clauses: [awt.scrollbar.defaults] # Only this.
    reason: "Not ours."
`,
  });
  const { status, stdout } = user.cli('run', 'a.yaml', ...LIST);
  expect(status).toBe(0);
  user.cli(.../up to date: npx scrollproof (.*)/.exec(stdout)[1].split(' '));
  const written = user.read('known.yaml');
  expect(written.match(/#.*/g)).toEqual(['# Ours.', '# Reported in May.', '# Only this.']);
  expect(load(written)).toMatchObject({
    scrollproofExpectedFailures: 3,
    failures: {
      elsewhere: {},
      one: { reason: 'Not ours.', codes: [expect.stringMatching(/^step 3/)] },
    },
  });
});

test('a list whose last entry was deleted is an empty one', () => {
  const user = project({
    'a.yaml': scenario('one', 'expect: { bar.value: 0 }'),
    'known.yaml': 'scrollproofExpectedFailures: 1\nfailures:\n',
  });
  expect(user.cli('run', 'a.yaml', ...LIST).status).toBe(0);
});

test("shards that update one file at once keep each other's entries", async () => {
  const ids = ['a', 'b', 'c', 'd', 'e', 'f', 'g', 'h'];
  const user = project(Object.fromEntries(ids.map((id) => [`specs/${id}.yaml`, failing(id)])));
  await Promise.all(
    [1, 2, 3, 4].map((n) => user.start('run', 'specs', '--shard', `${n}/4`, ...UPDATE).ended),
  );
  expect(Object.keys(load(user.read('known.yaml')).failures)).toEqual(ids);
});

test('the fuzzer passes over a listed failure, and not over another of its clause', () => {
  const user = project();
  const subject = ['--subject', 'reference-modulargui'];
  const fuzz = () => user.cli('fuzz', ...subject, '--seed', '1', '--runs', '60', ...LIST).status;
  user.cli('run', ...subject, '--clause', 'view.thumb-visible', ...UPDATE);
  expect(fuzz()).toBe(0);
  writeFileSync(
    user.path('known.yaml'),
    user.read('known.yaml').replaceAll('thumb-missing', 'held-thumb-fades'),
  );
  expect(fuzz()).toBe(1);
});

test('a subject that answers "unsupported" to all of what it declares is errored', () => {
  const user = project();
  user.cli('init');
  writeFileSync(
    user.path('dodger.ts'),
    `import inner from './conformance/adapter.ts';
export default (request) => (request.op === 'wheel' ? { unsupported: 'no' } : inner(request));`,
  );
  expect(
    user.cli('run', '--subject', 'dodger.ts', '--clause', 'view.wheel-direction'),
  ).toMatchObject({
    status: 1,
    stdout: expect.stringContaining('answers "unsupported" to what it declares'),
  });
});
