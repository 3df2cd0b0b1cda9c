import { mkdirSync } from 'node:fs';
import { join } from 'node:path';
import { jestImageSnapshot, odiff, playwright, scrollproof } from './contenders.mjs';
import { median, QUICK } from './measure.mjs';
import { chequeredPane, labelledBars, threeBars } from './scenes.mjs';

const SIZES = [
  [320, 240],
  [1280, 720],
];
const ROUNDS = QUICK ? 1 : 5;
/** Twenty small frames take us under 20 ms, which is too short a time to measure steadily. */
const framesARound = ([width]) => (QUICK ? 1 : width > 320 ? 20 : 80);
const PEERS = [
  { name: 'Playwright screenshot and comparison', open: playwright, target: 40 },
  { name: 'jest-image-snapshot, in process', open: jestImageSnapshot, target: 20 },
  { name: 'draw, encode, odiff server', open: odiff, target: 5 },
];

/** The contenders take turns, and every golden is checked once only. The first round warms them up. */
async function millisecondsAFrame(scene, folder) {
  const frames = framesARound(scene.size);
  const rounds = Array.from({ length: ROUNDS + 1 }, (_, round) =>
    Array.from({ length: frames }, (__, n) => round * frames + n),
  );
  const contenders = [];
  try {
    for (const open of [scrollproof, ...PEERS.map((peer) => peer.open)]) {
      const own = join(folder, `${scene.name}-${scene.size.join('x')}-${open.name}`);
      mkdirSync(own);
      contenders.push({ ...(await open(scene, own)), times: [] });
      for (const numbers of rounds) await contenders.at(-1).prepare(numbers);
    }
    for (const numbers of rounds) {
      for (const contender of contenders) {
        // Lets the one before finish freeing its buffers.
        if (!QUICK) await new Promise((done) => setTimeout(done, 200));
        const started = performance.now();
        await contender.check(numbers);
        contender.times.push((performance.now() - started) / frames);
      }
    }
    return contenders.map(({ times }) => median(times.slice(1)));
  } finally {
    for (const contender of contenders) await contender.close?.();
  }
}

export default async function measureFrames(folder) {
  const rows = [];
  for (const scene of [threeBars, chequeredPane, labelledBars].flatMap((make) => SIZES.map(make))) {
    const [ours, ...theirs] = await millisecondsAFrame(scene, folder);
    rows.push({
      measure: `A passing frame of ${scene.name}, ${scene.size.join('×')}, ${scene.commands(0).length} fills and texts`,
      figure: `${ours.toFixed(2)} ms`,
    });
    PEERS.forEach(({ name, target }, at) => {
      const ratio = theirs[at] / ours;
      rows.push({
        measure: `… against ${name}`,
        figure: `${ratio.toFixed(1)}× (${theirs[at].toFixed(1)} ms)`,
        target: `at least ${target}×`,
        met: ratio >= target,
      });
    });
  }
  return rows;
}
