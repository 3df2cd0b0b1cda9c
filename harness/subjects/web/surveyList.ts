import type { PageRow } from '../../browser/Agent.js';
import type { Controls } from './Controls.js';

/** What the list in an area was found to be. */
export interface FoundList {
  /** It keeps room for rows that it has not mounted. */
  readonly isVirtual: boolean;
  readonly hasHeaders: boolean;
}

/** Viewports of room with no row in it. Where no other rows ever come, less may be left empty on purpose. */
const SPARE = { withOtherRows: 2, withNone: 5 };

const LOADING_FRAMES = 50;

/** `null` where the area's content is not rows. */
export async function surveyList(controls: Controls): Promise<FoundList | null> {
  const { tab } = controls;
  const [[x, y], [, max], [, , , height]] = [
    controls.reading.state.offset,
    controls.reading.state.maxOffset,
    controls.reading.state.viewport,
  ];
  const sort = max < height / 2 ? null : await tab.ask('findRows');
  if (!sort) return null;
  await tab.ask('watchRows', true);
  const looks = [];
  for (const offset of [0, Math.round(max * 0.55)]) {
    await controls.scrollTo(x, offset);
    // Rows may have to be fetched.
    if (controls.reading.list?.rows.every(({ placeholder }) => placeholder))
      await controls.tick(LOADING_FRAMES);
    looks.push({
      ...controls.reading.list,
      offset: controls.on('vertical').offset,
      reach: await tab.ask('reachOfRows'),
    });
  }
  await tab.ask('watchRows', false);
  const [first, second] = looks;
  const reach = first?.reach ?? 0;
  const spare = (first?.span?.[3] ?? 0) - reach;
  const hasOtherRows = second?.rows?.some(
    ({ key, placeholder }) => placeholder !== true && !first?.rows?.some((row) => row.key === key),
  );
  const isVirtual = hasOtherRows
    ? spare > SPARE.withOtherRows * height
    : spare > Math.max(SPARE.withNone * height, 3 * reach) && reach >= height / 2;
  await controls.scrollTo(x, y);
  if (!isVirtual || !first || !second || !countsRows(first, second))
    await tab.ask('dropRowNumbers');
  if (sort === 'paragraphs' && !isVirtual) return null;
  return {
    isVirtual,
    hasHeaders: looks.some(
      ({ headers = [], rows = [] }) => headers.length > 0 || rows.some(({ pinned }) => pinned),
    ),
  };
}

interface Look {
  readonly offset: number;
  readonly rows?: readonly PageRow[];
}

/** Between two far places, an index changes by about as many as the rows that lie between. An hour or a price does not. */
function countsRows(first: Look, second: Look): boolean {
  const [near = [], far = []] = [first, second].map(({ rows = [] }) =>
    rows.filter(({ number }) => number !== undefined),
  );
  const [top, bottom, other] = [near[0], near.at(-1), far[0]];
  if (!top || !bottom || top === bottom || !other) return false;
  const pitch = (bottom.rectangle[1] - top.rectangle[1]) / (near.length - 1);
  const ratio =
    (Math.abs((other.number ?? 0) - (top.number ?? 0)) * pitch) / (second.offset - first.offset);
  // Rows further on may be higher or lower, and their heights only estimates.
  return ratio > 1 / 3 && ratio < 3;
}
