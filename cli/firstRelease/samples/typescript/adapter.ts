// A scrollproof adapter: it passes requests to your library and reads values back.
// Keep scroll logic out of it, or the verdict will be about this file.
import type { Reply, Request, SubjectInfo } from 'scrollproof';
import { BAR_WIDTH, MIN_THUMB, ToyView } from './toyView.js';

// Declare only what your library does. What needs more is reported as unsupported.
const info: SubjectInfo = {
  protocol: 1,
  name: 'my-toolkit',
  version: '0.0.0',
  kinds: ['view'],
  capabilities: ['vertical', 'clamping', 'proportional', 'pointer', 'wheel', 'wheel-fractions'],
  metrics: { unit: 'pixel', tolerance: 1, minThumb: MIN_THUMB },
};

let view = new ToyView();
let pointer = { x: 0, y: 0 };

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

function perform(request: Request): Reply {
  const [a = 0, b = 0, , contentHeight = 0] = 'args' in request ? request.args.map(Number) : [];
  switch (request.op === 'call' ? request.method : request.op) {
    case 'hello':
      return { value: info };
    case 'get':
      return { value: readState() };
    case 'reset':
      view = new ToyView();
      break;
    case 'new':
      view.resize(a, b, contentHeight);
      break;
    case 'setSize':
      view.resize(a, b, view.contentHeight);
      break;
    case 'setContentSize':
      view.resize(view.width, view.height, b);
      break;
    case 'scrollTo':
      view.scrollTo(b);
      break;
    case 'tick':
      // Advance your library's clock here, by 50 ms for each of request.frames.
      break;
    default:
      return sendInput(request);
  }
  return {};
}

function sendInput(request: Request): Reply {
  switch (request.op) {
    case 'move':
      pointer = request;
      view.mouseMove(pointer.y);
      break;
    case 'press':
      if (request.button === 'left') view.mouseDown(pointer.x, pointer.y);
      break;
    case 'release':
      if (request.button === 'left') view.mouseUp();
      break;
    case 'wheel':
      view.wheel(pointer.x, pointer.y, request.notches);
      break;
    default:
      return { unsupported: `no "${request.op}"` };
  }
  return {};
}

export default function handle(request: Request): Reply {
  try {
    return perform(request);
  } catch (error) {
    // "threw" is charged to the library; "error" is the adapter's own fault.
    const thrower = error instanceof Error ? /^\s+at .*/m.exec(error.stack ?? '')?.[0] : undefined;
    const isOurs = !(error instanceof Error) || /[\\/]adapter\.ts:/.test(thrower ?? '');
    return isOurs ? { error: String(error) } : { threw: error.name, message: error.message };
  }
}
