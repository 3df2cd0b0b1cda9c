import { existsSync, writeFileSync } from 'node:fs';
import { expect, test } from '@jest/globals';
import { load } from 'js-yaml';
import { project } from '../testing/cli.js';

const SUBJECT = ['--subject', 'conformance/adapter.ts'];

function init(files, ...args) {
  const user = project(files);
  const { stdout, status } = user.cli('init', ...args);
  expect(status).toBe(0);
  const { steps } = load(user.read('.github/workflows/scrollproof.yml')).jobs.conformance;
  const edit = (file, from, to) =>
    writeFileSync(user.path(file), user.read(file).replace(from, to));
  return { ...user, stdout, edit, job: JSON.stringify(steps) };
}

test.each([
  ['typescript', 'adapter.ts', 'setup-node'],
  ['python', 'adapter.py', 'setup-python'],
  ['go', 'adapter.go', 'setup-go'],
  ['rust', 'src/adapter.rs', 'rustup'],
  ['java', 'src/test/java/conformance/Adapter.java', 'setup-java'],
])('the %s starter is short, can count in cells, and has a job', (language, adapter, setup) => {
  const user = init({}, language, '--unit', 'cell');
  const source = user.read(`conformance/${adapter}`);
  expect(source.trimEnd().split('\n').length).toBeLessThan(60);
  expect(source).toMatch(/["']cell["'], "?minCoordinate"?[:,] 0/);
  expect(source).not.toContain('wheel-fractions');
  const toy = user.read(/Wrote (.*toy_?view.*)/i.exec(user.stdout)[1]);
  expect(toy.match(/(?<=(width|thumb|step)(: f64)? += )\d+/gi).slice(0, 3)).toEqual([
    '1',
    '1',
    '3',
  ]);
  expect(user.job).toContain(setup);
});

test.each([
  ['view', ['typescript', '--unit', 'cell']],
  ['layout', ['layout']],
  ['list', ['list']],
])('the toy %s of "init %j" passes the suite and the fuzzer', (kind, args) => {
  const user = init({}, ...args);
  const { status, summary } = user.report('run', ...SUBJECT, '--clause', kind, '--strict');
  expect([status, summary.passed > 40]).toEqual([0, true]);
  expect(user.cli('fuzz', ...SUBJECT, '--seed', '3', '--runs', '50').status).toBe(0);
});

test('a layout has no cells', () => {
  expect(project().cli('init', 'layout', '--unit', 'cell')).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('--unit cell is for the starter of a view'),
  });
});

test("an error names the request and the library's frame, unless it is the adapter's own", () => {
  const user = init({
    's.yaml': `scrollproof: 1
name: Throws
steps:
  - { new: view, as: v, args: [100, 100, 50, 900] }
  - { call: v.scrollTo, args: [0, 777] }
`,
  });
  const run = () => user.cli('run', 's.yaml', ...SUBJECT).stdout;
  const fault = 'if (offset === 777) Buffer.alloc(-1);';
  user.edit('conformance/toyView.ts', 'scrollTo(offset: number): void {', `$& ${fault}`);
  const line = user.read('conformance/toyView.ts').split(fault)[0].split('\n').length;
  expect(run()).toMatch(
    new RegExp(
      String.raw`^failed .*v\.scrollTo\(0, 777\) threw .*RangeError: .*\(in ToyView.scrollTo at toyView.ts:${line}, on scrollTo \[0,777\]\)`,
      'm',
    ),
  );
  user.edit(
    'conformance/adapter.ts',
    'view.scrollTo(arg(1))',
    'Promise.resolve(-1).then((size) => Buffer.alloc(size))',
  );
  expect(run()).toMatch(
    /the adapter failed on "call": RangeError: .* at adapter.ts:\d+, on scrollTo/,
  );
});

test('in a Go module the starter is one of its packages', () => {
  const user = init({ 'go.mod': 'module example.com/w\n' }, 'go', '--dir', 'internal/scrolling');
  expect(existsSync(user.path('internal/scrolling/go.mod'))).toBe(false);
  expect(user.stdout).toContain('--adapter "go run ./internal/scrolling"');
});

test.each([
  ['members = ["a"]', 'members = ["conformance", "a"]', true],
  ['members = [\n  "a",\n]', 'members = [\n  "conformance",\n  "a",\n]', true],
  ['resolver = "2"', 'members = ["conformance"]\nresolver = "2"', true],
  ['members = ["*"]', 'members = ["*"]', true],
  ['exclude = ["conformance"]', 'exclude = ["conformance"]', false],
])('in a Cargo workspace with %j', (before, after, isMember) => {
  const manifest = (table) =>
    `[package]\nname = "my-widget"\n\n[workspace]\n${table}\n\n[dependencies]\n`;
  const user = init({ 'Cargo.toml': manifest(before), 'src/lib.rs': '' }, 'rust');
  expect(user.read('Cargo.toml')).toBe(manifest(after));
  const own = user.read('conformance/Cargo.toml');
  expect(own).toContain('my-widget = { path = ".." }');
  expect(own.includes('[workspace]')).toBe(!isMember);
});

test.each([
  ['<artifactId>junit</artifactId>', ['import org.junit.Test;']],
  ['<groupId>org.testng</groupId>', ['import org.testng.annotations.Test;']],
  ['', null],
])('in a Maven module with %j the starter joins its tests', (dependency, imports) => {
  const user = init({ 'pom.xml': `<project>${dependency}</project>` }, 'java');
  const source = user.read('src/test/java/conformance/ConformanceTest.java');
  expect(source.match(/^import org.*/gm)).toEqual(imports);
  expect(source).toContain('"conformance/expected-failures.yaml"');
  expect(existsSync(user.path('conformance/pom.xml'))).toBe(false);
});
