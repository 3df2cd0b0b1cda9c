import type { ViewState } from '../../../core/view/View.js';
import type { WatchPort } from '../../../harness/play/Watcher.js';
import type { Action } from '../../view/watch/Moment.js';
import { ViewWatcher } from '../../view/watch/ViewWatcher.js';
import { asView, EVEN_ROW } from '../habits/asView.js';
import type { ListHabits } from '../habits/ListHabits.js';
import { viewOf } from '../listState.js';
import { nearestShift } from './Frame.js';
import type { Frame } from './Frame.js';
import type { ListMoment } from './ListMoment.js';
import { lawsOfOffsets, lawsOfRows } from './viewLaws.js';
import type { Footing } from './viewLaws.js';

const VIEW_METHODS: Readonly<Record<string, string>> = { revealRow: 'reveal', focusRow: 'focus' };

/** Holds a list to the laws of a view: once by its own offsets, and once by where its rows truly are. */
export class AsAView {
  private readonly footing: Footing = {
    isSteady: true,
    hasUnevenSteps: false,
    isPlaced: false,
    follows: false,
  };
  private readonly byOffsets: ViewWatcher;
  private readonly byRows: ViewWatcher;
  private moment: ListMoment | undefined;
  private isInGesture = false;

  constructor(port: WatchPort, { view }: ListHabits) {
    const own = { ...port, link: asView(port.link) };
    const observe = (see: (frame: Frame) => ViewState) => (names: readonly string[]) =>
      Promise.resolve({
        paths: names.map(() => this.moment?.frames.map(see) ?? []),
        isRestless: false,
      });
    const fromTheTop = { ...view, axes: { ...view.axes, Y: { ...view.axes.Y, mirrored: false } } };
    this.byOffsets = new ViewWatcher(
      own,
      view,
      lawsOfOffsets(this.footing),
      observe(({ state }) => viewOf(state)),
    );
    this.byRows = new ViewWatcher(own, fromTheTop, lawsOfRows(this.footing), observe(trueViewOf));
  }

  /** `moment` is absent while the list is hidden, and for a call that is not waited for. */
  async hear(action: Action, moment: ListMoment | undefined): Promise<void> {
    if (moment) this.noteFooting(moment);
    this.moment = moment;
    const translated: Action =
      action.op === 'new'
        ? { ...action, kind: 'view', args: action.args.slice(0, 2) }
        : action.op === 'call'
          ? { ...action, method: VIEW_METHODS[action.method] ?? action.method }
          : action;
    await this.byOffsets.after(translated);
    await this.byRows.after(translated);
  }

  private noteFooting({
    action,
    before,
    frames,
    now,
    isBusy,
    habits,
    options,
    slack,
    length,
  }: ListMoment): void {
    const { footing } = this;
    const { grid, inputGrid } = habits.view.axes.Y;
    const moved = before ? now.offset - before.offset : 0;
    const isSteady =
      before !== undefined &&
      frames.every(({ maxOffset }) => maxOffset === before.maxOffset) &&
      Math.abs((nearestShift(before, now, moved) ?? moved) - moved) <= slack;
    const goesOn =
      this.isInGesture || (action.op === 'wheel' && this.moment?.action.op === 'wheel');
    footing.isSteady = isSteady && (footing.isSteady || !goesOn);
    footing.hasUnevenSteps =
      (grid + inputGrid > 0 || options.headerEvery !== undefined) &&
      now.rows?.heights().some((each) => each !== length(EVEN_ROW)) === true;
    footing.isPlaced = before?.position !== undefined && now.position !== undefined;
    footing.follows = options.follows === true;
    this.isInGesture = isBusy;
  }
}

function trueViewOf({ state, position, trueRange, offset, maxOffset }: Frame): ViewState {
  // Rows of fractional heights add up to within a pixel of an end.
  const near = (end: number, isThere: boolean): number | undefined =>
    isThere && Math.abs((position ?? end) - end) <= 1 ? end : undefined;
  const y = near(0, offset <= 0) ?? near(trueRange, offset >= maxOffset) ?? position ?? offset;
  return viewOf({
    ...state,
    offset: { ...state.offset, y },
    maxOffset: { ...state.maxOffset, y: trueRange },
  });
}
