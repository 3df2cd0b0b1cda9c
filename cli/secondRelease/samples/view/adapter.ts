// Pass each request to your library, and read values back. Keep scroll logic out of this file.
import { serve, UNSUPPORTED } from './protocol.js';
import type { Actions, Info } from './protocol.js';
import { BAR_WIDTH, MIN_THUMB, ToyView } from './toyView.js';

// Declare only what your library does. What needs more is reported as unsupported.
const info: Info = {
  name: 'my-toolkit',
  version: '0.0.0',
  kinds: ['view'],
  capabilities: ['vertical', 'clamping', 'proportional', 'pointer', 'wheel', 'wheel-fractions'],
  metrics: { unit: 'pixel', tolerance: 1, minThumb: MIN_THUMB },
};

let view = new ToyView();

/** Rectangles are [x, y, width, height], in the coordinates of `move`. The track has no arrows. */
function readState(): object {
  const barWidth = Math.min(BAR_WIDTH, view.width);
  const barX = view.width - barWidth;
  return {
    offset: [0, view.offset],
    maxOffset: [0, view.maxOffset],
    viewport: [0, 0, barX, view.height],
    horizontal: null,
    vertical: {
      track: [barX, 0, barWidth, view.height],
      thumb: [barX, view.thumbTop, barWidth, view.thumbLength],
    },
  };
}

// One for each op, and for each method of a call. Any of them may be async.
const actions: Actions = {
  reset() {
    view = new ToyView();
  },
  new: ({ kind, arg }) => (kind === 'view' ? view.resize(arg(0), arg(1), arg(3)) : UNSUPPORTED),
  get: readState,
  setSize: ({ arg }) => view.resize(arg(0), arg(1), view.contentHeight),
  setContentSize: ({ arg }) => view.resize(view.width, view.height, arg(1)),
  scrollTo: ({ arg }) => view.scrollTo(arg(1)),
  move: ({ y }) => view.mouseMove(y),
  press({ button, x, y }) {
    if (button === 'left') view.mouseDown(x, y);
  },
  release({ button }) {
    if (button === 'left') view.mouseUp();
  },
  wheel({ x, y, notches }) {
    view.wheel(x, y, notches);
  },
  tick() {
    // Advance your library's clock here, by 50 ms for each of the request's frames.
  },
};

export default serve(info, actions);
