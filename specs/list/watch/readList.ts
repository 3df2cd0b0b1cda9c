import { Problem } from '../../../harness/base/errors/Problem.js';
import { parseAs } from '../../../harness/base/values/ValueType.js';
import type { Link } from '../../../harness/play/Link.js';
import { checkSaid } from '../../../harness/subjects/Subject.js';
import { listState } from '../listState.js';
import type { SeenRow, SeenState } from '../listState.js';

/** An easing may never quite arrive. */
const STILL = 0.01;

export async function readList(link: Link, name: string): Promise<SeenState> {
  const value = await link.demand({ op: 'get', target: name, property: 'state' });
  return checkSaid(`get ${name}.state`, () => {
    const state = parseAs(listState, value);
    if (link.has('virtual') && state.mounted === undefined)
      throw new Problem('"mounted" is missing, which the capability "virtual" promises.');
    return state;
  });
}

/** The rows of which more than a sliver is in the viewport, from the top down. */
export function showingIn({ rows, viewport }: SeenState): SeenRow[] {
  return rows
    .filter(
      ({ rectangle: { y, height } }) =>
        y + height > viewport.y + 0.5 && y < viewport.y + viewport.height - 0.5,
    )
    .toSorted((a, b) => a.rectangle.y - b.rectangle.y);
}

export function looksAlike(a: SeenState, b: SeenState): boolean {
  const [first = [], second = []] = [a, b].map((state) => [
    state.offset.x,
    state.offset.y,
    state.maxOffset.y,
    ...showingIn(state).flatMap(({ key, rectangle, placeholder }) => [
      key,
      rectangle.y,
      rectangle.height,
      Number(placeholder === true),
    ]),
  ]);
  return (
    first.length === second.length &&
    first.every((value, at) => !(Math.abs(value - (second[at] ?? 0)) > STILL))
  );
}
