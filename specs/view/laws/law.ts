import { extent, intersection } from '../../../core/shapes.js';
import type { Dimension, Point } from '../../../core/shapes.js';
import type { Saying } from '../../../harness/base/wording.js';
import { PIXELS_PER_CELL } from '../../../harness/scenario/inCells.js';
import type { AxisReading } from '../AxisReading.js';
import { PAGES } from '../habits/Habits.js';
import type { Moment } from '../watch/Moment.js';
import { isRelayout } from '../watch/WatchedView.js';

/** Room for floating-point noise. */
export const EPSILON = 1e-6;
/** Pixels, assumed of a subject that neither declares nor shows a smallest thumb. */
export const GENEROUS_MIN_THUMB = 64;
/** Pixels. What is off by no more, and only now and then, is a minor finding. */
export const BLEMISH = 2;
/** What an easing may leave undone when it seems to rest. */
const EASING = 0.05;

/** What a comparison allows for, by name. */
export type Slack = Readonly<Record<string, number>>;

/** What should have been, for the schematic. */
export type Due = Partial<
  Pick<AxisReading, 'offset' | 'maxOffset' | 'gapBefore' | 'thumbLength'>
> & {
  readonly hasBar?: boolean;
  readonly pressedAt?: Point | null;
};

export interface Breach extends Saying {
  readonly due?: Due;
  readonly slack?: Slack;
  /** By default, a breach is minor at a degenerate size. */
  readonly minor?: boolean | undefined;
  /** By how much it missed, before any slack. */
  readonly miss?: number;
}

/** The law does not apply; it holds; it is broken; or the name of a policy. */
export type Verdict = undefined | true | Breach | string;

export interface ViewLaw {
  readonly clause: string;

  /** It is asked about each axis that the subject has, or else once. */
  readonly isOnAxis: boolean;
  /** It is asked while a finger is down, and at its lift. The others are not: a pan may stretch the view. */
  readonly isOfTouch?: boolean;

  readonly check: (moment: Moment) => Verdict;
}

export function axisLaw(name: string, check: ViewLaw['check']): ViewLaw {
  return { clause: `view.${name}`, isOnAxis: true, check };
}

export function wholeLaw(name: string, check: ViewLaw['check']): ViewLaw {
  return { ...axisLaw(name, check), isOnAxis: false };
}

export function holds<B extends Breach>(isRight: boolean, say: () => B): true | B {
  return isRight || say();
}

/** Holds while `miss` is no more than the slack. */
export function within(miss: number, slack: Slack, say: () => Breach): true | Breach {
  return miss <= total(slack) + EPSILON || { ...say(), slack, miss };
}

export function total(slack: Slack): number {
  let sum = 0;
  for (const name in slack) sum += slack[name] ?? 0;
  return sum;
}

export function describeSlack(slack: Slack | undefined): string | undefined {
  if (!slack) return undefined;
  const parts = Object.entries(slack).filter(([, amount]) => amount >= 0.005);
  const say = (amount: number): string => (amount === 0.999 ? 'under 1' : `${round(amount)}`);
  return parts.map(([name, amount]) => `${say(amount)} for ${name}`).join(', ') || 'nothing';
}

export function isCells({ metrics }: Moment): boolean {
  return metrics.unit === 'cell';
}

/** So many pixels, in the subject's unit. */
export function length(moment: Moment, pixels: number): number {
  return isCells(moment) ? pixels / PIXELS_PER_CELL : pixels;
}

/** The subject's declared pixel or cell. */
export function tolerance({ metrics, habits }: Moment): number {
  return Math.max(metrics.tolerance ?? 1, habits.framesToRest > 0 ? EASING : 0);
}

/** For limits that may be missed by rounding, but never by a whole pixel or cell. */
export function underOneUnit(moment: Moment): number {
  return Math.min(tolerance(moment), 0.999);
}

/** For what is no matter of rounding in a terminal, where a cell is a whole row. */
export function fineTolerance(moment: Moment): number {
  return isCells(moment) ? underOneUnit(moment) : tolerance(moment);
}

