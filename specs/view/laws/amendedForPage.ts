/** How the laws of any view are made fair to one on a page. */
import { coordinate } from '../../../core/shapes.js';
import { layoutOf } from '../habits/layoutOf.js';
import type { Moment } from '../watch/Moment.js';
import { isRelayout } from '../watch/WatchedView.js';
import { BLEMISH, roomOf, round, tolerance, within } from './law.js';
import type { Breach, Verdict, ViewLaw } from './law.js';
import { said } from './sentences.js';

/** A page may put its bar where it likes, but the bar must not scroll away. */
function staysInPlace(moment: Moment): Verdict {
  const { now, was, state, before, axis, method } = moment;
  if (!now.track || !was.track || isRelayout(method) || now.offset === was.offset) return undefined;
  const moved =
    coordinate(now.track, axis) -
    coordinate(state.viewport, axis) -
    coordinate(was.track, axis) +
    coordinate(before.viewport, axis);
  return within(Math.abs(moved), { tolerance: tolerance(moment), rounding: 1 }, () =>
    said('track-scrolls-away', { moved: round(moved) }),
  );
}

/** A page has no new view to compare with, but it may come back to sizes that it has had. */
function isAsBefore(moment: Moment): Verdict {
  const { state, size, axis, memory, now, action, method, content } = moment;
  const [before, after] = layoutOf(state, size).gaps[axis] ?? [];
  if (before === undefined || after === undefined || moment.isBusy || now.maxOffset < 1)
    return undefined;
  const sizes = [state.viewport.width, state.viewport.height, content.width, content.height];
  const key = `gaps ${axis} ${sizes.map((each) => Math.round(each)).join()}`;
  const earlier = memory.get(key);
  if (earlier === undefined) memory.set(key, before + after);
  if (earlier === undefined || action.op !== 'call' || method !== 'setContentSize')
    return undefined;
  // The state leaves out an axis that the page was found without, and so may not show that it overflows.
  const [width = 0, height = 0] = action.args.map(Number);
  if (width > content.width + 1 || height > content.height + 1) return undefined;
  return within(
    Math.abs(before + after - earlier),
    { tolerance: tolerance(moment), rounding: 1 },
    () => ({
      ...said('track-keeps-gap', { gap: round(before + after), earlier: round(earlier) }),
      // The page may never overflow that way by itself, and nothing is out of reach.
      minor: true,
    }),
  );
}

type Amendment = (moment: Moment, check: ViewLaw['check']) => Verdict;

/** A page's content may grow at any time, and its thumb changes with it. */
const whileRangeStays: Amendment = (moment, check) =>
  moment.now.maxOffset === moment.was.maxOffset ? check(moment) : undefined;

/** How far the wheel or a key goes is a page's own design: a line, a slide or a section. */
const ofTrackOnly: Amendment = (moment, check) =>
  moment.action.op === 'release' ? check(moment) : undefined;

/** Input that the page has used for something else, or that has gone on to the page around, was not meant for this view. */
function wasUsedElsewhere({ state, place, action }: Moment, { code }: Breach): boolean {
  const isDead = code === 'dead-wheel' || code === 'dead-key' || code === 'key-stops-short';
  const isOnContent = action.op === 'key' || place.region === 'content';
  return isDead ? state.reacted === true && isOnContent : (state.pushed ?? 0) > 0;
}

const unlessUsedElsewhere: Amendment = (moment, check) => {
  const verdict = check(moment);
  return typeof verdict === 'object' && wasUsedElsewhere(moment, verdict) ? undefined : verdict;
};

/** An easing ends below a pixel, and a range that a script keeps is known no better. Nobody sees that. */
const unlessUnseen: Amendment = (moment, check) => {
  const verdict = check(moment);
  return typeof verdict === 'object' && (verdict.miss ?? Infinity) <= BLEMISH ? true : verdict;
};

/** A page draws its bar by eye, with margins of its own; and where it snaps, its thumb may mark the steps. */
const minorIfNear: Amendment = (moment, check) => {
  const verdict = check(moment);
  const isNear =
    typeof verdict === 'object' &&
    (moment.habit.snaps || (verdict.miss ?? Infinity) <= 2 * BLEMISH);
  return isNear ? { ...verdict, minor: true } : verdict;
};

