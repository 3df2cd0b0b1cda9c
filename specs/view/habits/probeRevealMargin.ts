import type { Axis } from '../../../core/shapes.js';
import type { Probe } from './Probe.js';

/** Pixels. Qt's is this much; more is no margin, but another alignment. */
const MOST_MARGIN = 50;

/** A margin is the same at both ends. */
export async function probeRevealMargin(probe: Probe, axis: Axis): Promise<void> {
  if (!probe.link.has('reveal')) return;
  const side = probe.length(20);
  const startAfterRevealing = async (pixels: number): Promise<number> => {
    const at = probe.length(pixels);
    await probe.call('reveal', ...(axis === 'X' ? [at, 0] : [0, at]), side, side, 'nearest');
    await probe.measure(axis, { op: 'tick', frames: 20 });
    return at + probe.habits.axes[axis].paddingBefore - probe.on(axis).offset;
  };
  await probe.open([axis]);
  await probe.scrollTo(0);
  const after = probe.on(axis).viewportLength - side - (await startAfterRevealing(1200));
  const before = await startAfterRevealing(400);
  if (Math.abs(before - after) <= 1 && before >= 1 && before <= probe.length(MOST_MARGIN))
    probe.habits.axes[axis].revealMargin = Math.max(before, after);
}
