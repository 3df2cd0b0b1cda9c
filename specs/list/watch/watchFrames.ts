import type { Link } from '../../../harness/play/Link.js';
import { MOST_FRAMES_TO_REST } from '../../view/watch/tickToRest.js';
import type { SeenState } from '../listState.js';
import type { Frame } from './Frame.js';
import { looksAlike, readList } from './readList.js';

export interface Watched {
  readonly frames: Frame[];
  readonly now: Frame;
  /** How many of the frames came before any tick. */
  readonly framesAtOnce: number;
  readonly isRestless: boolean;
}

/** Reads a list, and again after each frame, until it has been still for as many as `patienceFor` asks. */
export async function watchFrames(
  link: Link,
  name: string,
  toFrame: (state: SeenState) => Frame,
  patienceFor: (frame: Frame) => number,
): Promise<Watched> {
  const frames: Frame[] = [];
  const look = async (): Promise<Frame> => {
    const { way = [], ...state } = await readList(link, name);
    for (const { offset, maxOffset, rows } of way)
      frames.push(
        toFrame({
          ...state,
          offset: { ...state.offset, y: offset },
          maxOffset: { ...state.maxOffset, y: maxOffset },
          rows,
        }),
      );
    const frame = toFrame(state);
    frames.push(frame);
    return frame;
  };
  let now = await look();
  const framesAtOnce = frames.length;
  let ticks = 0;
  for (
    let still = 0;
    still < patienceFor(now) && ticks < MOST_FRAMES_TO_REST && !now.state.restless;
    ticks++
  ) {
    const before = now;
    await link.demand({ op: 'tick', frames: 1 });
    now = await look();
    still = looksAlike(before.state, now.state) ? still + 1 : 0;
  }
  return {
    frames,
    now,
    framesAtOnce,
    isRestless: ticks === MOST_FRAMES_TO_REST || now.state.restless === true,
  };
}
