import type { ViewState } from '../../../core/view/View.js';
import type { Link } from '../../../harness/play/Link.js';
import { readState } from './readState.js';
import { hasScrolled, tickToRest } from './tickToRest.js';

export interface Observation {
  /** For each view: its state as the subject answered, and then after each frame. */
  readonly paths: readonly (readonly ViewState[])[];
  readonly isRestless: boolean;
}

/** Watches views until they have been still for so many frames. With `null`, no time may pass. */
export type Observe = (
  names: readonly string[],
  stillFrames: number | null,
) => Promise<Observation>;

export function observeViews(link: Link): Observe {
  return async (names, stillFrames) => {
    const paths = names.map((): ViewState[] => []);
    const look = async (): Promise<boolean> => {
      let hasMoved = false;
      for (const [at, path] of paths.entries()) {
        const state = await readState(link, names[at] ?? '');
        hasMoved ||= hasScrolled(path.at(-1) ?? state, state);
        path.push(state);
      }
      return hasMoved;
    };
    await look();
    return {
      paths,
      isRestless: !!stillFrames && (await tickToRest(link, stillFrames, look)) === null,
    };
  };
}
