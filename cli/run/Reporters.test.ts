import { readFileSync } from 'node:fs';
import { expect, test } from '@jest/globals';
import Ajv from 'ajv';
import { load } from 'js-yaml';
import { packagePath } from '../../harness/base/files/packageRoot.js';
import { ConsoleReporter } from '../../harness/report/ConsoleReporter.js';
import { Terminal } from '../../harness/report/Terminal.js';
import { barScenario, project } from '../testing/cli.js';

const HOSTILE = '</script><b>&"]]> # TODO | [a](b) %0A,\n::error::x\u001b[2J\u0000';
const user = project({
  'specs/a.yaml': barScenario(HOSTILE, `expect: { bar.paramString: ${JSON.stringify(HOSTILE)} }`),
  'specs/b.yaml': barScenario('Passes'),
  'specs/c.yaml': `${barScenario('Cannot')}needs: [overscroll]\n`,
});
const names = ['json', 'junit', 'tap', 'markdown', 'html'];
const run = user.cli(
  'run',
  'specs',
  '--reporter',
  'github',
  ...names.flatMap((name) => ['--reporter', `${name}=out/${name}`]),
);

test('one run writes every report, and no control character gets into any', () => {
  expect(run.status).toBe(1);
  for (const text of [run.stdout, ...names.map((name) => user.read(`out/${name}`))])
    expect(text).not.toMatch(/[^\P{Cc}\n]/u);
});

test('JSON keeps a name whole, and follows its schema', () => {
  const report = JSON.parse(user.read('out/json'));
  expect(report.results[0].name).toBe(HOSTILE);
  expect(
    new Ajv({ strict: false }).validate(
      JSON.parse(readFileSync(packagePath('schema/report.schema.json'), 'utf8')),
      report,
    ),
  ).toBe(true);
});

test('JUnit counts the unsupported as skipped, and has no element but its own', () => {
  const xml = user.read('out/junit');
  expect(xml).toContain('tests="3" failures="1" errors="0" skipped="1"');
  expect(new Set(xml.match(/(?<=<\/?)\w+/g))).toEqual(
    new Set(['testsuites', 'testsuite', 'testcase', 'failure', 'skipped']),
  );
  expect(xml).not.toMatch(/&(?!#\d+;)|\]\]>/);
});

test('in TAP a name cannot become a directive', () => {
  const tap = user.read('out/tap');
  expect(tap.match(/^(not )?ok \d|^1\.\.\d|(?<!\\)# (TODO|SKIP)(?=.*unsupported)/gm)).toEqual([
    '1..3',
    'not ok 1',
    'ok 2',
    'ok 3',
    '# SKIP',
  ]);
  expect(tap).toContain('\\# TODO');
  expect(load(/ {2}---\n([^]*?) {2}\.\.\./.exec(tap)[1]).status).toBe('failed');
});

test('there is one annotation, on the failing line', () => {
  const commands = run.stdout.match(/^\s*::.*/gm);
  expect(commands).toEqual([
    expect.stringMatching(/^::error file=specs\/a\.yaml,line=7,title=[^:,]*%250A%2C[^:,]*::specs/),
  ]);
});

test('Markdown and HTML keep names as text', () => {
  expect(
    user
      .read('out/markdown')
      .split('\n')
      .filter((line) => !line.startsWith('    '))
      .join(''),
  ).not.toMatch(/[<[|]/);
  expect(user.read('out/html').match(/<\/script>/g)).toHaveLength(2);
});

test('a terminal gets progress and colour; NO_COLOR leaves no escape sequence', () => {
  const report = JSON.parse(user.read('out/json'));
  const printed = (env) => {
    let text = '';
    const reporter = new ConsoleReporter(
      new Terminal({ isTTY: true, write: (piece) => (text += piece) }, env),
      3,
    );
    for (const result of report.results) reporter.result(result);
    reporter.end(report);
    return text;
  };
  expect(printed({})).toContain('\u001b[31m');
  expect(printed({ NO_COLOR: '1' })).toMatch(/\r█+░+ 1\/3/);
  expect(printed({ NO_COLOR: '1' })).not.toContain('\u001b');
});
