import { existsSync, readFileSync } from 'node:fs';
import { afterEach, expect, test } from '@jest/globals';
import { load } from 'js-yaml';
import { openPage } from '../testing/browser.js';
import { project, until } from '../testing/cli.js';

const SCENE =
  'scrollproof: 1\nname: A view\nsteps:\n  - { new: view, as: v, args: [200, 150, 100, 900] }\n';
let recorder;

afterEach(() => void recorder.child.kill('SIGKILL'));

async function start() {
  const user = project({ 'scene.yaml': SCENE });
  recorder = user.start('record', 'scene.yaml', '--out', 'session.yaml');
  const { page, problems } = await openPage((await recorder.waitFor(/http:\S+/))[0]);
  await until(() => page.locator('#scene img').evaluate((image) => image.width === 640));
  const box = await page.locator('#scene').boundingBox();
  const moveTo = (x, y, steps = 1) =>
    page.mouse.move(box.x + 2 * x + 1, box.y + 2 * y + 1, { steps });
  const offsetBecomes = (value) =>
    page.getByRole('row', { name: `v.offset [0, ${value}]` }).waitFor();
  return {
    user,
    page,
    problems,
    moveTo,
    offsetBecomes,
    steps: () => load(user.read('session.yaml')).steps,
  };
}

test('a drag, a wheel turn and a key are recorded, and replay to the same state and golden', async () => {
  const { user, page, problems, moveTo, offsetBecomes, steps } = await start();
  await moveTo(213, 44);
  await page.mouse.down();
  // 34 of the 102 free pixels are 250 of the 750 offsets. The release is far outside the canvas.
  await moveTo(500, 78, 5);
  await page.mouse.up();
  await offsetBecomes(250);
  await moveTo(80, 80);
  await page.mouse.wheel(0, 100);
  await offsetBecomes(280);
  await page.mouse.wheel(0, 20);
  await offsetBecomes(286);
  await page.keyboard.press('ArrowDown');
  await offsetBecomes(296);
  await page.getByRole('button', { name: 'Check v.offset' }).click();
  await page.getByLabel('Frame name').fill('scrolled');
  await page.getByRole('button', { name: 'Add frame' }).click();
  await page.getByText('Added the frame').waitFor();
  const shown = await page.locator('#scene img').getAttribute('src');
  await page.getByRole('button', { name: 'Finish' }).click();
  expect(await recorder.ended).toBe(0);

  expect(steps()).toEqual(
    expect.arrayContaining([
      { move: 'v.vertical.thumb' },
      { wheel: 1 },
      { wheel: 0.2 },
      { key: 'ArrowDown' },
      { expect: { 'v.offset': [0, 296] } },
      { frame: 'scrolled' },
    ]),
  );
  expect(user.report('run', 'session.yaml')).toMatchObject({ status: 0, summary: { passed: 1 } });
  user.cli('replay', 'session.yaml', '--out', 'frames');
  expect(`data:image/png;base64,${readFileSync(user.path('frames/scrolled.png'), 'base64')}`).toBe(
    shown,
  );
  expect(problems).toEqual([]);
});

test('a held button is recorded as time, and closing the tab saves the session', async () => {
  const { user, page, moveTo, offsetBecomes, steps } = await start();
  await moveTo(213, 150);
  await page.mouse.down();
  await offsetBecomes(750);
  await page.mouse.down({ button: 'middle' });
  await page.close({ runBeforeUnload: true });
  await until(() => existsSync(user.path('session.yaml')));
  expect(
    steps()
      .filter((step) => !step.tick)
      .slice(1),
  ).toEqual([
    { move: 'v.vertical.trackAfter', at: expect.any(Array) },
    { press: 'left' },
    { press: 'middle' },
    { release: 'left' },
    { release: 'middle' },
  ]);
  expect(user.cli('replay', 'session.yaml').stdout).toContain('→ [0, 750]');
});

test('a web page is shown at its own size, and a turn and a key on it are recorded', async () => {
  const user = project({
    'rows.html': `<!doctype html><div style="height: 200px; width: 300px; overflow: auto">${'<p>Row</p>'.repeat(60)}</div>`,
  });
  recorder = user.start('record', 'rows.html', '--out', 'session.yaml');
  const { page } = await openPage((await recorder.waitFor(/http:\S+/))[0]);
  await until(() => page.locator('#scene img').evaluate((image) => image.style.width === '1280px'));
  const box = await page.locator('#scene').boundingBox();
  await page.mouse.move(box.x + 100, box.y + 100);
  await page.mouse.wheel(0, 100);
  await page.getByRole('row', { name: 'v.offset [0, 120]' }).waitFor();
  await page.locator('#scene').press('ArrowDown');
  await page.getByRole('row', { name: 'v.offset [0, 160]' }).waitFor();
  await page.getByRole('button', { name: 'Finish' }).click();
  expect(await recorder.ended).toBe(0);
  expect(load(user.read('session.yaml')).steps.slice(-2)).toEqual([
    { wheel: 1 },
    { key: 'ArrowDown' },
  ]);
});
