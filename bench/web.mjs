import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { spawnSync } from 'node:child_process';
import { pathToFileURL } from 'node:url';
import { loadAll } from 'js-yaml';
import { launchChromium } from './chromium.mjs';
import { CLI, median, QUICK, timeNode } from './measure.mjs';

const GALLERY = join(import.meta.dirname, '..', 'specs', 'gallery');
const SCENARIOS = join(import.meta.dirname, '..', 'specs', 'view', 'scenarios');
const PAGES = {
  "the browser's bar": 'plain/overflow-auto.html',
  'a home-made bar': 'homemade/beside.html',
};
const FUZZ_SECONDS = QUICK ? 1 : 10;
const TURNS = QUICK ? 5 : 100;

/** Steps a second of what a person would write by hand: turn the wheel, and wait two frames. */
async function plainLoop(url) {
  const browser = await launchChromium();
  try {
    const page = await browser.newPage();
    await page.goto(url);
    await page.mouse.move(200, 200);
    const started = performance.now();
    for (let turn = 0; turn < TURNS; turn++) {
      await page.mouse.wheel(0, turn % 2 ? -120 : 120);
      await page.evaluate(
        'new Promise((done) => requestAnimationFrame(() => requestAnimationFrame(done)))',
      );
    }
    return (1000 * TURNS) / (performance.now() - started);
  } finally {
    await browser.close();
  }
}

/** The view scenarios with no `since`, which the first release played on `chromium` in 51 s. */
function firstScenarios(folder) {
  const ids = readdirSync(SCENARIOS)
    .filter((name) => name.endsWith('.yaml'))
    .flatMap((name) => loadAll(readFileSync(join(SCENARIOS, name), 'utf8')))
    .filter(({ since }) => since === undefined)
    .map(({ id }) => id);
  const flags = ['--subject', 'chromium', ...ids.flatMap((id) => ['--id', id])];
  const seconds = timeNode(folder, CLI, 'run', ...flags).ms / 1000;
  return {
    measure: `The first release's ${ids.length} view scenarios on \`chromium\``,
    figure: `${seconds.toFixed(1)} s`,
    target: 'at most 17 s',
    met: seconds <= 17,
  };
}

export default async function measureWeb(folder) {
  const rows = [];
  for (const [sort, page] of Object.entries(PAGES).slice(0, QUICK ? 1 : undefined)) {
    const url = pathToFileURL(join(GALLERY, page)).href;
    const runs = QUICK ? [['--name', 'both ends']] : [[], [], []];
    const seconds =
      median(runs.map((flags) => timeNode(folder, CLI, 'check', url, ...flags).ms)) / 1000;
    const fuzz = [CLI, 'fuzz', url, '--seed', '1', '--time', `${FUZZ_SECONDS}`];
    const { status, stdout, stderr } = spawnSync(process.execPath, fuzz, {
      cwd: folder,
      encoding: 'utf8',
    });
    if (status !== 0) throw new Error(`fuzzing ${page} ended with ${status}\n${stdout}${stderr}`);
    const [ours, loop] = [
      Number(/(\d+) steps/.exec(stdout)[1]) / FUZZ_SECONDS,
      await plainLoop(url),
    ];
    rows.push(
      {
        measure: `\`check\` of one area with ${sort}`,
        figure: `${seconds.toFixed(1)} s`,
        target: 'at most 15 s',
        met: seconds <= 15,
      },
      {
        measure: 'Fuzzing it, against a plain Playwright loop',
        figure: `${(ours / loop).toFixed(1)}× (${ours.toFixed(0)} and ${loop.toFixed(0)} steps a second)`,
        target: 'at least 2×',
        met: ours >= 2 * loop,
      },
    );
  }
  // Learning the habits alone takes too long for a quick round.
  return QUICK ? rows : [...rows, firstScenarios(folder)];
}
