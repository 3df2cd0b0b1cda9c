import { readFileSync } from 'node:fs';
import { launchChromium } from './chromium.mjs';

export const SIZE = { width: 1200, height: 960 };

const WORDS = readFileSync(new URL('../LICENSE', import.meta.url), 'utf8')
  .toLowerCase()
  .match(/[a-z]+/g);
const words = (from, count) =>
  Array.from({ length: count }, (_, n) => WORDS[(from * 13 + n) % WORDS.length]).join(' ');
const repeat = (count, make) => Array.from({ length: count }, (_, n) => make(n)).join('');

/** A mail client: smoothed text, gradients, shadows and round corners, so thousands of colours. */
const PAGE = `<style>
  body { margin: 0; font: 14px/1.5 sans-serif; color: #1f2933; background: #f3f5f8; display: grid;
    grid: 64px 896px / 200px 480px 1fr }
  header { grid-column: 1 / -1; padding: 16px; font-size: 22px; color: white;
    background: linear-gradient(90deg, #1d4ed8, #9333ea) }
  nav p { margin: 10px 20px }
  main { overflow-y: scroll; background: white }
  article { display: flex; gap: 12px; padding: 10px; border-bottom: 1px solid #dde }
  i { flex: 0 0 40px; height: 40px; border-radius: 50% }
  section { margin: 16px; padding: 4px 16px; border-radius: 8px; background: white; box-shadow: 0 2px 8px #0003 }
</style>
<header>Inbox</header>
<nav>${repeat(20, (n) => `<p>${words(n, 2)}</p>`)}</nav>
<main>${repeat(60, (n) => `<article><i style="background: hsl(${n * 47} 60% 55%)"></i><div><b>${words(n, 4)}</b><br>${words(n + 5, 8)}</div></article>`)}</main>
<aside>${repeat(4, (n) => `<section><h3>${words(n + 9, 4)}</h3><p>${words(n, 48)}</p></section>`)}</aside>`;

/** The page, the page again, and the page with its list scrolled: each as Chromium's own PNG. */
export async function takeScreenshots() {
  const browser = await launchChromium();
  try {
    const page = await browser.newPage({ viewport: SIZE });
    await page.setContent(PAGE);
    const [golden, again] = [await page.screenshot(), await page.screenshot()];
    await page.evaluate('document.querySelector("main").scrollTop = 25');
    return { golden, again, scrolled: await page.screenshot() };
  } finally {
    await browser.close();
  }
}
