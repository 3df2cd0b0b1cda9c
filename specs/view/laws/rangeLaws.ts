import { clamp } from '../../../core/numbers.js';
import { coordinate, extent, isEmpty } from '../../../core/shapes.js';
import type { Saying } from '../../../harness/base/wording.js';
import type { Moment } from '../watch/Moment.js';
import { isRelayout } from '../watch/WatchedView.js';
import {
  axisLaw,
  BLEMISH,
  fineTolerance,
  gridOf,
  holds,
  isOutOfRange,
  isOverrun,
  isStretched,
  length,
  paddedLength,
  round,
  staysStill,
  tolerance,
  underOneUnit,
  withChange,
  within,
} from './law.js';
import type { ViewLaw } from './law.js';
import { said } from './sentences.js';

const RESIZES = new Set([
  'setSize',
  'setContentSize',
  'replaceContent',
  'setBarPolicy',
  'translate',
  'scaleWindow',
]);

/** It comes first, and alone judges a state that is not made of numbers. */
export const finiteLaw = axisLaw('finite', ({ now, state }) => {
  const [name] =
    Object.entries({ viewport: state.viewport, track: now.track, thumb: now.thumb }).find(
      ([, area]) => area && !Number.isFinite(area.x + area.y + area.width + area.height),
    ) ?? [];
  return holds(name === undefined && Number.isFinite(now.offset + now.maxOffset), () => ({
    ...(Number.isFinite(now.offset + now.maxOffset)
      ? said('part-not-a-number', { part: name ?? '' })
      : said('offset-not-a-number', { offset: now.offset, range: now.maxOffset })),
    minor: false,
  }));
});

function inRange(moment: Moment, say: () => Saying): ReturnType<ViewLaw['check']> {
  const { offset, maxOffset } = moment.now;
  if (!moment.has('clamping') || (isStretched(moment) && moment.isAnyButtonDown)) return undefined;
  return within(Math.max(-offset, offset - maxOffset), { tolerance: underOneUnit(moment) }, () => ({
    ...say(),
    due: { offset: clamp(offset, 0, Math.max(0, maxOffset)) },
  }));
}

/** The offset before the latest run of resizes. Chromium goes back to it when the range allows. */
function offsetBeforeClamps({ memory, axis, was, now }: Moment): number {
  const isUntouched = memory.get(`resized to ${axis}`) === was.offset;
  const wanted = (isUntouched && memory.get(`before clamps ${axis}`)) || was.offset;
  memory.set(`before clamps ${axis}`, wanted).set(`resized to ${axis}`, now.offset);
  return wanted;
}

/** Where the offset may be after a resize: where it was, or where a habit takes it. */
function placesToKeep(moment: Moment, unclamped: number): number[] {
  const { now, was, habit, method } = moment;
  const start = habit.startsAtEnd ? now.maxOffset : 0;
  const wasAtEnd = was.maxOffset - was.offset <= was.viewportLength / 4;
  const fromEnd = now.maxOffset - (was.maxOffset - was.offset);
  const share = (grown: number, old: number): number[] =>
    old > 0 ? [(was.offset * grown) / old] : [];
  return [
    was.offset,
    // A scroll that changed nothing may have moved that place nearer.
    clamp(now.offset, was.offset, Math.max(was.offset, unclamped)),
    ...(habit.followsEnd && wasAtEnd ? [now.maxOffset] : []),
    ...(habit.mirrored || habit.startsAtEnd || habit.followsEnd ? [fromEnd] : []),
    ...(habit.keepsFraction ? share(now.maxOffset, was.maxOffset) : []),
    ...(habit.keepsFraction
      ? share(now.maxOffset + now.viewportLength, was.maxOffset + was.viewportLength)
      : []),
    ...(method === 'replaceContent' || was.maxOffset <= 0 ? [start] : []),
    ...(method === 'replaceContent' ? [0] : []),
  ].map((place) => clamp(place, 0, Math.max(0, now.maxOffset)));
}

