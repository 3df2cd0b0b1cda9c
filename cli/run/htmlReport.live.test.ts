import { writeFileSync } from 'node:fs';
import { pathToFileURL } from 'node:url';
import { expect, test } from '@jest/globals';
import { openPage } from '../testing/browser.js';
import { barScenario, project, setValue } from '../testing/cli.js';

const HOSTILE = '</script><img src=x onerror="document.title=1"><!--';
const picture = (value) =>
  barScenario('A picture', setValue(value), 'frame: one', setValue(0), 'frame: two');
const user = project({
  'specs/a.yaml': picture(100),
  'specs/b.yaml': barScenario(HOSTILE, 'click: bar.incrementArrow', 'expect: { bar.value: 2 }'),
  'specs/c.yaml': barScenario('Passes'),
});
user.cli('run', 'specs', '--update');
writeFileSync(user.path('specs/a.yaml'), picture(110));
user.cli('run', 'specs', '--reporter', 'html');

const open = (file = 'scrollproof-output/report.html', options = {}) =>
  openPage(pathToFileURL(user.path(file)).href, options);
const options = (page) => page.getByRole('listbox', { name: 'Scenarios' }).getByRole('option');

test('a mismatch shows side by side, as a slider and as a diff, zoomed, with its own accept command', async () => {
  const { page, problems } = await open();
  const pictures = page.getByRole('group', { name: 'Pictures' });
  const shown = () =>
    pictures
      .locator('img')
      .evaluateAll((images) =>
        images.map((image) => [
          image.alt,
          image.naturalWidth,
          image.width,
          getComputedStyle(image).imageRendering,
        ]),
      );
  expect(await page.locator('#summary').textContent()).toContain('1 passed, 2 failed');
  expect(await shown()).toEqual([
    ['Expected', 320, 320, 'pixelated'],
    ['Actual', 320, 320, 'pixelated'],
  ]);
  await page.getByLabel('Zoom').selectOption('4');
  await page.getByRole('button', { name: 'Diff' }).press('Enter');
  expect(await shown()).toEqual([['Diff', 320, 1280, 'pixelated']]);
  await page.getByRole('button', { name: 'Slider' }).press('Space');
  await page.getByRole('slider').press('Home');
  expect(await page.getByAltText('Expected').evaluate((image) => image.style.clipPath)).toBe(
    'inset(0px 1280px 0px 0px)',
  );
  expect(await page.getByText('npx scrollproof run').textContent()).toMatch(
    /specs\/a.yaml --id a-picture-\w+ --frame one --update$/,
  );
  expect(problems).toEqual([]);
});

test('it works by keyboard, and a name stays text', async () => {
  const { page, problems } = await open();
  await page.keyboard.press('/');
  await page.keyboard.type('onerror');
  expect(await options(page).count()).toBe(1);
  expect(await page.locator('h2').textContent()).toBe(HOSTILE);
  await page.getByRole('listbox', { name: 'Steps' }).press('ArrowUp');
  expect(await page.locator('.timeline figure').textContent()).toMatch(
    /^After step 3.*bar.value1.*pointer\[301, 19\]$/,
  );
  expect([
    await page.locator('.timeline .pointer').count(),
    await page.locator('.timeline img').count(),
  ]).toEqual([1, 1]);
  await page.getByLabel('Filter').fill('');
  await page.keyboard.press('ArrowDown');
  await page.keyboard.press('End');
  expect(await page.locator('h2').textContent()).toBe('Passes');
  await page.getByRole('button', { name: '2 failed' }).press('Enter');
  expect([await options(page).count(), await page.title(), problems]).toEqual([
    1,
    expect.stringMatching(/^scrollproof/),
    [],
  ]);
});

test('it follows the light or dark preference', async () => {
  const backgroundIn = async (colorScheme) =>
    (await open(undefined, { colorScheme })).page.evaluate(
      () => getComputedStyle(document.body).backgroundColor,
    );
  expect([await backgroundIn('light'), await backgroundIn('dark')]).toEqual([
    'rgb(246, 247, 249)',
    'rgb(20, 24, 31)',
  ]);
});

test("a comparison's matrix leads to the failing scenario", async () => {
  user.cli(
    'compare',
    'reference',
    'reference-modulargui',
    '--clause',
    'view.thumb-visible',
    '--reporter',
    'html=compare.html',
  );
  const { page } = await open('compare.html');
  await page.getByRole('button', { name: 'Matrix' }).click();
  await page
    .getByRole('row', { name: 'view.thumb-visible' })
    .getByRole('button', { name: 'FAIL' })
    .press('Enter');
  expect(await page.locator('#detail').textContent()).toMatch(
    /failed on reference-modulargui[^]*the thumb is 0 long/,
  );
});

test('with 10,000 scenarios it makes only the rows in sight, and reaches the last', async () => {
  const line = (n) =>
    JSON.stringify({
      scrollproof: 1,
      name: `Scenario ${n}`,
      steps: [{ new: 'awt.scrollbar', as: 'bar' }, { expect: { 'bar.value': 0 } }],
    });
  writeFileSync(
    user.path('many.jsonl'),
    Array.from({ length: 10_000 }, (_, n) => line(n + 1)).join('\n'),
  );
  user.cli('run', 'many.jsonl', '--reporter', 'html=many.html');
  const { page } = await open('many.html');
  await page.getByRole('listbox', { name: 'Scenarios' }).press('End');
  expect(await page.locator('h2').textContent()).toBe('Scenario 10000');
  expect(await page.locator('body *').count()).toBeLessThan(400);
});
