import { ToolkitError } from '../../../core/errors.js';
import type { DisplayList } from '../../../core/paint/DisplayList.js';
import type { Button } from '../../../core/screen/Gesture.js';
import { contains } from '../../../core/shapes.js';
import type { Point } from '../../../core/shapes.js';
import type { Value } from '../../../harness/base/values/Value.js';
import { NO_OBJECTS } from '../../../harness/base/values/ValueType.js';
import { said } from '../../../harness/play/sentences.js';
import { NotShown, Unsupported } from '../../../harness/play/stops.js';
import type { Watcher, WatchPort } from '../../../harness/play/Watcher.js';
import { followPath, typedObject } from '../../../harness/scenario/kinds/followPath.js';
import type { CallRequest, NewRequest } from '../../../harness/subjects/protocol/messages.js';
import { CAPABILITY_OF_METHOD } from '../capabilities.js';
import { drawSchematic } from '../drawSchematic.js';
import { isOnPage, ON_PAGE } from '../found/onPage.js';
import { describeHabits } from '../habits/describeHabits.js';
import type { Habits } from '../habits/Habits.js';
import type { ViewLaw } from '../laws/law.js';
import { FIELD_OF_CAPABILITY } from '../viewState.js';
import { Judge } from './Judge.js';
import type { Action, Finger, Moment, Place, Surroundings } from './Moment.js';
import { nextFinger } from './nextFinger.js';
import { observeViews } from './observeViews.js';
import type { Observe } from './observeViews.js';
import { boundsOf, edgeMargin, placeOf, UNSURE } from './placeOf.js';
import { hasNegativeSize, normalise } from './readState.js';
import { hasScrolled } from './tickToRest.js';
import { WatchedView } from './WatchedView.js';

const CAPABILITY_OF_PROPERTY = new Map<string, string>([
  ['horizontal', 'horizontal'],
  ['vertical', 'vertical'],
  ...['width', 'height', 'contentWidth', 'contentHeight'].map((name) => [name, ON_PAGE] as const),
  ...Object.entries(FIELD_OF_CAPABILITY).map(([capability, field]) => [field, capability] as const),
]);

const TAKES_CONTENT = new Set(['new', 'setContentSize', 'replaceContent']);

/** A fling or a reveal may be animated in a view whose other input is not. */
const FRAMES_TO_START = 3;

/** Reads every view after every request, lets it come to rest, and has it judged. */
export class ViewWatcher implements Watcher {
  private readonly views = new Map<string, WatchedView>();
  private readonly buttons = new Set<Button>();
  private readonly judge: Judge;
  private pointer: Point | null = null;
  private finger: Finger | null = null;
  private readonly observe: Observe;
  private readonly tellsSizes: boolean;
  /** The latest call was not waited for. */
  private isUnseen = false;
  private wasPressed = false;
  private mayAutoscroll = false;
  private wheelOwner: WatchedView | undefined;
  private latest: Moment[] = [];

  constructor(
    private readonly port: WatchPort,
    private readonly habits: Habits,
    laws: readonly ViewLaw[],
    /** For what is seen as a view, and is none. Its states give their `contentSize`. */
    observe?: Observe,
  ) {
    this.observe = observe ?? observeViews(port.link);
    this.tellsSizes = observe !== undefined || isOnPage(port.link);
    this.judge = new Judge(laws, port.verdicts, observe ? 'list' : 'view');
    const unusual = describeHabits(habits, isOnPage(port.link));
    port.verdicts.chose('view.habits', unusual.join('; ') || 'plain');
    if (unusual.length > 0) port.verdicts.excuse();
  }

  has(name: string): boolean {
    return this.views.has(name);
  }

