// `node bench/history/reproduce/web/main.mjs [PATTERN]`: shows each web bug without scrollproof.
import { basename } from 'node:path';
import { launchChromium } from '../../../chromium.mjs';
import { readPairs } from '../../readPairs.mjs';
import { servePage } from '../../servePage.mjs';

function readWebPairs(pattern) {
  try {
    return readPairs(pattern).filter(({ reproduce }) => reproduce.startsWith('web/'));
  } catch (error) {
    console.error(error.message);
    return process.exit(2);
  }
}

const pairs = readWebPairs(process.argv[2]);
const browser = await launchChromium();

async function observe(pair, version) {
  const { default: all } = await import(`./${basename(pair.reproduce)}`);
  const { page: name = pair.page, measure, isBug } = all[pair.id];
  const { url, close } = await servePage({ ...pair, page: name }, version);
  const page = await browser.newPage({ viewport: { width: 1280, height: 800 } });
  try {
    await page.goto(url);
    await page.waitForTimeout(500);
    const seen = await measure(page);
    return { hasBug: isBug(seen), told: `${version} gives ${JSON.stringify(seen)}` };
  } catch (error) {
    return { told: `${version} could not be tried: ${error.message}` };
  } finally {
    await page.close();
    close();
  }
}

try {
  for (const pair of pairs) {
    const [buggy, fixed] = [await observe(pair, pair.buggy), await observe(pair, pair.fixed)];
    const isShown = buggy.hasBug === true && fixed.hasBug === false;
    if (!isShown) process.exitCode = 1;
    console.log(
      `${isShown ? 'reproduced' : 'NOT SHOWN '} ${pair.id}: ${buggy.told}; ${fixed.told}`,
    );
  }
} finally {
  await browser.close();
}
