import { once } from 'node:events';
import { createServer } from 'node:net';
import { afterEach, expect, test } from '@jest/globals';
import { load } from 'js-yaml';
import { barScenario, project } from '../testing/cli.js';

const started = [];

afterEach(() => {
  for (const { child } of started.splice(0)) child.kill('SIGKILL');
});

/** Sends each event by itself, and gives the page's message after each. */
async function session(user, out, events) {
  const recorder = user.start('record', 'scene.yaml', '--out', out);
  started.push(recorder);
  const { origin, search } = new URL((await recorder.waitFor(/http:\S+/))[0]);
  const messages = [];
  for (const [first, event] of [...events, { type: 'finish' }].entries()) {
    const body = JSON.stringify({ page: 'p', first, events: [event] });
    const response = await fetch(`${origin}/events${search}`, {
      method: 'POST',
      headers: { origin },
      body,
    });
    messages.push((await response.json()).message);
  }
  expect(await recorder.ended).toBe(0);
  return messages;
}

test.each(['old.yaml', 'old.sprec'])('--force on a busy port leaves %s as it was', async (out) => {
  const user = project({ 'scene.yaml': barScenario('A bar'), [out]: 'precious' });
  const server = createServer().listen(0, '127.0.0.1');
  await once(server, 'listening');
  const port = String(server.address().port);
  const { status, stderr } = user.cli(
    'record',
    'scene.yaml',
    '--out',
    out,
    '--force',
    '--port',
    port,
  );
  server.close();
  expect([status, stderr, user.read(out)]).toEqual([
    2,
    expect.stringContaining('in use'),
    'precious',
  ]);
});

test("another recording's golden is kept, and the session goes on", async () => {
  const user = project({ 'scene.yaml': barScenario('A bar') });
  const frame = (name) => ({ type: 'frame', name });
  await session(user, 'a/session.yaml', [frame('')]);
  const end = { type: 'key', key: 'End' };
  const messages = await session(user, 'b/session.yaml', [end, frame('frame-1'), frame('')]);
  expect(messages[1]).toMatch(/^Not recorded: .* in a\/session.yaml. Choose another name/);
  expect(load(user.read('b/session.yaml')).steps.slice(2)).toEqual([
    { key: 'End' },
    { frame: 'frame-2' },
  ]);
  expect(user.report('run', 'a', 'b')).toMatchObject({ status: 0, summary: { passed: 2 } });
});

test('so it does when a golden cannot be written', async () => {
  const user = project({ 'scene.yaml': barScenario('A bar'), golden: 'a file is in the way' });
  const events = [
    { type: 'frame', name: 'a' },
    { type: 'key', key: 'End' },
  ];
  expect((await session(user, 'session.yaml', events))[0]).toMatch(
    /golden.*cannot be (read|written)/,
  );
  expect(load(user.read('session.yaml')).steps.at(-1)).toEqual({ key: 'End' });
});
