import { NO_OBJECTS } from '../../../harness/base/values/ValueType.js';
import { Link } from '../../../harness/play/Link.js';
import { PIXELS_PER_CELL } from '../../../harness/scenario/inCells.js';
import type { Reply, Request } from '../../../harness/subjects/protocol/messages.js';
import { viewState } from '../../view/viewState.js';
import { viewOf } from '../listState.js';
import { readList } from '../watch/readList.js';

/** Pixels. The height of the rows that stand for a view's content. */
export const EVEN_ROW = 20;
/** A list may measure and mount its rows this late. */
const SETTLE: Request = { op: 'tick', frames: 2 };

/** A subject may have these for its plain views, but a list has no such thing. */
const VIEW_ONLY = new Set(
  'content presses hover changes progress nesting reflow bar-policy replace-content moving reveal reveal-aligned focus'.split(
    ' ',
  ),
);

/** The subject as one of the kind `view`, for the probes and the laws of that: content is rows that are all alike. */
export function asView(link: Link): Link {
  const row = link.info.metrics.unit === 'cell' ? EVEN_ROW / PIXELS_PER_CELL : EVEN_ROW;
  const rowsFor = (length: unknown): number => Math.ceil(Number(length) / row);
  let [width, count] = [0, 0];
  const settled = async (request: Request): Promise<Reply> => {
    const reply = await link.attempt(request);
    await link.demand(SETTLE);
    return reply;
  };
  const send = async (request: Request): Promise<Reply> => {
    if (request.op === 'get')
      return { value: viewState.encode(viewOf(await readList(link, request.target)), NO_OBJECTS) };
    if (request.op === 'new' && request.args.length === 0)
      return link.attempt({ ...request, kind: 'list' });
    if (request.op === 'new') {
      const [wide = 0, high = 0, contentWidth = 0, contentHeight] = request.args.map(Number);
      [width, count] = [contentWidth, rowsFor(contentHeight)];
      const options = { estimate: row, ...(contentWidth > wide && { contentWidth }) };
      return settled({ ...request, kind: 'list', args: [wide, high, count, [row], options] });
    }
    if (request.op !== 'call' || request.method !== 'setContentSize') return link.attempt(request);
    if (request.args[0] !== width) return { unsupported: 'rows keep their width' };
    const had = count;
    count = rowsFor(request.args[1]);
    return settled(
      count >= had
        ? { ...request, method: 'insertRows', args: [had, count - had, [row]] }
        : { ...request, method: 'removeRows', args: [count, had - count] },
    );
  };
  return new Link(
    { send },
    { ...link.info, capabilities: link.info.capabilities.filter((each) => !VIEW_ONLY.has(each)) },
  );
}
