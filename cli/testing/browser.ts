import { afterAll, beforeAll } from '@jest/globals';
import { chromium } from 'playwright-core';
import { findProgram } from '../../harness/base/files/findProgram.js';

let browser;

beforeAll(async () => {
  const executablePath =
    process.env.SCROLLPROOF_CHROMIUM ??
    findProgram('chromium', 'chromium-browser', 'google-chrome');
  if (!executablePath)
    throw new Error('These tests need Chromium on the PATH, or in SCROLLPROOF_CHROMIUM.');
  browser = await chromium.launch({ executablePath, args: ['--disable-quic', '--disable-gpu'] });
});

afterAll(() => browser?.close());

/** `problems` gathers the page's errors, and any request that leaves it. */
export async function openPage(url, options = {}) {
  const page = await browser.newPage({ viewport: { width: 1280, height: 800 }, ...options });
  const problems = [];
  page.on('pageerror', (error) => problems.push(error.message));
  page.on('console', (message) => message.type() === 'error' && problems.push(message.text()));
  page.on(
    'request',
    (request) =>
      /^(file|data):|^http:\/\/127\.0\.0\.1:/.test(request.url()) || problems.push(request.url()),
  );
  await page.goto(url);
  return { page, problems };
}
