import { exec, spawnSync } from 'node:child_process';
import { mkdirSync, symlinkSync, writeFileSync } from 'node:fs';
import { promisify } from 'node:util';
import { expect, test } from '@jest/globals';
import { packagePath } from '../../harness/base/files/packageRoot.js';
import { parseCommand } from '../../harness/subjects/process/parseCommand.js';
import { project } from '../testing/cli.js';

const JAVA = 'conformance/src/test/java/conformance';

/** `fault` goes at the start of the toy's scrollTo. It prints, and at 777 throws from inside the standard library. */
const LANGUAGES = {
  python: {
    adapter: 'conformance/adapter.py',
    toy: 'conformance/toy_view.py',
    start: /def scroll_to.*\n/,
    fault: `        import json, os; print("noise"); os.write(1, b"noise"); offset == 777 and json.loads("")\n`,
    thrown: { threw: 'JSONDecodeError', frame: 'scroll_to at toy_view.py' },
  },
  go: {
    adapter: 'conformance/adapter.go',
    toy: 'conformance/toy_view.go',
    imports: ['import "math"', 'import ("fmt"; "math"; "os"; "strings"); var kept = os.Stdout'],
    start: /\) ScrollTo.*\n/,
    fault: `fmt.Println("noise"); fmt.Fprint(kept, "noise"); if offset == 777 { _ = strings.Repeat("", -1) }\n`,
    thrown: { threw: 'panic', frame: 'ScrollTo at toy_view.go' },
  },
  rust: {
    adapter: 'conformance/src/adapter.rs',
    toy: 'conformance/src/toy_view.rs',
    start: /fn scroll_to.*\n/,
    fault: `println!("noise"); if offset == 777.0 { let _ = offset.clamp(1.0, 0.0); }\n`,
    thrown: { threw: 'panic', frame: 'scroll_to at toy_view.rs' },
  },
  java: {
    adapter: `${JAVA}/Adapter.java`,
    toy: `${JAVA}/ToyView.java`,
    start: /void scrollTo.*\n/,
    fault: `System.out.println("noise"); if (wanted == 777) { Integer.parseInt(""); }\n`,
    thrown: { threw: 'NumberFormatException', frame: 'scrollTo at ToyView.java' },
    // Maven would take seconds to do the same.
    rebuild: `javac -d conformance/target/test-classes ${JAVA}/Adapter.java ${JAVA}/ToyView.java ${JAVA}/Protocol.java`,
  },
};

/** A project with scrollproof installed, and the commands that init printed in it. */
function start(language) {
  const user = project({ 'package.json': '{}' });
  mkdirSync(user.path('node_modules/.bin'), { recursive: true });
  symlinkSync(packagePath('cli/bin.cjs'), user.path('node_modules/.bin/scrollproof'));
  const { stdout } = user.cli('init', language);
  const commands = stdout.match(/(?<=^ {2}).*/gm);
  // Maven's runs are too short for the optimising compiler to pay.
  const env = {
    ...user.options.env,
    JAVA_TOOL_OPTIONS: '-XX:TieredStopAtLevel=1 -XX:+UseSerialGC',
  };
  const must = (command) =>
    promisify(exec)(command, { ...user.options, env }).then(
      (done) => done.stdout,
      (error) => Promise.reject(new Error(`${error.message}${error.stdout}`)),
    );
  const edit = (file, from, to) => {
    expect(user.read(file)).toMatch(from);
    writeFileSync(user.path(file), user.read(file).replace(from, to));
  };
  const build = commands[0].startsWith('npx') ? undefined : commands[0];
  const subject = /check --\w+ "?(.*?)"?$/m.exec(stdout)[1];
  return { ...user, must, edit, build, subject, ownTests: commands.at(-1) };
}

test.concurrent.each(Object.entries(LANGUAGES).toReversed())(
  "the %s starter passes its language's tests and the fuzzer, and reports a faulty library well",
  async (language, spec) => {
    const user = start(language);
    if (user.build) await user.must(user.build);
    await user.must(user.ownTests);
    const fuzz = `node_modules/.bin/scrollproof fuzz --adapter "${user.subject}" --seed 3 --runs 50`;
    expect(await user.must(fuzz)).toMatch(/50 runs, \d+ steps, 0 clauses failed/);
    await expectFaultsToBeTold(user, language, spec);
  },
  600_000,
);

test.concurrent('the TypeScript starter passes under node --test', async () => {
  const user = start('typescript');
  expect(await user.must(user.ownTests)).toMatch(/pass 1$/m);
});

/** Also that the plumbing passes on a kind and a method that it does not know, and keeps prints out. */
async function expectFaultsToBeTold(user, language, spec) {
  user.edit(spec.adapter, '"scrollTo"', '"revealRow"');
  if (spec.imports) user.edit(spec.toy, ...spec.imports);
  user.edit(spec.toy, spec.start, (line) => line + spec.fault);
  if (spec.rebuild) await user.must(spec.rebuild);
  const source = user.read(spec.toy);
  const line = source.slice(0, source.indexOf(spec.fault)).split('\n').length;
  const call = (method, ...args) => ({ op: 'call', target: 'v', method, args });
  const requests = [
    { op: 'reset', screen: [800, 600] },
    { op: 'new', kind: 'list', as: 'v', args: [100, 100, 50, 900, { 'é"\n': [true, null] }] },
    call('revealRow', 0, 777),
    call('setSize'),
    call('revealRow', 0, 40),
    { op: 'get', target: 'v', property: 'state' },
    { op: 'sneeze' },
  ];
  const { command, args } = parseCommand(
    language === 'python' ? user.path(user.subject) : user.subject,
  );
  const input = requests.map((each, id) => `${JSON.stringify({ id, ...each })}\n`).join('');
  const { stdout, stderr, status } = spawnSync(command, args, { ...user.options, input });
  expect({ status, stderr }).toEqual({ status: 0, stderr: expect.stringContaining('noise') });
  const place = new RegExp(String.raw`${spec.thrown.frame}:${line}, on revealRow \[0, ?777\]\)$`);
  expect(
    stdout
      .trim()
      .split('\n')
      .map((reply) => JSON.parse(reply)),
  ).toEqual([
    { id: 0 },
    { id: 1 },
    { id: 2, threw: spec.thrown.threw, message: expect.stringMatching(place) },
    { id: 3, error: expect.stringContaining('on setSize []') },
    { id: 4 },
    { id: 5, value: expect.objectContaining({ offset: [0, 40] }) },
    { id: 6, unsupported: 'no sneeze' },
  ]);
}
