import { ToolkitError } from '../../../core/errors.js';
import type { ListOptions } from '../../../core/list/List.js';
import type { DisplayList } from '../../../core/paint/DisplayList.js';
import type { Button } from '../../../core/screen/Gesture.js';
import type { Point } from '../../../core/shapes.js';
import type { Value } from '../../../harness/base/values/Value.js';
import { NO_OBJECTS } from '../../../harness/base/values/ValueType.js';
import { said } from '../../../harness/play/sentences.js';
import { NotShown, Unsupported } from '../../../harness/play/stops.js';
import type { Verdicts, Watcher, WatchPort } from '../../../harness/play/Watcher.js';
import { PIXELS_PER_CELL } from '../../../harness/scenario/inCells.js';
import { followPath, typedObject } from '../../../harness/scenario/kinds/followPath.js';
import type { CallRequest, NewRequest } from '../../../harness/subjects/protocol/messages.js';
import { isOnPage } from '../../view/found/onPage.js';
import type { Action, Place } from '../../view/watch/Moment.js';
import { placeOf } from '../../view/watch/placeOf.js';
import { drawList } from '../drawList.js';
import { describeListHabits } from '../habits/ListHabits.js';
import type { ListHabits } from '../habits/ListHabits.js';
import { holeIn, openEdgeIn } from '../laws/blanks.js';
import type { RowEdit, Rows } from '../Rows.js';
import { admitRequest, madeFrom } from './admitRequest.js';
import { AsAView } from './AsAView.js';
import { frameOf } from './Frame.js';
import type { Frame } from './Frame.js';
import { ListJudge } from './ListJudge.js';
import { newMemory, remember } from './ListMoment.js';
import type { ListMoment } from './ListMoment.js';
import { watchFrames } from './watchFrames.js';

/** Frames to wait for rows that are not there yet: three seconds. */
const LOADING_FRAMES = 60;
/** A list may go on aiming at a row for a while, though nothing moves. */
const REVEAL_FRAMES = 8;
/** A click on a row may reveal it only once a double click is ruled out, as in Qt. */
const CLICK_FRAMES = 12;

/** Watches the one list of a scenario frame by frame, and has it judged as a list and as a view. */
export class ListWatcher implements Watcher {
  private readonly judge: ListJudge;
  private readonly asAView: AsAView | undefined;
  private readonly memory = newMemory();
  private readonly buttons = new Set<Button>();
  private name: string | undefined;
  private rows: Rows | undefined;
  private options: Partial<ListOptions> = {};
  private pointer: Point | null = null;
  private grip: Place | null = null;
  private isTouched = false;
  private isHidden = false;
  private wasUnseen = false;
  private latest: ListMoment | undefined;
  /** A law of rows was broken at this step, so what the laws of a view make of it is only an effect. */
  private isBroken = false;

  constructor(
    private readonly port: WatchPort,
    private readonly habits: ListHabits,
  ) {
    const { verdicts, link } = port;
    this.judge = new ListJudge(verdicts);
    if (isOnPage(link)) return;
    verdicts.chose('list.habits', describeListHabits(habits));
    const ofView: Verdicts = {
      report: (finding) => (this.isBroken ? undefined : verdicts.report(finding)),
      applied(clause, where) {
        verdicts.applied(clause, where);
        verdicts.applied('list.is-a-view', where);
      },
      chose: (clause, policy) => verdicts.chose(clause, policy),
      excuse() {},
    };
    this.asAView = new AsAView({ ...port, verdicts: ofView }, habits);
  }

  has(name: string): boolean {
    return name === this.name;
  }

  read(path: string): Value {
    const [, property] = path.split('.');
    if (property === 'horizontal') this.port.link.require(property);
    const list = typedObject({ getState: () => this.latest?.now.state }, 'list');
    try {
      const { value, type } = followPath(list, path, this.port.kinds);
      return type.encode(value, { ...NO_OBJECTS, nameOf: () => null });
    } catch (error) {
      if (!(error instanceof ToolkitError)) throw error;
      throw new NotShown(
        said('unreadable', { path, reason: error.message.replace(/null$/, 'not shown') }),
        { path },
      );
    }
  }

  admit(request: NewRequest | CallRequest): void {
    if (request.op === 'new' ? request.kind !== 'list' : request.target !== this.name) return;
    if (request.op === 'new' && this.name !== undefined)
      throw new Unsupported('a scenario has one list');
    const isFound = request.op === 'new' ? request.args.length === 0 : !this.rows;
    const method = request.op === 'new' ? 'new' : request.method;
    if (method === 'restorePlace' && !this.memory.wasSaved)
      throw new Unsupported('asks what no list takes: no place is saved');
    admitRequest(
      this.port.link,
      method,
      request.args,
      isFound ? undefined : (this.rows ?? madeFrom(request.args).rows),
    );
  }

