import type { Value } from '../../../harness/base/values/Value.js';
import type { Link } from '../../../harness/play/Link.js';
import { StepFailed, Unsupported } from '../../../harness/play/stops.js';
import { PIXELS_PER_CELL } from '../../../harness/scenario/inCells.js';
import { DEFAULT_SCREEN } from '../../../harness/scenario/Scenario.js';
import type { Request } from '../../../harness/subjects/protocol/messages.js';
import { isOnPage } from '../../view/found/onPage.js';
import { learnHabits } from '../../view/habits/learnHabits.js';
import type { SeenRow, SeenState } from '../listState.js';
import { looksAlike, readList, showingIn } from '../watch/readList.js';
import { asView } from './asView.js';
import type { ListHabits } from './ListHabits.js';

const COUNT = 200;
/** Pixels. More than these is no gap, padding or margin, but a row that is missing or misplaced. */
const [MOST_GAP, MOST_TRIM, MOST_PADDING, MOST_MARGIN] = [32, 4, 120, 50];
/** What moves after more still frames than this has jumped. */
const LONGEST_PAUSE = 4;
const MOST_FRAMES = 60;

/** Works one list with no law watching. */
class ListProbe {
  state!: SeenState;

  constructor(
    readonly link: Link,
    readonly habits: ListHabits,
  ) {}

  length(pixels: number): number {
    return this.link.info.metrics.unit === 'cell' ? Math.round(pixels / PIXELS_PER_CELL) : pixels;
  }

  async open(heights: readonly number[], estimate = heights[0] ?? 0): Promise<void> {
    const size = [240, 200].map((side) => this.length(side));
    const args = [
      ...size,
      COUNT,
      heights.map((each) => this.length(each)),
      { estimate: this.length(estimate) },
    ];
    if (!(await this.link.isCarriedOut({ op: 'reset', screen: DEFAULT_SCREEN })))
      throw new Unsupported();
    await this.send({ op: 'new', kind: 'list', as: 'v', args });
  }

  call(method: string, ...args: Value[]): Promise<void> {
    return this.send({ op: 'call', target: 'v', method, args });
  }

  /** To a share of the range, from the top. */
  scrollTo(share: number): Promise<void> {
    const fromTop = this.habits.view.axes.Y.mirrored ? 1 - share : share;
    return this.call('scrollTo', 0, Math.round(fromTop * this.state.maxOffset.y));
  }

  /** From the viewport's top. */
  topOf(key: number): number {
    const row = this.state.rows.find((each) => each.key === key && !each.placeholder);
    return (row?.rectangle.y ?? NaN) - this.state.viewport.y;
  }

  showing(): SeenRow[] {
    return showingIn(this.state);
  }

  /** Waits for rest, and notes the longest pause on the way. */
  private async send(request: Request): Promise<void> {
    const { link, habits } = this;
    if (!(await link.isCarriedOut(request))) throw new Unsupported();
    this.state = await readList(link, 'v');
    const isLoading = (): boolean =>
      this.showing().length === 0 || this.showing().some((row) => row.placeholder);
    for (
      let frame = 0, still = 0;
      frame < MOST_FRAMES && (still <= LONGEST_PAUSE || isLoading());
      frame++
    ) {
      const [before, wasLoading] = [this.state, isLoading()];
      await link.demand({ op: 'tick', frames: 1 });
      this.state = await readList(link, 'v');
      if (looksAlike(before, this.state)) still++;
      else
        [habits.framesToRest, still] = [
          Math.max(habits.framesToRest, wasLoading ? 0 : still + 1),
          0,
        ];
    }
  }
}