/** The spacing of the offsets that a call, or also an input, can end on; 0 where any will do. */
export function gridOf(
  { habit, now }: Pick<Moment, 'habit' | 'now'>,
  after: 'call' | 'input' = 'input',
): number {
  const grid = after === 'call' ? habit.grid : Math.max(habit.grid, habit.inputGrid);
  return grid === PAGES ? now.viewportLength : grid;
}

/** How far input may move an offset that a call has left between two of its lines. */
export function snapping(moment: Moment): Slack {
  return { snapping: gridOf(moment) - gridOf(moment, 'call') };
}

export function smallestThumb(moment: Moment): number {
  return (
    moment.metrics.minThumb ?? moment.habit.smallestThumb ?? length(moment, GENEROUS_MIN_THUMB)
  );
}

/** What scrolls: the content and its padding. */
export function paddedLength({ content, axis, habit }: Moment): number {
  return extent(content, axis) + habit.padding;
}

export function isOutOfRange(moment: Moment, { offset, maxOffset }: AxisReading): boolean {
  return Math.max(-offset, offset - maxOffset) > underOneUnit(moment) + EPSILON;
}

/**
 * The latest resize left the offset beyond the content, in a subject that does not clamp. That is the
 * caller's mistake, and the bar may make room for it as it likes: Swing's shortens its extent.
 */
export function isOverrun(moment: Moment): boolean {
  const { memory, axis, was, now, method } = moment;
  if (moment.has('clamping')) return false;
  if (isRelayout(method))
    memory.set(
      `overrun ${axis}`,
      was.offset - Math.max(0, paddedLength(moment) - now.viewportLength),
    );
  return (memory.get(`overrun ${axis}`) ?? 0) > 0;
}

/** Pulled past an end by a button that is still down. */
export function isStretched(moment: Moment): boolean {
  const { habits, now, was, isBusy, isAnyButtonDown } = moment;
  return (
    habits.elastic &&
    ((isAnyButtonDown && isOutOfRange(moment, now)) || (isBusy && isOutOfRange(moment, was)))
  );
}

/** Large enough that no toolkit drops an arrow, or thins a bar. */
export function isRoomy(
  moment: Moment,
  { width, height }: Dimension = moment.state.viewport,
): boolean {
  const { X, Y } = moment.habits.axes;
  return Math.min(width, height) >= Math.max(length(moment, 60), 4 * X.thickness, 4 * Y.thickness);
}

/** The view around it hides a part of it. egui then keeps a floating bar in the part that shows. */
export function isCutOff({ outer, state: { viewport }, habit }: Moment): boolean {
  const shown = outer && intersection(outer.state.viewport, viewport);
  return (
    habit.overlay &&
    shown !== null &&
    (shown.width < viewport.width || shown.height < viewport.height)
  );
}

export function round(value: number): number {
  return Math.round(value * 100) / 100;
}

/** Adds the values of the phrase `@change`. */
export function withChange({ code, values }: Saying, { now }: Moment, from: number): Saying {
  return { code, values: { ...values, from: round(from), to: round(now.offset) } };
}

/** The offset is as it was. `what` says what should not have changed it. */
export function staysStill(
  moment: Moment,
  what: Saying,
  more: Slack = {},
  from = moment.was.offset,
): true | Breach {
  return within(
    Math.abs(moment.now.offset - from),
    { tolerance: underOneUnit(moment), ...more },
    () => ({
      ...withChange(what, moment, from),
      due: { offset: from },
    }),
  );
}

/** The offset has not gone against `way`. */
export function goesToward(
  moment: Moment,
  way: number,
  what: Saying,
  from = moment.was.offset,
): true | Breach {
  // An offset that a call left between two lines may snap to either.
  const snap =
    moment.habit.snaps || gridOf(moment) > gridOf(moment, 'call') ? gridOf(moment) / 2 : 0;
  return within(
    (from - moment.now.offset) * way,
    { tolerance: underOneUnit(moment), snapping: snap },
    () => ({
      ...withChange(what, moment, from),
      due: { offset: Math.max(0, Math.min(moment.now.maxOffset, 2 * from - moment.now.offset)) },
    }),
  );
}

/** How far the offset can go from a reading. */
export function roomOf({ offset, maxOffset }: AxisReading, way: number): number {
  return way > 0 ? maxOffset - offset : offset;
}
