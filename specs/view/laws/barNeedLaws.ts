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
  tolerance,
  within,
} from './law.js';
import type { ViewLaw } from './law.js';

/** In a viewport this large, every toolkit has room for a bar. */
const ROOM_FOR_ANY_BAR = 60;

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
  axisLaw('bar-when-needed', 1, (moment) => {
    const { now, state, habit, barPolicy, axis } = moment;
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
    const isLarge = Math.min(state.viewport.width, state.viewport.height) >= ROOM_FOR_ANY_BAR;
    return holds(now.track !== null, () => ({
      message: `${round(hidden)} of the content is hidden, and there is no bar`,
      due: { hasBar: true },
      since: isLarge && hidden > tolerance(moment) ? 1 : 2,
    }));
  }),

  axisLaw('no-phantom-bar', 1, (moment) => {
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
      message: `there is a bar, although content of ${round(extent(content, axis))} fits in ${round(extent(space, axis))}`,
      due: { hasBar: false },
      since: fitsBare && bareViewport ? 1 : 2,
    }));
  }),

  axisLaw('bar-policy', 2, (moment) => {
    const { barPolicy, axis, now, habit } = moment;
    const policy = barPolicy[axis];
    if (policy !== 'never' && !(policy === 'always' && habit.hasBar && isRoomy(moment)))
      return undefined;
    return holds((now.track !== null) === (policy === 'always'), () => ({
      message: `the bar is ${now.track ? 'shown' : 'not shown'} under the policy "${policy}"`,
      due: { hasBar: policy === 'always' },
    }));
  }),

  axisLaw('bar-policy', 2, (moment) => {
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
      : within(
          kept,
          { tolerance: fineTolerance(moment) },
          () => `${round(kept)} is kept for a bar that is turned off`,
        );
  }),
];
