import { otherAxis } from '../../../core/shapes.js';
import type { Dimension, Point } from '../../../core/shapes.js';
import type { BarPolicy, ViewState } from '../../../core/view/View.js';
import type { Value } from '../../../harness/base/values/Value.js';
import { readAxis } from '../AxisReading.js';
import type { Habits } from '../habits/Habits.js';
import type { Action, Hold, Moment, Place, Surroundings, WheelRun } from './Moment.js';
import { isOnPinned } from './placeOf.js';
import { hasScrolled } from './tickToRest.js';

/** What the watcher knows of a request, and the view itself does not. */
type Sight = Pick<
  Moment,
  'action' | 'state' | 'atOnce' | 'path' | 'place' | 'inner' | 'outer' | 'hasWheel'
>;

/** Only these calls leave the layout alone. */
const SCROLLS = new Set(['scrollTo', 'scrollBy', 'scrollToEnd', 'followEnd', 'reveal', 'focus']);

export function isRelayout(method: string | null): boolean {
  return method !== null && !SCROLLS.has(method);
}

/** One view of a scenario: what has been asked of it, and the gesture that it is in. */
export class WatchedView {
  /** As the subject gave it, and normalised. Both stay as they are while the view is off. */
  raw: ViewState | undefined;
  state: ViewState | undefined;
  /** Hidden or disabled. It is judged again when it is neither. */
  isOff = false;
  hold: Hold | null = null;
  private readonly turnedOff = new Set<string>();
  private brokenHold: Moment['brokenHold'] = null;
  private isSameAgain = false;
  private size: Dimension;
  /** A size, or the ratio of its height to the viewport's width. */
  private content: Dimension | number;
  private barPolicy: Moment['barPolicy'] = {};
  private pinned: Moment['pinned'] = { header: 0, footer: 0 };
  private follows = false;
  private bareViewport: Dimension | null = null;
  private wheelRun: WheelRun | null = null;
  private hadFractions = false;
  private isDisturbed = false;
  private wasDisturbed = false;
  private hasFocus = true;
  private readonly memory = new Map<string, number>();

  constructor(
    readonly name: string,
    readonly outer: WatchedView | undefined,
    args: readonly Value[],
    /** Its state tells its sizes, whatever was asked for. */
    private readonly tellsSizes: boolean,
  ) {
    this.size = sizeFrom(args);
    this.content = sizeFrom(args.slice(2));
  }

  isDisabled(): boolean {
    return this.turnedOff.has('setEnabled');
  }

  isPinnedAt(point: Point, margin: number): boolean {
    return !!this.state && isOnPinned(point, this.state, this.pinned, margin);
  }

  noteCall(method: string, args: readonly Value[]): void {
    const old = { setSize: this.size, setContentSize: this.content }[method];
    this.isSameAgain = typeof old === 'object' && old.width === args[0] && old.height === args[1];
    if (method === 'setSize') this.size = sizeFrom(args);
    if (method === 'setContentSize' || method === 'replaceContent') this.content = sizeFrom(args);
    if (method === 'setContentAspect') this.content = Number(args[0]);
    if (method === 'setPinned') this.pinned = { header: Number(args[0]), footer: Number(args[1]) };
    if (method === 'followEnd') this.follows = true;
    if (method === 'setBarPolicy')
      this.barPolicy = { X: args[0] as BarPolicy, Y: args[1] as BarPolicy };
    if (method === 'setSize' || method === 'setBarPolicy') this.bareViewport = null;
    const isSwitch = method === 'setVisible' || method === 'setEnabled';
    if (isSwitch) this.turnedOff[args[0] === false ? 'add' : 'delete'](method);
    this.isOff = this.turnedOff.size > 0;
    // A toolkit takes the focus from what is disabled.
    if (this.isDisabled()) this.hasFocus = false;
    // What changes unseen may leave any offset behind.
    if (this.turnedOff.size > Number(isSwitch)) this.memory.set('changed while hidden', 1);
    if (!this.isOff) return;
    this.wasDisturbed ||= this.hold !== null;
    this.hold = this.brokenHold = null;
  }

