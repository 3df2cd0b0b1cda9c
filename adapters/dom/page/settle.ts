export interface Patience {
  /** Frames in a row in which nothing may change. */
  readonly quiet: number;
  /** For what never rests, such as a held arrow or a bar that comes and goes. */
  readonly atMost: number;
  /** Timers up to this long are put-off work, such as a throttle's. Longer ones fade bars out. */
  readonly timerMs: number;
}

/** Counts frames, not time, so that a busy machine only makes it slower. */
export async function settle({ quiet, atMost, timerMs }: Patience): Promise<void> {
  const shared = window.scrollproof;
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
  // A page with an endless loop of timers or frames is never idle, so stillness has to do.
  const stillEnough = quiet + Math.ceil(timerMs / 16) + 4;
  let last = look();
  let still = 0;
  for (let frame = 0; frame < atMost; frame++) {
    await shared.nextFrame();
    const now = look();
    still = now === last ? still + 1 : 0;
    last = now;
    const isBusy = [...shared.pending.values()].some((delay) => delay <= timerMs);
    if (still >= (isBusy ? stillEnough : quiet)) return;
  }
}