export const rangeLaws: ViewLaw[] = [
  axisLaw('range', (moment) => {
    const { maxOffset, viewportLength } = moment.now;
    const { reflows, habits, barPolicy, axis } = moment;
    const isGuessed =
      reflows && !moment.state.contentSize && habits.axes.X.padding + habits.axes.Y.padding > 0;
    if (
      isOverrun(moment) ||
      viewportLength < 1 ||
      isGuessed ||
      (barPolicy[axis] === 'never' && maxOffset === 0)
    )
      return undefined;
    const content = paddedLength(moment);
    const hidden = Math.max(0, content - viewportLength);
    const isShort = maxOffset < (isEmpty(moment.content) ? 0 : hidden);
    const miss = isShort
      ? (isEmpty(moment.content) ? 0 : hidden) - maxOffset
      : maxOffset - (moment.has('overscroll') ? content : hidden);
    const slack = {
      tolerance: reflows ? tolerance(moment) : underOneUnit(moment),
      rounding: Number(reflows),
      // The content is rounded up to whole lines, and the viewport down.
      'whole lines': isShort ? 0 : 2 * gridOf(moment, 'call'),
    };
    return within(miss, slack, () => ({
      ...said('wrong-range', {
        range: round(maxOffset),
        content: round(content),
        viewport: round(viewportLength),
        hidden: round(hidden),
      }),
      due: { maxOffset: hidden },
    }));
  }),

  axisLaw('offset-in-range', (moment) => {
    const { now, was, method, action, habits } = moment;
    const isNew = !isOutOfRange(moment, was) || (habits.elastic && action.op === 'release');
    if (isRelayout(method) || !isNew) return undefined;
    return inRange(moment, () =>
      said('offset-out-of-range', { offset: round(now.offset), range: round(now.maxOffset) }),
    );
  }),

  axisLaw('resize-clamps', (moment) => {
    const { offset, maxOffset } = moment.now;
    if (!isRelayout(moment.method)) return undefined;
    return inRange(moment, () =>
      said('offset-not-clamped', { offset: round(offset), range: round(maxOffset) }),
    );
  }),

  axisLaw('scroll-to', (moment) => {
    const { action, now, was, habit } = moment;
    const isBy = moment.method === 'scrollBy';
    if (action.op !== 'call' || !(isBy || moment.method === 'scrollTo') || moment.isBusy)
      return undefined;
    const given = Number(action.args[moment.axis === 'X' ? 0 : 1]);
    // After a call that was not waited for, only a distance that passes an end has one outcome.
    const isFromUnknown = moment.before === moment.state && Math.abs(given) < now.maxOffset;
    if (isBy && (isOutOfRange(moment, was) || isFromUnknown)) return undefined;
    const from = habit.mirrored ? was.maxOffset - was.offset : was.offset;
    const asked = isBy ? from + given : given;
    const own = clamp(asked, 0, now.maxOffset);
    if (moment.has('clamping') ? isOutOfRange(moment, now) : own !== asked) return undefined;
    const due = habit.mirrored ? now.maxOffset - own : own;
    const miss = Math.abs(now.offset - due);
    const outcome = (): { offset: number; due: number } => ({
      offset: round(habit.mirrored ? now.maxOffset - now.offset : now.offset),
      due: round(own),
    });
    const isEnd = own === 0 || own === now.maxOffset;
    return within(
      miss,
      { tolerance: fineTolerance(moment), 'whole lines': isEnd ? 0 : gridOf(moment, 'call') },
      () => ({
        ...(isBy
          ? said('scroll-by-misses', { from: round(from), by: given, ...outcome() })
          : said('scroll-to-misses', { asked: given, ...outcome() })),
        due: { offset: due },
      }),
    );
  }),

  axisLaw('scroll-to-end', (moment) => {
    const { action, now, habit } = moment;
    if (action.op !== 'call' || moment.method !== 'scrollToEnd' || moment.isBusy) return undefined;
    if ((action.args[0] === 'vertical') !== (moment.axis === 'Y'))
      return staysStill(moment, said('scroll-to-end-moves-other-axis'));
    // With overscroll it may stop where the content ends; in RTL the end may be at the left.
    const last = moment.has('overscroll')
      ? Math.min(now.maxOffset, paddedLength(moment) - now.viewportLength)
      : now.maxOffset;
    const mayBeFirst = habit.mirrored || (habit.startsAtEnd && moment.axis === 'X');
    return within(
      Math.min(last - now.offset, mayBeFirst ? now.offset : Infinity),
      { tolerance: fineTolerance(moment) },
      () => ({
        ...said('scroll-to-end-stops-short', {
          offset: round(now.offset),
          range: round(now.maxOffset),
        }),
        due: { offset: now.maxOffset },
      }),
    );
  }),

  axisLaw('same-size', (moment) => {
    const { now, was } = moment;
    if (!moment.isSameAgain || moment.isBusy || isOutOfRange(moment, was)) return undefined;
    if (!now.track !== !was.track && moment.habit.hasBar)
      return {
        ...said('same-size-changes-bar', { bar: now.track ? 'comes' : 'goes' }),
        due: { hasBar: !now.track },
      };
    return staysStill(moment, said('same-size-scrolls'), {
      rounding: fineTolerance(moment) - underOneUnit(moment),
      'whole lines': gridOf(moment),
    });
  }),

  axisLaw('resize-keeps-place', (moment) => {
    const { action, method, isBusy, outer, inner, now, was } = moment;
    const isForOther = action.op === 'call' && method === null && (outer ?? inner) !== null;
    return isForOther &&
      !isBusy &&
      now.maxOffset === was.maxOffset &&
      !/^(setVisible|setEnabled|replaceContent|focus|reveal)$/.test(action.method)
      ? staysStill(moment, said('call-moves-other-view', { method: action.method }))
      : undefined;
  }),

  axisLaw('resize-keeps-place', (moment) => {
    const { now, was, habit, method } = moment;
    if (!isRelayout(method)) return undefined;
    const unclamped = offsetBeforeClamps(moment);
    if (
      !RESIZES.has(method ?? '') ||
      moment.reflows ||
      moment.isBusy ||
      isOutOfRange(moment, now) ||
      isOutOfRange(moment, was)
    )
      return undefined;

    // A fraction outlives a range of nothing.
    if (
      (habit.keepsFraction && was.maxOffset < 1) ||
      Math.min(now.viewportLength, was.viewportLength) < 1
    )
      return undefined;
    const places = placesToKeep(moment, unclamped);
    const miss = Math.min(...places.map((place) => Math.abs(now.offset - place)));
    const slack = {
      tolerance: fineTolerance(moment),
      'whole lines': gridOf(moment),
      rounding: habit.keepsFraction
        ? 1 + (Math.max(1, gridOf(moment)) * now.maxOffset) / was.maxOffset
        : 0,
    };
    return within(miss, slack, () => ({
      ...withChange(
        said('resize-loses-place', { method: method ?? '', range: round(now.maxOffset) }),
        moment,
        was.offset,
      ),
      due: { offset: places[0] ?? 0 },
      minor: miss <= length(moment, BLEMISH) || undefined,
    }));
  }),

  axisLaw('hidden-is-still', (moment) => {
    const { method, now, habit, memory } = moment;
    // A gesture that began before may keep the pointer until its release.
    if (method !== 'setVisible' || memory.has('changed while hidden') || moment.wasDisturbed)
      return undefined;
    // A browser forgets the offset of what is not displayed.
    if (now.offset === (habit.startsAtEnd ? now.maxOffset : 0)) return true;
    return staysStill(moment, said('scrolls-while-hidden'), {
      'whole lines': gridOf(moment),
    });
  }),

  axisLaw('disabled-is-still', (moment) =>
    moment.method !== 'setEnabled' ||
    moment.memory.has('changed while hidden') ||
    moment.wasDisturbed
      ? undefined
      : staysStill(moment, said('scrolls-while-disabled'), {
          'whole lines': gridOf(moment),
        }),
  ),

  axisLaw('content-follows', (moment) => {
    const { now, habit, axis } = moment;
    const { contentOrigin, viewport } = moment.state;
    if (!moment.has('content') || !contentOrigin) return undefined;
    const shift =
      coordinate(viewport, axis) + habit.paddingBefore - coordinate(contentOrigin, axis);
    // Content that fits may lie in the middle, or at the far edge.
    const spare = Math.max(0, extent(viewport, axis) - paddedLength(moment));
    const miss = Math.min(
      ...[0, 0.5, 1].map(
        (share) =>
          Math.abs(shift - now.offset + spare * share) - Number(share === 0.5 && spare > 0),
      ),
    );
    return within(miss, { tolerance: fineTolerance(moment) }, () => ({
      ...said('content-apart-from-offset', { moved: round(shift), offset: round(now.offset) }),
      due: { offset: now.offset },
    }));
  }),
];
