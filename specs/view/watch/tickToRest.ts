import type { ViewState } from '../../../core/view/View.js';
import type { Link } from '../../../harness/play/Link.js';

/** Ten seconds. What still moves then is not an animation. */
export const MOST_FRAMES_TO_REST = 200;
/** An easing may never quite arrive. */
const STILL = 1e-3;

export function hasScrolled(a: ViewState, b: ViewState): boolean {
  return Math.abs(a.offset.x - b.offset.x) > STILL || Math.abs(a.offset.y - b.offset.y) > STILL;
}

/**
 * Ticks until `look` has seen no motion for `stillFrames` in a row. Gives the frames after which it
 * saw motion, counted from 1; or `null` where that never ends.
 */
export async function tickToRest(
  link: Link,
  stillFrames: number,
  look: () => Promise<boolean>,
): Promise<number[] | null> {
  const moved: number[] = [];
  for (let frame = 1; frame <= (moved.at(-1) ?? 0) + stillFrames; frame++) {
    if (frame > MOST_FRAMES_TO_REST) return null;
    await link.demand({ op: 'tick', frames: 1 });
    if (await look()) moved.push(frame);
  }
  return moved;
}
