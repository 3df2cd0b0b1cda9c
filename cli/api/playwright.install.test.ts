// `check` and the Playwright matcher, from the packed package in an empty folder.
import { cpSync, existsSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { beforeAll, expect, test } from '@jest/globals';
import { packagePath } from '../../harness/base/files/packageRoot.js';
import { scratch } from '../../harness/base/testing/scratch.js';
import { findBrowser } from '../../harness/browser/findBrowser.js';
import { copyOfCheckout, devDependencies, must, pack, sh } from '../testing/install.js';

const urlOf = (page) => JSON.stringify(pathToFileURL(packagePath('specs', 'gallery', page)).href);

const home = scratch({
  'package.json': '{ "private": true }',
  'playwright.config.ts': `export default { use: { launchOptions: { executablePath: ${JSON.stringify(findBrowser('chromium').program)}, args: ['--disable-quic', '--disable-gpu'] } } };`,
  'scroll.spec.ts': `
import { expect as base, test } from '@playwright/test';
import { toScrollCorrectly } from 'scrollproof/playwright';

const expect = base.extend({ toScrollCorrectly });

test('right', async ({ page }) => {
  await page.goto(${urlOf('plain/controls.html')});
  const look = () => page.evaluate('[document.documentElement.outerHTML, [...document.querySelectorAll("*")].map((each) => each.scrollTop), innerWidth]');
  await page.evaluate('for (const each of document.querySelectorAll("div, ul, form")) each.scrollTop = 70');
  const before = await look();
  await expect(page).toScrollCorrectly();
  expect(await look()).toEqual(before);
  expect(await page.evaluate('String(window.activated ?? "")')).toBe('');
  expect(await page.evaluate('new Promise((done) => setTimeout(done, 10, "runs"))')).toBe('runs');
});

test('borrowed', async ({ page }) => {
  const writes: string[] = [];
  await page.route('**/*', (route) => {
    if (route.request().method() !== 'GET') writes.push(route.request().method());
    return route.fulfill({ contentType: 'text/html', body: '<input onblur="window.blurred = true"><div id="a" style="height: 200px; overflow: auto">' + '<p>Row</p>'.repeat(60) + '</div>' });
  });
  await page.goto('http://127.0.0.1/');
  await page.evaluate('a.onscroll = () => { window.latest = Math.max(window.latest ?? 0, Date.now()); fetch("/mail", { method: "DELETE" }).catch(() => {}) }');
  await page.locator('input').fill('half');
  await expect(page.locator('#a')).toScrollCorrectly();
  expect([writes, await page.evaluate('[Boolean(window.blurred), latest <= Date.now(), a.getAttributeNames()]')]).toEqual([[], [false, true, ['id', 'style']]]);
  await page.evaluate('fetch("/mail", { method: "POST" })');
  expect(writes).toContain('POST');
  await base(expect.configure({ timeout: 200 })(page.locator('#none')).toScrollCorrectly()).rejects.toThrow('200ms');
  await page.clock.pauseAt(Date.now() + 60_000);
  await base(expect(page).toScrollCorrectly()).rejects.toThrow('clock is paused');
});

test('wrong', async ({ page }) => {
  await page.goto(${urlOf('css-faults/taller-than-parent.html')});
  await expect(page.locator('.list')).toScrollCorrectly({ without: ['content', 'resize', 'window'] });
});`,
});

beforeAll(() => {
  must(
    home,
    `npm install "${pack(copyOfCheckout())}" @playwright/test@${devDependencies['playwright-core']}`,
  );
}, 600_000);

test('the matcher passes a right page and leaves it as it was, and attaches a picture of a wrong one', () => {
  sh(home, 'npx playwright test --reporter=json', { PLAYWRIGHT_JSON_OUTPUT_NAME: 'out.json' });
  const [right, borrowed, wrong] = JSON.parse(
    readFileSync(join(home, 'out.json'), 'utf8'),
  ).suites[0].specs.map(({ tests }) => tests[0].results[0]);
  expect([right.status, right.errors]).toEqual(['passed', []]);
  expect([borrowed.status, borrowed.errors]).toEqual(['passed', []]);
  expect(wrong.error.message).toContain('cannot be scrolled into sight');
  expect(
    existsSync(wrong.attachments.find(({ contentType }) => contentType === 'image/png').path),
  ).toBe(true);
}, 300_000);

test('init web writes a config that check reads', () => {
  must(home, 'npx scrollproof init web');
  cpSync(packagePath('specs', 'gallery'), join(home, 'site'), {
    recursive: true,
    filter: (path) => !path.includes('libraries'),
  });
  const config = join(home, 'scrollproof.config.yaml');
  writeFileSync(
    config,
    readFileSync(config, 'utf8').replace('http://localhost:5173', 'site/plain/shadow.html'),
  );
  const job = readFileSync(join(home, '.github/workflows/scrollproof-web.yml'), 'utf8');
  expect(must(home, /npx .* check .*/.exec(job)[0])).toMatch(/: [1-9]\d* passed, 0 failed/);
}, 300_000);
