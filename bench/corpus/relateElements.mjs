import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { launchChromium } from '../chromium.mjs';

const APPEAR_MS = 20_000;

/** Runs in the page. `null` while an element is not there. The page itself is only ever itself. */
function isOneWidget(selectors) {
  const inside = (element) => element?.shadowRoot ?? element?.contentDocument;
  const [a, b] = selectors.map((selector) =>
    selector
      .replace(/::(horizontal|vertical)$/, '')
      .split('>>>')
      .reduce(
        (outer, part) => (outer === document ? outer : inside(outer))?.querySelector(part),
        document,
      ),
  );
  if (!a || !b) return null;
  const parentOf = (node) => node.parentNode ?? node.host ?? node.defaultView?.frameElement;
  const holds = (outer, node) => Boolean(node) && (node === outer || holds(outer, parentOf(node)));
  const isPage = [a, b].includes(document.documentElement);
  return { answer: isPage ? a === b : holds(a, b) || holds(b, a) };
}

/**
 * Tells whether the element that `check` names is, or is in, the one that the truth names. That takes a
 * browser, so the answers are kept.
 * @param {string} name
 * @param {string} url
 * @param {string[]} found
 * @param {string[]} known
 * @returns {Promise<(found: string, known: string) => boolean>}
 */
export async function relateElements(name, url, found, known) {
  const file = join(import.meta.dirname, '.cache', name, 'relations.json');
  const answers = existsSync(file) ? JSON.parse(readFileSync(file, 'utf8')) : {};
  const open = found
    .flatMap((a) => known.map((b) => [a, b]))
    .filter(
      (pair) => !pair.includes('html') && pair[0] !== pair[1] && !(JSON.stringify(pair) in answers),
    );
  if (open.length > 0) {
    const browser = await launchChromium();
    try {
      const page = await browser.newPage({ viewport: { width: 1280, height: 800 } });
      await page.goto(url);
      for (const pair of open) {
        const deadline = performance.now() + APPEAR_MS;
        let reply = await page.evaluate(isOneWidget, pair);
        while (!reply && performance.now() < deadline) {
          await page.waitForTimeout(200);
          reply = await page.evaluate(isOneWidget, pair);
        }
        if (reply) answers[JSON.stringify(pair)] = reply.answer;
      }
    } finally {
      await browser.close();
    }
    writeFileSync(file, JSON.stringify(answers));
  }
  // A script that scrolls the whole page does so in the body.
  return (a, b) =>
    a === b || (b === 'html' && /^body[^ ]*$/.test(a)) || answers[JSON.stringify([a, b])] === true;
}
