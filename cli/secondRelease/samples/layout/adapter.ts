// Pass each request to your engine, and read its boxes back. Keep layout logic out of this file.
import { serve } from './protocol.js';
import type { Actions, Info } from './protocol.js';
import { ToyLayout } from './ToyLayout.js';
import type { Edge, Rule } from './ToyLayout.js';

// Declare only what your engine does. What needs more is reported as unsupported.
const info: Info = {
  name: 'my-layout',
  version: '0.0.0',
  kinds: ['layout'],
  capabilities: ['any-target', 'later-target', 'between', 'fractional-sizes'],
  metrics: { unit: 'pixel', tolerance: 0 },
};

let layout = new ToyLayout();

// One for each op, and for each method of a call. Any of them may be async.
const actions: Actions = {
  reset() {
    layout = new ToyLayout();
  },
  new: ({ arg }) => layout.resize(arg(0), arg(1)),
  setSize: ({ arg }) => layout.resize(arg(0), arg(1)),
  add: ({ arg }) => layout.add(arg<string>(0), arg<string>(1)),
  remove: ({ arg }) => layout.remove(arg<string>(0)),
  constrain: ({ arg }) => layout.constrain(arg<string>(0), arg<Edge>(1), arg<Rule | null>(2)),
  // Each box is [x, y, width, height], from the corner of the root.
  get: () => ({ boxes: Object.fromEntries(layout.solve()) }),
  tick() {
    // Advance your engine's clock here, if it has one.
  },
};

export default serve(info, actions);
