import { tickToRest } from '../watch/tickToRest.js';
import type { Probe } from './Probe.js';

/** Half a second: the longest that a view may wait before it springs back or snaps. */
const LONGEST_WAIT = 10;

function overshoot(probe: Probe): number {
  const { offset, maxOffset } = probe.on();
  return Math.max(0, -offset, offset - maxOffset);
}

/** Lets time pass after an input. Motion that ends, and ends within the range, is a habit. */
async function watch(probe: Probe): Promise<void> {
  const { habits } = probe;
  let furthest = overshoot(probe);
  const frames = await tickToRest(probe.link, LONGEST_WAIT, async () => {
    const moved = await probe.look();
    furthest = Math.max(furthest, overshoot(probe));
    return moved;
  });
  const duration = frames?.at(-1);
  if (!frames || !duration || overshoot(probe) >= 1 || furthest > probe.on().viewportLength) return;
  const longestWait = Math.max(...frames.map((frame, at) => frame - (frames[at - 1] ?? 0)));
  // The last pixels of an easing may come a few frames apart, and a lone pixel only in its last frame.
  habits.framesToRest = Math.max(
    habits.framesToRest,
    longestWait + 2,
    Math.min(duration + 1, LONGEST_WAIT),
  );
  habits.elastic ||= furthest >= 1;
}

/** Gives an input in the middle of the range, and again at its start. */
function afterInput(
  capability: string,
  give: (probe: Probe) => Promise<void>,
): (probe: Probe) => Promise<void> {
  return async (probe) => {
    if (!probe.link.has(capability)) return;
    await probe.open([probe.main]);
    for (const offset of [probe.length(703), 0]) {
      await probe.scrollTo(offset);
      await give(probe);
      await watch(probe);
    }
  };
}

function pulling(part: 'thumb' | 'viewport', pixels: number): (probe: Probe) => Promise<void> {
  return afterInput('pointer', async (probe) => {
    const from = await probe.point(part === 'thumb' ? probe.on().thumb : probe.state().viewport);
    await probe.pull(from, probe.main, probe.length(pixels));
    await probe.send({ op: 'release', button: 'left' });
  });
}

/** These come first, since every other probe must wait for rest. */
export const motionProbes = [
  async (probe: Probe): Promise<void> => {
    await probe.open([probe.main]);
    await probe.scrollTo(probe.length(703));
    await watch(probe);
  },
  afterInput('wheel', async (probe) => {
    await probe.point(probe.state().viewport);
    await probe.send({ op: 'wheel', notches: -1, shift: probe.main === 'X' });
  }),
  afterInput('keys', (probe) =>
    probe.send({ op: 'key', key: probe.main === 'X' ? 'ArrowLeft' : 'PageUp' }),
  ),
  afterInput('pointer', async (probe) => {
    await probe.point(probe.on().track, probe.main, 0.85);
    await probe.send({ op: 'press', button: 'left' });
    await probe.send({ op: 'release', button: 'left' });
  }),
  pulling('thumb', -20),
  pulling('viewport', 30),
];