/** By clause. `check` is the law as a rig has it. */
const AMENDMENTS: Readonly<Record<string, Amendment>> = {
  // Nobody has asked for the size that it was found at.
  'view.viewport': () => undefined,
  // A page may hand it the wheel from anywhere.
  'view.wheel-outside': () => undefined,
  // No person calls it.
  'view.scroll-to': () => undefined,
  'view.wheel-adds-up': () => undefined,
  'view.wheel-fractions': (moment, check) => {
    const verdict = check(moment);
    return typeof verdict === 'object' &&
      (verdict.code !== 'fractions-lost' || moment.state.reacted)
      ? undefined
      : verdict;
  },
  'view.step-length': ofTrackOnly,
  'view.page-length': ofTrackOnly,
  'view.even-steps': ofTrackOnly,
  'view.keys-work': unlessUsedElsewhere,
  'view.key-direction': unlessUsedElsewhere,
  'view.idle': unlessUnseen,
  'view.offset-in-range': unlessUnseen,
  'view.resize-clamps': unlessUnseen,
  'view.same-layout': isAsBefore,
  'view.bar-place': staysInPlace,
  ...Object.fromEntries(
    ['start', 'end', 'position', 'proportional', 'in-track'].map((law) => [
      `view.thumb-${law}`,
      minorIfNear,
    ]),
  ),
  'view.thumb-keeps-length': whileRangeStays,
  'view.thumb-direction': whileRangeStays,
  // Text that wraps anew keeps its place by what is read, and not by the offset.
  'view.resize-keeps-place'(moment, check) {
    const { now, was, method } = moment;
    const verdict = check(moment);
    const grown = now.maxOffset + now.viewportLength - was.maxOffset - was.viewportLength;
    const isLaidOutAnew = method !== 'setContentSize' && Math.abs(grown) > BLEMISH;
    // In another window, what was being read need only stay in sight.
    const isStillInSight =
      method === 'scaleWindow' && Math.abs(now.offset - was.offset) < was.viewportLength / 2;
    if (isLaidOutAnew || (isStillInSight && verdict !== true)) return undefined;
    // A chat may go to its latest message whenever it is laid out.
    return typeof verdict === 'object' && roomOf(now, 1) < 1
      ? { ...verdict, minor: true }
      : verdict;
  },
  // The browser gives a turn over a box beside the content to what is around both.
  'view.wheel-direction'(moment, check) {
    const verdict = unlessUsedElsewhere(moment, check);
    const isDeadOverBar =
      typeof verdict === 'object' &&
      verdict.code === 'dead-wheel' &&
      moment.place.axis !== undefined;
    return isDeadOverBar ? { ...verdict, minor: true } : verdict;
  },
};

/** The page has changed its own sizes in this step, as when a header turns sticky or pictures load. */
function hasResizedItself({ method, now, was }: Moment): boolean {
  const change =
    Math.abs(now.maxOffset - was.maxOffset) + Math.abs(now.viewportLength - was.viewportLength);
  return !isRelayout(method) && change > BLEMISH;
}

/** While it was read short of its end, the content grew, and the offset leapt there. */
function isPulledToEnd({ action, now, was }: Moment): boolean {
  return (
    action.op === 'tick' &&
    roomOf(was, 1) > was.viewportLength / 2 &&
    now.maxOffset > was.maxOffset &&
    roomOf(now, 1) === 0
  );
}

export function amendedForPage(law: ViewLaw): ViewLaw {
  const amendment = AMENDMENTS[law.clause] ?? ((moment, check) => check(moment));
  const isOfOneState = /^view\.(finite|content-reachable|no-blank|thumb-)/.test(law.clause);
  return {
    ...law,
    check: (moment) =>
      isOfOneState || !hasResizedItself(moment) || isPulledToEnd(moment)
        ? amendment(moment, law.check)
        : undefined,
  };
}