  read(path: string): Value {
    const [name = '', property = ''] = path.split('.');
    const needed = CAPABILITY_OF_PROPERTY.get(property);
    if (needed) this.port.link.require(needed);
    const view = typedObject({ getState: () => this.views.get(name)?.raw }, 'view');
    try {
      const { value, type } = followPath(view, path, this.port.kinds);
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
    if (request.op === 'new' ? request.kind !== 'view' : !this.views.has(request.target)) return;
    const method = request.op === 'new' ? 'new' : request.method;
    const { link } = this.port;
    const { maxContent = Infinity, minWidth = 0, minHeight = 0 } = link.info.metrics;
    const numbers = request.args.filter((each) => typeof each === 'number');
    const needed = CAPABILITY_OF_METHOD.get(method);
    if (needed) link.require(needed);
    if (method === 'reveal' && request.args[4] !== 'nearest') link.require('reveal-aligned');
    if (method === 'new' && numbers.length === 0) link.require(ON_PAGE);
    if (request.op === 'new' && request.in !== undefined) link.require('nesting');
    if (needed !== 'reflow' && !numbers.every(Number.isInteger)) link.require('fractional-sizes');
    if (TAKES_CONTENT.has(method) && numbers.slice(-2).some((length) => length > maxContent))
      throw new Unsupported(`needs content longer than its maxContent of ${maxContent}`);
    const [width = 0, height = 0] = numbers;
    if ((method === 'new' || method === 'setSize') && (width < minWidth || height < minHeight))
      throw new Unsupported(`needs a view smaller than its smallest, ${minWidth}×${minHeight}`);
  }

  async after(action: Action): Promise<void> {
    const from = this.pointer;
    this.note(action);
    if (action.op === 'call' && action.wait === false) {
      for (const view of this.views.values()) view.state = undefined;
      this.isUnseen = true;
      return;
    }
    // Input is judged by the change that it makes, and what it began with is not known.
    const isJudged = !this.isUnseen || action.op === 'call';
    this.isUnseen = false;
    const shown = [...this.views.values()].filter((view) => !view.isOff && !view.outer?.isOff);
    const places = shown.map((view) => this.placeIn(view, action));
    const isOnlyButton = this.buttons.size === 1;
    if (action.op === 'press' && action.button === 'middle')
      this.mayAutoscroll = this.habits.autoscrolls;
    const { paths, isRestless } = await this.observe(
      shown.map(({ name }) => name),
      this.framesToWait(action, shown, places),
    );
    const around: Surroundings = {
      habits: this.habits,
      metrics: this.port.link.info.metrics,
      has: (capability) => this.port.link.has(capability),
      pointer: this.pointer,
      pointerWas: from,
      isBusy: this.buttons.size > 0 || this.mayAutoscroll || action.op === 'release',
      isAnyButtonDown: this.buttons.size > 0,
      isRestless,
      wasPressed: (this.wasPressed ||= action.op === 'press'),
      isAlone: this.views.size === 1,
      finger: this.finger,
    };
    if (action.op === 'touch' && action.phase === 'up') this.finger = null;
    const sights = shown.flatMap((view, at) => {
      view.raw = paths[at]?.at(-1);
      if (paths[at]?.some(hasNegativeSize)) this.port.verdicts.excuse();
      const path = paths[at]?.map((state) => normalise(state, this.habits)) ?? [];
      const [atOnce, state, place] = [path[0], path.at(-1), places[at]];
      return state && atOnce && place
        ? [{ view, state, atOnce, path, place, before: view.state ?? state }]
        : [];
    });
    const pair = this.views.size === 2 ? sights : [];
    this.latest = sights.map(({ view, state, atOnce, path, place }) => {
      const inner = pair.find((each) => each.view.outer === view) ?? null;
      const outer = pair.find((each) => each.view === view.outer) ?? null;
      const hasWheel = (this.wheelOwner ?? view) === view;
      return view.advance(
        { state, atOnce, path, place, action, inner, outer, hasWheel },
        around,
        isOnlyButton,
      );
    });
    if (action.op === 'wheel')
      this.wheelOwner ??= sights.find(({ before, state }) => hasScrolled(before, state))?.view;
    if (!isJudged) return;
    this.judge.hear(
      this.latest,
      sights.map(({ view }) => view.name),
    );
  }

  sketch(): DisplayList {
    return drawSchematic(this.latest, this.judge.takeLatestBreach());
  }

  private note(action: Action): void {
    if (action.op === 'new' && action.kind === 'view') {
      const name = action.as ?? '';
      this.views.set(
        name,
        new WatchedView(name, this.views.get(action.in ?? ''), action.args, this.tellsSizes),
      );
    }
    if (action.op === 'call') this.views.get(action.target)?.noteCall(action.method, action.args);
    this.finger = nextFinger(this.finger, action);
    if (action.op === 'move') this.pointer = { x: action.x, y: action.y };
    if (action.op === 'press') this.buttons.add(action.button);
    if (action.op === 'release') this.buttons.delete(action.button);
  }

  /** Time would make a held arrow or track repeat, and slow a finger, so those are judged at their release. */
  private framesToWait(
    action: Action,
    views: readonly WatchedView[],
    places: readonly Place[],
  ): number | null {
    const isOnThumb = (view: WatchedView, at: number): boolean =>
      (action.op === 'press' ? places[at] : view.hold?.place)?.region === 'thumb';
    const isLift = action.op === 'touch' && action.phase === 'up' && action.wait !== false;
    const mayTick =
      this.buttons.size === 0 ||
      (this.buttons.size === 1 && this.buttons.has('left') && views.some(isOnThumb));
    if (action.op === 'tick' || !mayTick || this.mayAutoscroll || (this.finger && !isLift))
      return null;
    const mayStart = isLift || (action.op === 'call' && /^(reveal|focus)$/.test(action.method));
    return Math.max(this.habits.framesToRest, mayStart ? FRAMES_TO_START : 0);
  }

  /** One view inside another is the only arrangement in which it is known which is in front. */
  private placeIn(view: WatchedView, action: Action): Place {
    const { pointer } = this;
    const context = { habits: this.habits, metrics: this.port.link.info.metrics };
    const [other, ...more] = [...this.views.values()].filter((each) => each !== view);
    if (!pointer || !view.state || more.length > 0) return UNSURE;
    if (view.isPinnedAt(pointer, edgeMargin(context))) return UNSURE;
    const own = placeOf(pointer, view.state, context);
    // The wheel goes through what is disabled. A press may stop there.
    if (!other || (action.op === 'wheel' && other.outer === view && other.isDisabled())) return own;
    if (!other.state || other.isOff) return UNSURE;
    if (view.outer === other) {
      const { region, axis } = placeOf(pointer, other.state, context);
      const isUnderBar = axis !== undefined && !this.habits.axes[axis].overlay;
      if (region === 'content') return own;
      return isUnderBar || region === 'outside' || own.region === 'outside'
        ? { region: 'outside' }
        : UNSURE;
    }
    if (other.outer !== view) return UNSURE;
    const isCovered = own.region === 'content' && contains(boundsOf(other.state, context), pointer);
    return isCovered ? { region: 'inner view' } : own;
  }
}
