// Each contender can `prepare` goldens for some scenes, and then `check` them, and throws if one does not pass.
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { createCanvas, GlobalFonts } from '@napi-rs/canvas';
import { toMatchImageSnapshot } from 'jest-image-snapshot';
import { ODiffServer } from 'odiff-bin';
import pixelmatch from 'pixelmatch';
import { PNG } from 'pngjs';
import { run } from '../dist/index.js';
import { launchChromium } from './chromium.mjs';
import { draw } from './scenes.mjs';
import { stopOdiff } from './stopOdiff.mjs';

const FONT = fileURLToPath(
  import.meta.resolve('@expo-google-fonts/arimo/400Regular/Arimo_400Regular.ttf'),
);
GlobalFonts.registerFromPath(FONT, 'Arimo');

function must(passes, name) {
  if (!passes) throw new Error(`${name} did not pass a frame that should pass`);
}

/** The whole of `run`: reading and checking the scenario, playing it, drawing and comparing. */
export async function scrollproof(scene, folder) {
  const play = (numbers, update) =>
    run({
      paths: [join(folder, `${numbers[0]}.json`)],
      goldenDir: join(folder, `${numbers[0]}`),
      update,
    });
  return {
    async prepare(numbers) {
      writeFileSync(
        join(folder, `${numbers[0]}.json`),
        JSON.stringify({
          scrollproof: 1,
          name: 'Scenes',
          screen: scene.size,
          steps: scene.steps(numbers),
        }),
      );
      await play(numbers, true);
    },
    check: async (numbers) =>
      must((await play(numbers, false)).summary.passed === 1, 'scrollproof'),
  };
}

/** A peer's scenes are worked out beforehand, so its time has only the drawing of them. */
function peer(scene, name, { save, compare, close }) {
  const commands = new Map();
  return {
    async prepare(numbers) {
      for (const n of numbers) await save(n, commands.set(n, scene.commands(n)).get(n));
    },
    async check(numbers) {
      for (const n of numbers) must(await compare(n, commands.get(n)), name);
    },
    close,
  };
}

function painter(size) {
  const canvas = createCanvas(...size);
  canvas.getContext('2d').font = '12px Arimo';
  return (commands) => {
    draw(canvas.getContext('2d'), commands);
    return canvas.encodeSync('png');
  };
}

export async function odiff(scene, folder) {
  const paint = painter(scene.size);
  // Started in the warm-up round: it gives up if its greeting waits while the goldens are written.
  let server;
  return peer(scene, 'odiff', {
    save: (n, commands) => writeFileSync(join(folder, `${n}.png`), paint(commands)),
    async compare(n, commands) {
      server ??= new ODiffServer();
      writeFileSync(join(folder, 'actual.png'), paint(commands));
      return (
        await server.compare(
          join(folder, `${n}.png`),
          join(folder, 'actual.png'),
          join(folder, 'diff.png'),
          { threshold: 0 },
        )
      ).match;
    },
    close: () => server && stopOdiff(server),
  });
}

export async function jestImageSnapshot(scene, folder) {
  const paint = painter(scene.size);
  const match = (n, commands, mode) => {
    const snapshotState = {
      _counters: new Map(),
      _updateSnapshot: mode,
      added: 0,
      matched: 0,
      unmatched: 0,
      updated: 0,
    };
    const state = {
      testPath: join(folder, 'a.test.js'),
      currentTestName: 'scene',
      isNot: false,
      snapshotState,
    };
    return toMatchImageSnapshot.call(state, paint(commands), {
      customSnapshotIdentifier: `scene-${n}`,
      runInProcess: true,
    }).pass;
  };
  return peer(scene, 'jest-image-snapshot', {
    save: (n, commands) => match(n, commands, 'new'),
    compare: (n, commands) => match(n, commands, 'none'),
  });
}

export async function playwright(scene, folder) {
  const [width, height] = scene.size;
  const browser = await launchChromium();
  const page = await browser.newPage({ viewport: { width, height } });
  await page.setContent(
    `<body style="margin:0"><canvas width="${width}" height="${height}" style="display:block"></canvas><script>document.querySelector('canvas').getContext('2d').font = '12px sans-serif'; ${draw.toString()}</script>`,
  );
  const shoot = async (commands) => {
    await page.evaluate(
      `draw(document.querySelector('canvas').getContext('2d'), ${JSON.stringify(commands)})`,
    );
    return page.screenshot();
  };
  mkdirSync(folder, { recursive: true });
  return peer(scene, 'Playwright', {
    save: async (n, commands) => writeFileSync(join(folder, `${n}.png`), await shoot(commands)),
    async compare(n, commands) {
      const [actual, expected] = [
        await shoot(commands),
        readFileSync(join(folder, `${n}.png`)),
      ].map((png) => PNG.sync.read(png).data);
      return (
        pixelmatch(expected, actual, null, width, height, { threshold: 0, includeAA: true }) === 0
      );
    },
    close: () => browser.close(),
  });
}
