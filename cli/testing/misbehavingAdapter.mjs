// A scroll bar that only keeps a value, and misbehaves on request: at the start, or when set to 13.
import { spawn } from 'node:child_process';
import { appendFileSync, writeSync } from 'node:fs';
import { createInterface } from 'node:readline';

const [mode, when = 'on-13'] = process.argv.slice(2);
const forever = ['-e', 'setInterval(() => {}, 1000)'];
const helpers = [spawn(process.execPath, forever, { stdio: 'inherit' })];
// A browser does this: it leaves its parent's process group.
if (mode === 'hangs' || mode === 'leaves-orphans')
  helpers.push(spawn(process.execPath, forever, { stdio: 'ignore', detached: true }));
appendFileSync('pids', `${[process.pid, ...helpers.map(({ pid }) => pid)].join(' ')}\n`);
process.on('SIGTERM', () => {});
if (mode === 'leaves-orphans') process.on('exit', () => appendFileSync('exited', ''));

const say = (reply) => process.stdout.write(`${JSON.stringify(reply)}\r\n`);
const flood = (stream, text) => stream.write(text.repeat(65_536), () => flood(stream, text));
const faults = {
  crashes() {
    writeSync(2, 'Segmentation fault \u001b[31m\n');
    process.kill(process.pid, 'SIGKILL');
  },
  exits: () => process.exit(0),
  hangs() {
    writeSync(2, 'stuck\n');
    appendFileSync('stuck', '');
    Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0);
  },
  garbles: () => process.stdout.write('{"id": oops\n'),
  floods: () => flood(process.stdout, 'x'),
  'floods-blank-lines': () => flood(process.stdout, '\n'),
  'floods-stderr': () => flood(process.stderr, 'noise\n'),
  'answers-twice': (id) => process.stdout.write(`{"id":${id}}\n{"id":${id}}\n`),
  'answers-another-id': (id) => say({ id: id + 1 }),
  complains(id) {
    process.stderr.write('ERROR: everything failed\n');
    say({ id });
  },
};

let value = 0;
const info = {
  protocol: 1,
  name: 'toy',
  version: '1',
  kinds: ['awt.scrollbar'],
  capabilities: [],
  metrics: {},
};
for await (const line of createInterface({ input: process.stdin })) {
  const { id, op, method, args } = JSON.parse(line);
  if (method === 'setValue') [value] = args;
  if (when === 'at-start' || (method === 'setValue' && value === 13)) faults[mode](id);
  else say({ id, value: op === 'hello' ? info : value });
}
process.exit(0);
