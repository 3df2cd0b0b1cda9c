import { expect, test } from 'vitest';
import { chromium } from 'playwright-core';
import { toScrollCorrectly, type ScrollOptions } from 'scrollproof/playwright';
import { describeScenarios, type GoldenOptions, type ScenarioOptions } from 'scrollproof/vitest';

const scenarios: ScenarioOptions = {
  paths: ['../scenarios'],
  subject: '../view/faultyRange.ts',
  expectedFailures: '../known/mine.yaml',
  strict: false,
};
describeScenarios(scenarios);
describeScenarios({ paths: ['../scenarios'], subject: '../view/adapter.ts', name: ['mine.throws'] });

test('a dot', () => {
  const dot = { width: 1, height: 1, data: Uint8Array.of(255, 0, 0, 255) };
  const options: GoldenOptions = { name: 'far', goldenDir: 'shots', tolerance: { channel: 2 } };
  expect(dot).toMatchGolden();
  expect(dot).toMatchGolden('named');
  expect(dot).toMatchGolden(options);
});

test('a right page passes, and a clipped list does not', { timeout: 300_000 }, async () => {
  const browser = await chromium.launch({
    executablePath: process.env.SCROLLPROOF_CHROMIUM,
    args: ['--disable-quic', '--disable-gpu'],
  });
  const options: ScrollOptions = {
    strict: true,
    ignore: ['.carousel'],
    thumb: [],
    without: ['keys', 'pointer', 'resize', 'content', 'window'],
  };
  try {
    const page = await browser.newPage();
    await page.goto(new URL('right.html', import.meta.url).href);
    const right = await toScrollCorrectly.call({ isNot: false }, page, options);
    expect(right.pass, right.message()).toBe(true);
    await page.goto(new URL('clipped.html', import.meta.url).href);
    const wrong = await toScrollCorrectly.call({ isNot: false }, page.locator('.list'), options);
    expect([wrong.pass, wrong.message()]).toEqual([false, expect.stringContaining('view.content-reachable')]);
  } finally {
    await browser.close();
  }
});
