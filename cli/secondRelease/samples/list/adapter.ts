// Pass each request to your library, and read values back. Keep scroll logic out of this file.
import { serve } from './protocol.js';
import type { Actions, Info } from './protocol.js';
import { RowData } from './adapterRows.js';
import { ToyList } from './ToyList.js';
import { BAR_WIDTH, MIN_THUMB } from './toyView.js';

// Declare only what your library does. What needs more is reported as unsupported.
const info: Info = {
  name: 'my-list',
  version: '0.0.0',
  kinds: ['list'],
  capabilities: ['vertical', 'clamping', 'proportional', 'pointer', 'wheel', 'virtual'],
  metrics: { unit: 'pixel', tolerance: 1, minThumb: MIN_THUMB },
};

let list = new ToyList();
const data = new RowData((rows) => list.setRows(rows));

/** Rectangles are [x, y, width, height], in the coordinates of `move`. The track has no arrows. */
function readState(): object {
  const x = Math.max(0, list.width - BAR_WIDTH);
  const track = [x, 0, list.width - x, list.height];
  const rows = list.mountedRows();
  return {
    offset: [0, list.offset],
    maxOffset: [0, list.maxOffset],
    viewport: [0, 0, x, list.height],
    horizontal: null,
    vertical: { track, thumb: [x, list.thumbTop, list.width - x, list.thumbLength] },
    rows: rows.map(({ key, top, height }) => ({ key, rectangle: [0, top, x, height] })),
    mounted: rows.length,
  };
}

// One for each op, and for each method of a call. Any of them may be async.
const actions: Actions = {
  ...data.actions,
  reset: () => void (list = new ToyList()),
  new({ arg }) {
    list.resize(arg(0), arg(1), 0);
    return data.start(arg(2), arg<number[]>(3));
  },
  get: readState,
  setSize: ({ arg }) => list.resize(arg(0), arg(1), list.contentHeight),
  scrollTo: ({ arg }) => list.scrollTo(arg(1)),
  move: ({ y }) => list.mouseMove(y),
  press: ({ button, x, y }) => (button === 'left' ? list.mouseDown(x, y) : undefined),
  release: ({ button }) => (button === 'left' ? list.mouseUp() : undefined),
  wheel: ({ x, y, notches }) => list.wheel(x, y, notches),
  tick() {
    // Advance your library's clock here, by 50 ms for each of the request's frames.
  },
};

export default serve(info, actions);