  /** Takes the request in, and gives what the laws judge. */
  advance(sight: Sight, around: Surroundings, isOnlyButton: boolean): Moment {
    const { action, state, place } = sight;
    const before = this.state ?? state;
    const isOwn =
      'args' in action && (action.op === 'new' ? action.as : action.target) === this.name;
    const method = !isOwn ? null : action.op === 'new' ? 'new' : action.method;
    const held = this.hold ?? this.brokenHold;
    this.hold = this.nextHold(sight, before, around, isOnlyButton);
    this.brokenHold = this.hold || !held ? null : brokenBy(action, held, this.brokenHold);
    this.wheelRun = this.nextWheelRun(action, before);
    this.isDisturbed =
      around.isAnyButtonDown &&
      (this.isDisturbed || method !== null || action.op === 'wheel' || action.op === 'key');
    this.wasDisturbed ||= this.isDisturbed;
    if (action.op === 'press') this.hasFocus &&= keepsFocus(place, around);
    // A control, or whatever was touched, may have the keys now.
    if (action.op === 'touch' || (action.op === 'call' && action.method === 'focus'))
      this.hasFocus = false;
    const { width } = state.viewport;
    if (this.tellsSizes)
      [this.size, this.content] = [state.size ?? this.size, state.contentSize ?? this.content];
    const { content } = this;
    const habits = this.asTold(around.habits);
    const moment: Moment = {
      // Written out, since every law reads every moment, and a spread would make that slow.
      axis: 'Y',
      now: readAxis(state, 'Y'),
      was: readAxis(before, 'Y'),
      habit: habits.axes.Y,
      habits,
      metrics: around.metrics,
      has: around.has,
      pointer: around.pointer,
      pointerWas: around.pointerWas,
      isBusy: around.isBusy,
      isAnyButtonDown: around.isAnyButtonDown,
      wasPressed: around.wasPressed,
      isRestless: around.isRestless,
      isAlone: around.isAlone,
      action,
      state,
      place,
      atOnce: sight.atOnce,
      path: sight.path,
      finger: around.finger,
      inner: sight.inner,
      outer: sight.outer,
      hasWheel: sight.hasWheel,
      brokenHold: this.brokenHold,
      isSameAgain: method !== null && this.isSameAgain,
      method,
      before,
      size: this.size,
      content:
        typeof content === 'number'
          ? (state.contentSize ?? { width, height: width * content })
          : content,
      reflows: typeof content === 'number',
      barPolicy: this.barPolicy,
      pinned: this.pinned,
      bareViewport: this.bareViewport,
      hold: this.hold,
      isDisturbed: this.isDisturbed,
      wasDisturbed: this.wasDisturbed,
      wheelRun: this.wheelRun,
      hasFocus: this.hasFocus && !this.outer,
      memory: this.memory,
    };
    this.state = state;
    if (!state.horizontal && !state.vertical) this.bareViewport = state.viewport;
    if (action.op === 'release') this.hold = null;
    return moment;
  }

  /** Pinned parts lengthen what scrolls, as padding does. */
  private asTold(habits: Habits): Habits {
    const { header, footer } = this.pinned;
    if (header + footer === 0 && !this.follows) return habits;
    const { X, Y } = habits.axes;
    const told = {
      padding: Y.padding + header + footer,
      paddingBefore: Y.paddingBefore + header,
      followsEnd: Y.followsEnd || this.follows,
    };
    return { ...habits, axes: { X, Y: { ...Y, ...told } } };
  }

  private nextHold(
    { action, state, place }: Sight,
    before: ViewState,
    { pointer }: Surroundings,
    isOnlyButton: boolean,
  ): Hold | null {
    const { hold } = this;
    if (!pointer) return null;
    if (action.op === 'press') {
      const fresh = { button: action.button, at: pointer, place, state: before };
      return isOnlyButton && !hold ? { ...fresh, reach: 0, frames: 0, stillFrames: 0 } : null;
    }
    if (!hold) return null;
    if (action.op === 'release') return action.button === hold.button ? hold : null;
    if (action.op === 'tick') {
      const stillFrames = hasScrolled(before, state) ? 0 : hold.stillFrames + action.frames;
      return { ...hold, frames: hold.frames + action.frames, stillFrames };
    }
    if (action.op !== 'move') return null;
    const reach = Math.max(
      hold.reach,
      Math.abs(pointer.x - hold.at.x),
      Math.abs(pointer.y - hold.at.y),
    );
    return { ...hold, reach };
  }

  private nextWheelRun(action: Action, before: ViewState): WheelRun | null {
    if (action.op !== 'wheel') return null;
    const { wheelRun: run, hadFractions } = this;
    const { notches, shift } = action;
    this.hadFractions ||= !Number.isInteger(notches);
    return run?.shift === shift && run.notches * notches > 0
      ? { ...run, notches: run.notches + notches, turns: run.turns + 1 }
      : { notches, shift, turns: 1, state: before, isClean: !hadFractions };
  }
}

function brokenBy(action: Action, held: Hold, earlier: Moment['brokenHold']): Moment['brokenHold'] {
  if (action.op === 'release' && action.button === held.button) return null;
  if (action.op === 'move' || action.op === 'tick') return earlier;
  const isRight = 'button' in action && action.button === 'right' && earlier?.by !== 'other';
  return { ...held, by: isRight ? 'right button' : 'other' };
}

/** The same moment, seen on the other axis. */
export function across(moment: Moment): Moment {
  const axis = otherAxis(moment.axis);
  const turned: { -readonly [Key in keyof Moment]: Moment[Key] } = { ...moment };
  turned.axis = axis;
  turned.now = readAxis(moment.state, axis);
  turned.was = readAxis(moment.before, axis);
  turned.habit = moment.habits.axes[axis];
  return turned;
}

function sizeFrom([width, height]: readonly Value[]): Dimension {
  return { width: Number(width), height: Number(height) };
}

/** A press on a bare bar may give that bar the keys, and one elsewhere may take them away. */
function keepsFocus({ region, axis }: Place, { habits }: Surroundings): boolean {
  return !habits.bareBars && (region === 'content' || axis !== undefined);
}
