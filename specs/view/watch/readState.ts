import { extent, slice } from '../../../core/shapes.js';
import type { Axis, Rectangle } from '../../../core/shapes.js';
import type { BarState, ViewState } from '../../../core/view/View.js';
import { Problem } from '../../../harness/base/errors/Problem.js';
import { parseAs } from '../../../harness/base/values/ValueType.js';
import type { Link } from '../../../harness/play/Link.js';
import { checkSaid } from '../../../harness/subjects/Subject.js';
import type { Habits } from '../habits/Habits.js';
import { FIELD_OF_CAPABILITY, viewState } from '../viewState.js';

/** The state as the subject gives it. */
export async function readState(link: Link, name: string): Promise<ViewState> {
  const value = await link.demand({ op: 'get', target: name, property: 'state' });
  return checkSaid(`get ${name}.state`, () => {
    const state = parseAs(viewState, value);
    for (const [capability, field] of Object.entries(FIELD_OF_CAPABILITY)) {
      if (link.has(capability) && state[field] === undefined)
        throw new Problem(`"${field}" is missing, which the capability "${capability}" promises.`);
    }
    return state;
  });
}

/** The state as the laws see it: offsets from the left and the top, and no negative size. */
export function normalise(state: ViewState, { axes }: Habits): ViewState {
  const { offset, maxOffset } = state;
  const tidy = (bar: BarState | null, axis: Axis): BarState | null => {
    if (!bar) return null;
    const by = axes[axis].trackInset;
    const track = by ? slice(bar.track, axis, by, extent(bar.track, axis) - 2 * by) : bar.track;
    return { track: atLeastEmpty(track), thumb: bar.thumb && atLeastEmpty(bar.thumb) };
  };
  return {
    ...state,
    offset: {
      x: axes.X.mirrored ? maxOffset.x - offset.x : offset.x,
      y: axes.Y.mirrored ? maxOffset.y - offset.y : offset.y,
    },
    viewport: atLeastEmpty(state.viewport),
    horizontal: tidy(state.horizontal, 'X'),
    vertical: tidy(state.vertical, 'Y'),
  };
}

export function hasNegativeSize({ viewport, horizontal, vertical }: ViewState): boolean {
  return [viewport, horizontal?.track, horizontal?.thumb, vertical?.track, vertical?.thumb].some(
    (area) => area && atLeastEmpty(area) !== area,
  );
}

function atLeastEmpty(area: Rectangle): Rectangle {
  const { width, height } = area;
  return width < 0 || height < 0
    ? { ...area, width: Math.max(0, width), height: Math.max(0, height) }
    : area;
}