  async after(action: Action): Promise<void> {
    const isOwn =
      action.op === 'new'
        ? action.kind === 'list'
        : action.op !== 'call' || action.target === this.name;
    if (!isOwn || (this.name === undefined && action.op !== 'new')) return;
    const edit = this.note(action);
    const isUnseen = this.isHidden || (action.op === 'call' && action.wait === false);
    const moment = isUnseen ? undefined : await this.watch(action, edit);
    this.wasUnseen = isUnseen;
    if (action.op === 'release' && action.button === 'left') this.grip = null;
    if (moment) {
      this.latest = moment;
      this.isBroken = !this.judge.hear(moment, this.name ?? '');
      remember(moment);
    }
    await this.asAView?.hear(action, moment);
  }

  sketch(): DisplayList {
    return drawList(this.latest, this.judge.takeLatestBreach());
  }

  private note(action: Action): RowEdit | undefined {
    if (action.op === 'new') {
      this.name = action.as;
      ({ rows: this.rows, options: this.options } = madeFrom(action.args));
    }
    if (action.op === 'move') this.pointer = { x: action.x, y: action.y };
    if (action.op === 'touch') this.isTouched = action.phase !== 'up';
    if (action.op === 'release') this.buttons.delete(action.button);
    if (action.op === 'press') {
      const { pointer, latest } = this;
      const context = { habits: this.habits.view, metrics: this.port.link.info.metrics };
      const isAlone = this.buttons.add(action.button).size === 1 && action.button === 'left';
      this.grip = isAlone && pointer && latest ? placeOf(pointer, latest.now.state, context) : null;
    }
    if (action.op !== 'call') return undefined;
    if (action.method === 'setVisible') this.isHidden = action.args[0] === false;
    const change = this.rows?.after(action.method, action.args);
    if (typeof change !== 'object') return undefined;
    this.rows = change.rows;
    return change.edit;
  }

  private async watch(action: Action, edit: RowEdit | undefined): Promise<ListMoment> {
    const { link } = this.port;
    const { rows, options, habits, memory, pointer, grip } = this;
    const { unit, tolerance = 1 } = link.info.metrics;
    const slack = unit === 'cell' ? 0.5 : tolerance + 0.5;
    const isBusy = this.buttons.size > 0 || this.isTouched;
    // Time would make a held arrow or track repeat, and slow a finger.
    const isCutShort = action.op === 'touch' && action.wait === false;
    const mayWait =
      !isCutShort &&
      !this.isTouched &&
      (!isBusy || (grip?.region === 'thumb' && this.buttons.size === 1));
    const patienceFor = (frame: Frame): number => {
      if (!mayWait || action.op === 'tick') return 0;
      const isLoading = rows
        ? (holeIn(frame, habits, slack, options.headerEvery) ??
          frame.flow.find((row) => row.placeholder && row.bottom > 0 && row.top < frame.height))
        : link.has('virtual') &&
          frame.offset > 0 &&
          (frame.offset < frame.maxOffset - frame.height || frame.showing.length === 0) &&
          openEdgeIn(frame, 4);
      if (isLoading && !this.judge.hasReported())
        return rows || frame.showing.length === 0 ? LOADING_FRAMES : habits.framesToRest * 5;
      const isAsBefore = action.op === 'move' && !isBusy;
      const isReveal = action.op === 'call' && action.method === 'revealRow';
      const isClick = action.op === 'release' && grip?.region === 'content' && link.has('focus');
      const least = isReveal ? REVEAL_FRAMES : isClick ? CLICK_FRAMES : 0;
      return !rows || isAsBefore
        ? 0
        : Math.max(least, habits.framesToRest, habits.view.framesToRest);
    };
    const watched = await watchFrames(
      link,
      this.name ?? '',
      (state) => frameOf(state, rows, options, habits),
      patienceFor,
    );
    const before = this.wasUnseen ? undefined : this.latest?.now;
    const wasAtRest = this.latest?.isAtRest === true;
    return {
      ...watched,
      action,
      method: action.op === 'new' ? 'new' : action.op === 'call' ? action.method : null,
      edit,
      before,
      wasAtRest,
      isAtRest: mayWait && !watched.isRestless && (action.op !== 'tick' || wasAtRest),
      isBusy,
      pointer,
      grip,
      options,
      habits,
      has: (capability) => link.has(capability),
      slack,
      length: (pixels) => (unit === 'cell' ? pixels / PIXELS_PER_CELL : pixels),
      memory,
    };
  }
}
