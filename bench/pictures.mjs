import { mkdtempSync } from 'node:fs';
import { join } from 'node:path';
import { createCanvas, ImageData } from '@napi-rs/canvas';
import { ODiffServer } from 'odiff-bin';
import { PNG } from 'pngjs';
import { median, QUICK } from './measure.mjs';
import { stopOdiff } from './stopOdiff.mjs';
import { fromAdapter, fromModule, inMatcher, inOdiff } from './pictureCheckers.mjs';
import { SIZE, takeScreenshots } from './screenshots.mjs';

const ROUNDS = QUICK ? 1 : 7;
const CHECKS_A_ROUND = QUICK ? 1 : 10;

const asPng = (png) => png;
const asPixels = (png) => ({ ...SIZE, data: PNG.sync.read(png).data });
function asCanvas(png) {
  const canvas = createCanvas(SIZE.width, SIZE.height);
  const pixels = new ImageData(new Uint8ClampedArray(asPixels(png).data), SIZE.width);
  canvas.getContext('2d').putImageData(pixels, 0, 0);
  return canvas;
}

const WAYS = [
  { way: 'PNG bytes, in the matcher', form: asPng, open: inMatcher },
  { way: 'a canvas, in the matcher', form: asCanvas, open: inMatcher },
  { way: 'raw pixels, in the matcher', form: asPixels, open: inMatcher },
  { way: "PNG bytes, as an adapter's frame", form: asPng, open: fromAdapter },
  { way: "a canvas, as a module's frame", form: asCanvas, open: fromModule },
  { way: "raw pixels, as a module's frame", form: asPixels, open: fromModule },
];

function casesOf({ golden, again, scrolled }) {
  const resaved = PNG.sync.write(PNG.sync.read(golden), { colorType: 2, deflateStrategy: 0 });
  return [
    { name: 'unchanged', golden, frame: again, least: 3 },
    { name: 'changed, with the diff written', golden, frame: scrolled, least: 1 / 3 },
    { name: 'equal pixels in different bytes', golden: resaved, frame: again, isResaved: true },
  ].map((each) => ({ ...each, isChanged: each.frame === scrolled, count: CHECKS_A_ROUND }));
}

/** odiff and each way take turns. The first round warms them up. */
async function measureCase(trial, folder, server) {
  const own = () => mkdtempSync(join(folder, 'pictures-'));
  const checkers = [inOdiff(trial, own(), server)];
  for (const { form, open } of WAYS) {
    const golden = trial.isResaved ? trial.golden : form(trial.golden);
    checkers.push(await open({ ...trial, golden, frame: form(trial.frame) }, own()));
  }
  const times = checkers.map(() => []);
  for (let round = 0; round <= ROUNDS; round++)
    for (const [at, check] of checkers.entries()) times[at].push(await check());
  const [theirs, ...ours] = times.map((each) => median(each.slice(1)));
  const { name, least } = trial;
  return [
    {
      measure: `A screenshot of ${SIZE.width}×${SIZE.height}, ${name}: odiff server`,
      figure: `${theirs.toFixed(1)} ms`,
    },
    ...ours.map((ms, at) => ({
      measure: `… ${WAYS[at].way}`,
      figure: `${(theirs / ms).toFixed(2)}× as fast (${ms.toFixed(1)} ms)`,
      ...(least && { target: `at least ${least.toFixed(2)}×`, met: theirs / ms >= least }),
    })),
  ];
}

/** What a user of odiff pays first for a canvas. It is in no ratio. */
function measureEncoding(canvas) {
  const times = Array.from({ length: ROUNDS }, () => {
    const started = performance.now();
    canvas.encodeSync('png');
    return performance.now() - started;
  });
  return { measure: 'Encoding that canvas as a PNG', figure: `${median(times).toFixed(1)} ms` };
}

export default async function measurePictures(folder) {
  const cases = casesOf(await takeScreenshots());
  const [server, home] = [new ODiffServer(), process.cwd()];
  // The pictures of a mismatch go under the current folder.
  process.chdir(folder);
  try {
    const rows = [];
    for (const trial of cases) rows.push(...(await measureCase(trial, folder, server)));
    return [...rows, measureEncoding(asCanvas(cases[0].golden))];
  } finally {
    process.chdir(home);
    stopOdiff(server);
  }
}
