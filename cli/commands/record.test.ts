import { existsSync } from 'node:fs';
import { request } from 'node:http';
import { afterEach, expect, test } from '@jest/globals';
import { load } from 'js-yaml';
import { barScenario, project } from '../testing/cli.js';

const SCENE = barScenario('A bar');
const started = [];

afterEach(() => {
  for (const { child } of started.splice(0)) child.kill('SIGKILL');
});

async function startRecorder(out) {
  const user = project({ 'scene.yaml': SCENE });
  const recorder = user.start('record', 'scene.yaml', '--out', out);
  started.push(recorder);
  const url = new URL((await recorder.waitFor(/http:\S+/))[0]);
  const ask = (method, path, headers, body) =>
    new Promise((resolve, reject) => {
      request({ host: url.hostname, port: url.port, method, path, headers }, (response) =>
        response.resume().on('end', () => resolve(response.statusCode)),
      )
        .on('error', reject)
        .end(body);
    });
  const post = (first, ...events) =>
    ask(
      'POST',
      `/events${url.search}`,
      { origin: url.origin },
      JSON.stringify({ page: 'p', first, events }),
    );
  return { ...user, ...recorder, url, ask, post };
}

const DRAG = [
  { type: 'move', x: 5, y: 5 },
  { type: 'move', x: 40, y: 19 },
  { type: 'press', button: 'left' },
  { type: 'move', x: 900, y: -50 },
];

test('a recorder that is killed has written every step, and they replay', async () => {
  const recorder = await startRecorder('session.yaml');
  await recorder.post(0, ...DRAG, { type: 'check', path: 'bar.value' });
  recorder.child.kill('SIGKILL');
  await recorder.ended;
  const { status, stdout } = recorder.cli('replay', 'session.yaml.sprec');
  expect(status).toBe(0);
  expect(stdout).toMatch(
    /bar.value: 0 → 240[^]*expect: \{ bar.value: 240 \}[^]*cut short.*step 6\./,
  );
});

test('Ctrl-C saves the session, with the gesture by part name, and events sent twice count once', async () => {
  const recorder = await startRecorder('session.yaml');
  await recorder.post(0, ...DRAG, { type: 'key', key: 'Home' });
  await recorder.post(
    3,
    DRAG[3],
    { type: 'key', key: 'Home' },
    { type: 'key', key: 'Dead' },
    { type: 'frame', name: '../out' },
  );
  recorder.child.kill('SIGINT');
  expect(await recorder.ended).toBe(0);
  // The thumb is 53 long and starts at 28, so x = 40 is 0.24 of the way along it.
  expect(load(recorder.read('session.yaml')).steps.slice(2)).toEqual([
    { move: 'bar.thumb', at: [0.24, 0.5] },
    { press: 'left' },
    { moveBy: [860, -69] },
    { key: 'Home' },
    { release: 'left' },
  ]);
  expect(existsSync(recorder.path('session.yaml.sprec'))).toBe(false);
});

test('the page wants the token, its own Host and its own Origin', async () => {
  const { url, ask, post } = await startRecorder('session.sprec');
  const batch = JSON.stringify({ page: 'p', first: 0, events: [] });
  expect(url.hostname).toBe('127.0.0.1');
  expect(await ask('GET', `/${url.search}`, {})).toBe(200);
  const refused = [
    await ask('GET', '/', {}),
    await ask('GET', `/${url.search.slice(0, -1)}%C3%A9`, {}),
    await ask('GET', `/${url.search}`, { host: `rebound.example:${url.port}` }),
    await ask('POST', `/events${url.search}`, { origin: 'http://other.example' }, batch),
    await ask('POST', `/events${url.search}`, {}, batch),
  ];
  expect(refused).toEqual([403, 403, 403, 403, 403]);
  expect([
    await post(0, { type: 'move' }),
    await post(0, { type: 'explode' }),
    await post(0),
  ]).toEqual([400, 400, 200]);
});

test('a script is written down as a person would write it, and replays', () => {
  const script = `export default async (r) => {
    await r.click('bar.incrementArrow');
    await r.tick(2);
    await r.tick(3);
    await r.call('bar.setOrientation', 7);
    await r.call('bar.setValue', (await r.call('bar.getMaximum')) / 3);
    await r.drag('bar.thumb', { by: [35, 0] });
  };`;
  const user = project({ 'scene.yaml': SCENE, 'drive.mjs': script });
  expect(
    user.cli('record', 'scene.yaml', '--script', 'drive.mjs', '--drag-tolerance', '5').status,
  ).toBe(0);
  // 35 of the 211 free pixels are 40 of the 240 values.
  expect(user.read('recording.yaml').split('\n').slice(6)).toEqual([
    '  - click: bar.incrementArrow',
    '  - expect: { bar.value: 1 }',
    '  - tick: 5',
    '  - { call: bar.setOrientation, args: [7], throws: IllegalArgumentException }',
    '  - { call: bar.getMaximum, returns: 300 }',
    '  - { call: bar.setValue, args: [100] }',
    '  - expect: { bar.value: 100 }',
    '  - { drag: bar.thumb, by: [35, 0] }',
    '  - expect: { bar.value: { near: 140, within: 5 } }',
    '',
  ]);
  expect(user.cli('run', 'recording.yaml').status).toBe(0);
  expect(user.cli('record', 'scene.yaml', '--headless').stderr).toContain('exists already');
});

test('a session on the reference list is recorded with its touches, and replays from the binary form', () => {
  const user = project({
    'scene.yaml': `scrollproof: 1
name: A list
steps:
  - { new: list, as: v, args: [200, 150, 500, [20], { estimate: 20 }] }
  - { touch: v.viewport }
  - { pan: [0, -65] }
  - { tick: 5 }
  - { lift: true }
  - { call: v.revealRow, args: [300, start] }
`,
  });
  expect(user.cli('record', 'scene.yaml', '--headless', '--out', 'list.yaml').status).toBe(0);
  expect(user.read('list.yaml')).toMatch(/v\.firstRow: 3\b.*v\.firstRow: 300/s);
  expect(user.cli('convert', 'list.yaml', 'list.sprec').status).toBe(0);
  expect(user.cli('replay', 'list.sprec').status).toBe(0);
});