/** What is the same with rows of two heights is no mistake in counting rows. */
async function probeSpacing(probe: ListProbe): Promise<void> {
  const seen: number[][] = [];
  for (const height of [20, 50]) {
    await probe.open([height]);
    await probe.scrollTo(0);
    const own = probe.showing()[0]?.rectangle.height ?? NaN;
    const [trim, gap, before] = [
      own - probe.length(height),
      probe.topOf(1) - probe.topOf(0) - own,
      probe.topOf(0),
    ];
    for (const share of [1, 1]) await probe.scrollTo(share);
    seen.push([trim, gap, before, probe.state.viewport.height - probe.topOf(COUNT - 1) - own]);
  }
  const [trim = 0, gap = 0, paddingBefore = 0, paddingAfter = 0] = [
    MOST_TRIM,
    MOST_GAP,
    MOST_PADDING,
    MOST_PADDING,
  ].map((most, at) => {
    const [first = NaN, second = NaN] = seen.map((each) => each[at]);
    return Math.abs(first - second) < 1 && first >= 0.5 && first <= probe.length(most) ? first : 0;
  });
  Object.assign(probe.habits, { trim, gap, paddingBefore, paddingAfter });
}

async function probeMounting(probe: ListProbe): Promise<void> {
  await probe.open([20]);
  await probe.scrollTo(0.5);
  probe.habits.mounted = probe.state.mounted ?? 0;
  // Only for the pauses that measuring brings.
  await probe.open([50, 30], 20);
  for (const share of [0.5, 0.49]) await probe.scrollTo(share);
  if (probe.link.has('reveal')) await probe.call('revealRow', COUNT - 20, 'nearest');
}

async function probeRevealMargin(probe: ListProbe): Promise<void> {
  if (!probe.link.has('reveal')) return;
  await probe.open([20]);
  await probe.scrollTo(0);
  await probe.call('revealRow', 120, 'nearest');
  const after =
    probe.state.viewport.height - probe.topOf(120) - probe.length(20) - probe.habits.trim;
  await probe.call('revealRow', 40, 'nearest');
  const margin = Math.max(after, probe.topOf(40));
  // A row's gap may be counted with it, on one side.
  const isEven = Math.abs(after - probe.topOf(40)) <= probe.habits.gap + 1;
  if (isEven && margin >= 1 && margin <= probe.length(MOST_MARGIN))
    probe.habits.revealMargin = margin;
}

/** Each sort of change, at the very top, far above the viewport and just above it. */
async function probeAnchoring(probe: ListProbe): Promise<void> {
  const changes: Record<string, (index: number) => Promise<void>> = {
    insert: (index) => probe.call('insertRows', index, 1, [probe.length(20)]),
    remove: (index) => probe.call('removeRows', index, 1),
    resize: (index) => probe.call('resizeRow', index, probe.length(50)),
  };
  for (const [sort, change] of Object.entries(changes)) {
    const keeps: boolean[] = [];
    for (const place of ['first', 'far', 'near']) {
      await probe.open([20]);
      await probe.scrollTo(0.5);
      const { key } = probe.showing()[0] ?? { key: NaN };
      const top = probe.topOf(key);
      await change({ first: 0, far: 5 }[place] ?? Math.max(0, key - 1 || 0));
      keeps.push(Math.abs(probe.topOf(key) - top) < 1);
    }
    if (keeps.every(Boolean)) probe.habits.anchors.add(sort);
    else if (keeps[0] && sort !== 'resize') probe.habits.anchors.add(`${sort} at the start`);
  }
}

/** Fills in `habits`. A probe that cannot be played teaches nothing. */
export async function learnListHabits(link: Link, habits: ListHabits): Promise<void> {
  // A page's area is probed as a view already, and its list has no rows to be given.
  if (isOnPage(link)) return;
  await learnHabits(asView(link), habits.view);
  // A list's content is taken to be as long as its range says, with its padding in it.
  for (const axis of Object.values(habits.view.axes))
    Object.assign(axis, { padding: 0, paddingBefore: 0 });
  const probe = new ListProbe(link, habits);
  for (const each of [probeSpacing, probeMounting, probeRevealMargin, probeAnchoring]) {
    await each(probe).catch((error: unknown) => {
      if (!(error instanceof Unsupported || error instanceof StepFailed)) throw error;
    });
  }
}
