/** When a bar must be there, and when it must not. */
import { extent, isEmpty, otherAxis } from '../../../core/shapes.js';
import type { Axis } from '../../../core/shapes.js';
import { layoutKey, layoutOf } from '../habits/layoutOf.js';
import type { Moment } from '../watch/Moment.js';
import {
  axisLaw,
  EPSILON,
  fineTolerance,
  gridOf,
  holds,
  isCells,
  isCutOff,
  isRoomy,
  paddedLength,
  round,
  smallestThumb,
  within,
} from './law.js';
import type { ViewLaw } from './law.js';
import { said } from './sentences.js';

/** In a viewport this large, every toolkit has room for a bar. */
export const ROOM_FOR_ANY_BAR = 60;

function hasRoomForBar(moment: Moment): boolean {
  const { now, habit, state, axis } = moment;
  const across = extent(state.viewport, otherAxis(axis));
  const least = isCells(moment) ? 4 : 3 * habit.thickness + smallestThumb(moment);
  return (
    Math.min(now.viewportLength, across) >= ROOM_FOR_ANY_BAR ||
    (now.viewportLength >= least && across >= Math.max(1, habit.thickness))
  );
}

export const barNeedLaws: ViewLaw[] = [
  axisLaw('bar-when-needed', (moment) => {
    const { now, habit, barPolicy, axis } = moment;
    const hidden =
      isEmpty(moment.content) || (moment.reflows && now.maxOffset <= 0)
        ? 0
        : paddedLength(moment) - now.viewportLength;
    const isWanted = barPolicy[axis] ? barPolicy[axis] !== 'never' && habit.hasBar : habit.hasBar;
    if (
      !isWanted ||
      isCutOff(moment) ||
      hidden <= fineTolerance(moment) + EPSILON ||
      !(now.track || hasRoomForBar(moment))
    )
      return undefined;

    return holds(now.track !== null, () => ({
      ...said('bar-missing', { hidden: round(hidden) }),
      due: { hasBar: true },
    }));
  }),

  axisLaw('no-phantom-bar', (moment) => {
    const { bareViewport, content, habits, barPolicy, axis, size, now } = moment;
    const hides = barPolicy[axis] ? barPolicy[axis] === 'asNeeded' : moment.has('auto-hide');
    if (!hides || moment.reflows || (!isRoomy(moment) && !bareViewport)) return undefined;
    const { leastTaken, axes, layouts } = habits;
    const canBothGo =
      barPolicy[otherAxis(axis)] !== 'always' &&
      (moment.has('auto-hide') || barPolicy[otherAxis(axis)] !== undefined);
    const learned =
      moment.has('auto-hide') && layouts.size > 1
        ? { width: size.width - leastTaken.width, height: size.height - leastTaken.height }
        : null;
    const room = canBothGo ? (bareViewport ?? learned) : null;
    const needs = (each: Axis): number =>
      extent(content, each) + axes[each].padding + 2 * gridOf({ now, habit: axes[each] }, 'call');
    const fitsBare =
      room !== null && needs('X') <= room.width + EPSILON && needs('Y') <= room.height + EPSILON;
    const fitsAsItIs =
      isRoomy(moment) &&
      needs(axis) <= now.viewportLength + EPSILON &&
      !(moment.has('overscroll') && now.maxOffset > 0);
    if ((!fitsBare && !fitsAsItIs) || (moment.has('overscroll') && now.maxOffset > 0))
      return undefined;
    const space = fitsBare ? room : moment.state.viewport;
    return holds(!now.track, () => ({
      ...said(fitsBare ? 'bar-though-all-fits' : 'bar-though-axis-fits', {
        content: round(extent(content, axis)),
        room: round(extent(space, axis)),
      }),
      due: { hasBar: false },
    }));
  }),

  axisLaw('bar-policy', (moment) => {
    const { barPolicy, axis, now, habit } = moment;
    const policy = barPolicy[axis];
    if (policy !== 'never' && !(policy === 'always' && habit.hasBar && isRoomy(moment)))
      return undefined;
    return holds((now.track !== null) === (policy === 'always'), () => ({
      ...said('bar-against-policy', { bar: now.track ? 'shown' : 'hidden', policy }),
      due: { hasBar: policy === 'always' },
    }));
  }),

  axisLaw('bar-policy', (moment) => {
    const { state, size, axis, barPolicy, habits } = moment;
    if (barPolicy[axis] !== 'never' || moment.now.track || !isRoomy(moment)) return undefined;
    const across = otherAxis(axis);
    const fresh = habits.layouts.get(
      layoutKey({
        ...state,
        maxOffset: { x: Number(state.horizontal !== null), y: Number(state.vertical !== null) },
      }),
    );
    const kept = fresh && extent(layoutOf(state, size).taken, across) - extent(fresh.taken, across);
    return kept === undefined
      ? undefined
      : within(kept, { tolerance: fineTolerance(moment) }, () =>
          said('room-kept-for-no-bar', { kept: round(kept) }),
        );
  }),
];
