import type { Patience, Stopped } from '../time/Clock.js';

interface Options extends Patience {
  readonly atMost: number;
  readonly stopped: Stopped;
}

/**
 * Counts frames, not time, so that a busy machine only makes it slower. Gives the longest delay of
 * the put-off work that still waits for a timer.
 */
export async function settle({ quiet, atMost, timerMs, stopped }: Options): Promise<number | null> {
  const shared = window.scrollproof;
  const timersRun = stopped === 'nothing';
  const look = (): string => {
    for (const animation of document.getAnimations()) {
      // One that follows the scroll position has no end in milliseconds, and must go on.
      const end = animation.effect?.getComputedTiming().endTime;
      if (animation.playState === 'running' && animation.playbackRate && Number.isFinite(end))
        animation.finish();
    }
    const made = [...shared.views].filter(([, view]) => view.parts);
    return JSON.stringify(made.map(([name]) => shared.read(name)));
  };
  const delays = (): number[] => [...shared.timers.values()].filter((delay) => delay <= timerMs);
  // A page with an endless loop of timers or frames is never idle, so stillness has to do.
  const stillEnough = quiet + Math.ceil(timerMs / 16) + 4;
  let last = look();
  let still = 0;
  if (stopped === 'browser') await shared.frameStart();
  for (let frame = 0; frame < atMost; frame++) {
    await (stopped === 'browser' ? shared.frameStart() : shared.nextFrame());
    const now = look();
    still = now === last ? still + 1 : 0;
    last = now;
    const isBusy = shared.frames.size > 0 || (timersRun && delays().length > 0);
    if (still >= (isBusy ? stillEnough : quiet)) break;
    // Frames come as fast as they can, and work that goes by the real clock needs its time.
    if (timersRun && isBusy) await shared.pause(16);
  }
  return delays().length > 0 ? Math.max(...delays()) : null;
}
