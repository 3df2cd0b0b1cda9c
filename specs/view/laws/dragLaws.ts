import { clamp } from '../../../core/numbers.js';
import { contains, coordinate, inset } from '../../../core/shapes.js';
import type { Saying } from '../../../harness/base/wording.js';
import { readAxis } from '../AxisReading.js';
import type { Moment } from '../watch/Moment.js';
import { clickOn, gripOn } from './grip.js';
import type { Grip } from './grip.js';
import {
  axisLaw,
  fineTolerance,
  gridOf,
  isCells,
  isStretched,
  length,
  round,
  snapping,
  staysStill,
  tolerance,
  within,
} from './law.js';
import type { Verdict, ViewLaw } from './law.js';
import { said } from './sentences.js';
import { isUnderThumb } from './trackLaws.js';

/** Pixels. A toolkit may wait for this much travel before it starts a drag. */
const DRAG_THRESHOLD = 10;
/** Farther than this from the track, a drag may return to where it began. */
const SNAP_BACK_FROM = 40;

/** Pixels of content. A thumb's place, rounded and turned back into an offset, may be off by that much. */
const SLIGHT_JUMP = 8;

interface Drag extends Grip {
  readonly travel: number;
  readonly free: number;
  /** Where the thumb would start if the track had no ends. */
  readonly wanted: number;
}

/** The drag that this moment is in, unless it may rightly be resting where it began. */
export function dragOf(moment: Moment): Drag | undefined {
  const { pointer, now, axis } = moment;
  const grip = gripOn(moment, 'thumb');
  const free = now.gapBefore + now.gapAfter;
  if (!grip || !pointer || !now.track || now.maxOffset <= 0 || free <= 0 || isStretched(moment))
    return undefined;
  const travel = coordinate(pointer, axis) - coordinate(grip.at, axis);
  const mayRest =
    Math.abs(travel) <= length(moment, DRAG_THRESHOLD) ||
    !contains(inset(now.track, -length(moment, SNAP_BACK_FROM)), pointer);
  if (
    mayRest &&
    Math.abs(now.gapBefore - grip.atPress.gapBefore) < 0.5 &&
    Math.abs(now.offset - grip.atPress.offset) <= tolerance(moment)
  )
    return undefined;
  return { ...grip, travel, free, wanted: grip.atPress.gapBefore + travel };
}

function follows(moment: Moment): Verdict {
  const { now, habit, state } = moment;
  const drag = moment.action.op === 'move' ? dragOf(moment) : undefined;
  // A browser's own bar puts the style's snapping off until the release. A script may mean its steps.
  if (!drag || (habit.snaps && !state.snaps)) return undefined;
  const due = clamp(drag.wanted, 0, drag.free);
  const step = (Math.max(1, habit.snaps ? 0 : gridOf(moment)) * drag.free) / now.maxOffset;
  const miss = Math.abs(now.gapBefore - due);
  const rounding = isCells(moment) ? 1 - tolerance(moment) : 1;
  return within(
    miss,
    { tolerance: tolerance(moment), rounding, 'one step of the offset': step },
    () => ({
      ...said('thumb-leaves-pointer', {
        travel: round(drag.travel),
        from: round(drag.atPress.gapBefore),
        at: round(now.gapBefore),
        due: round(due),
      }),
      due: { gapBefore: due, offset: (due / drag.free) * now.maxOffset },

      ...(habit.snaps && { minor: true }),
    }),
  );
}

function staysInHand(moment: Moment, what: Saying): Verdict {
  const verdict = staysStill(moment, what, snapping(moment));
  const { now, was } = moment;
  const step = now.maxOffset / Math.max(1, now.gapBefore + now.gapAfter);
  const isSlight =
    Math.abs(now.offset - was.offset) <= Math.min(step + 1, length(moment, SLIGHT_JUMP));
  return verdict === true || !isSlight ? verdict : { ...verdict, minor: true };
}

export const dragLaws: ViewLaw[] = [
  axisLaw('grab-no-jump', (moment) => {
    const isGrab = moment.action.op === 'press' && gripOn(moment, 'thumb');
    return isGrab ? staysInHand(moment, said('grab-jumps')) : undefined;
  }),

  axisLaw(
    'grab-no-jump',
    (moment) => clickOn(moment, 'thumb') && staysInHand(moment, said('click-on-thumb-jumps')),
  ),

  axisLaw('grab-no-jump', (moment) => {
    const { action, was, atOnce, axis, habits } = moment;
    const drag = action.op === 'release' && habits.thumb !== 'defers' ? dragOf(moment) : undefined;
    if (!drag) return undefined;
    // What it does with time after a throw is its own affair.
    const now = { ...moment.now, offset: coordinate(atOnce.offset, axis) };
    return staysStill({ ...moment, now }, said('release-jumps'), {
      'one step of the thumb': was.maxOffset / drag.free,
      snapping: gridOf(moment),
    });
  }),

  axisLaw('drag-follows', (moment) => (moment.wasDisturbed ? undefined : follows(moment))),

  axisLaw('resize-in-drag', (moment) => (moment.wasDisturbed ? follows(moment) : undefined)),

  axisLaw('drag-goes-on', (moment) => {
    const { action, brokenHold: held, pointer, pointerWas, now, was, axis } = moment;
    if (
      action.op !== 'move' ||
      held?.button !== 'left' ||
      held.place.region !== 'thumb' ||
      held.place.axis !== axis
    )
      return undefined;
    const atPress = readAxis(held.state, axis);
    // An animation is not waited for under two buttons, and a new range moves the goalposts.
    const isUnclear =
      moment.habits.framesToRest > 0 ||
      moment.habits.thumb === 'defers' ||
      Math.abs(now.maxOffset - atPress.maxOffset) > 0.15 * atPress.maxOffset;
    if (!pointer || !pointerWas || !now.track || now.maxOffset <= 0 || isUnclear) return undefined;
    const free = now.gapBefore + now.gapAfter;
    const stroke = coordinate(pointer, axis) - coordinate(pointerWas, axis);
    const fromPress = atPress.gapBefore + coordinate(pointer, axis) - coordinate(held.at, axis);
    const slack = {
      tolerance: tolerance(moment),
      rounding: 1,
      'one step of the offset': (Math.max(1, gridOf(moment)) * free) / now.maxOffset,
    };
    const miss = Math.min(
      ...[fromPress, was.gapBefore + stroke].map((due) =>
        Math.abs(now.gapBefore - clamp(due, 0, free)),
      ),
    );
    const isOver = now.offset === was.offset || now.offset === atPress.offset;
    const along = coordinate(pointer, axis) - coordinate(now.track, axis);
    const isAdapted =
      held.by === 'other' &&
      ((now.offset - was.offset) * stroke > 0 ||
        isUnderThumb(moment, clamp(along, 0, now.trackLength)) ||
        (moment.isDisturbed && now.offset >= now.maxOffset));
    return (
      isOver ||
      isAdapted ||
      within(miss, slack, () => ({
        ...said('interrupted-drag-jumps', {
          by: held.by === 'other' ? 'other' : 'right-button',
          stroke,
          from: round(was.gapBefore),
          to: round(now.gapBefore),
        }),
        due: { gapBefore: fromPress },
      }))
    );
  }),

  axisLaw('drag-reaches-ends', (moment) => {
    const { action, now, habits } = moment;
    const drag =
      action.op === (habits.thumb === 'defers' ? 'release' : 'move') ? dragOf(moment) : undefined;
    // Beyond any doubt about where the thumb was, to the pixel.
    const beyond = isCells(moment) ? 1 : 8;
    if (!drag || (drag.wanted > -beyond && drag.wanted < drag.free + beyond)) return undefined;
    const due = drag.wanted < 0 ? 0 : now.maxOffset;
    return within(Math.abs(now.offset - due), { tolerance: fineTolerance(moment) }, () => ({
      ...said('drag-stops-short', {
        end: due === 0 ? 'start' : 'end',
        offset: round(now.offset),
        due: round(due),
      }),
      due: { offset: due },
    }));
  }),

  axisLaw('drag-same-way', (moment) => {
    const { action, now, memory, axis, habits } = moment;
    const drag = action.op === 'move' && habits.thumb === 'scrolls' ? dragOf(moment) : undefined;
    if (!drag || drag.reach <= length(moment, DRAG_THRESHOLD)) return undefined;
    const key = [
      'drag',
      axis,
      now.maxOffset,
      drag.free,
      drag.atPress.offset,
      drag.along,
      drag.travel,
    ].join();
    const earlier = memory.get(key);
    memory.set(key, now.offset);
    if (earlier === undefined) return undefined;
    return within(
      Math.abs(now.offset - earlier),
      {
        tolerance: tolerance(moment),
        'whole lines': gridOf(moment),
        'one step of the thumb': now.maxOffset / drag.free,
      },
      () => ({
        ...said('drag-depends-on-way', {
          travel: drag.travel,
          first: round(earlier),
          second: round(now.offset),
        }),
        due: { offset: earlier },
      }),
    );
  }),

  axisLaw('release-ends-drag', (moment) =>
    moment.action.op === 'move' && !moment.isBusy
      ? staysStill(moment, said('drag-outlives-release'))
      : undefined,
  ),

  axisLaw('axes-independent', (moment) => {
    const { hold, axis } = moment;
    if (hold?.button !== 'left' || hold.place.axis === undefined || hold.place.axis === axis)
      return undefined;
    return staysStill(moment, said('bar-moves-other-axis'), snapping(moment));
  }),

  axisLaw('stray-press', (moment) => {
    const { hold, habits, place, action } = moment;
    if (!hold || (habits.autoscrolls && hold.button === 'middle')) return undefined;
    const { region } = hold.place;
    const isStill = hold.reach === 0 && hold.frames === 0;
    // Dragging a selection out of the viewport may scroll it.
    const isPlainDrag = habits.pans === false && action.op === 'move' && place.region === 'content';
    const isJudged =
      region === 'outside' ||
      (hold.button === 'left' && region === 'corner') ||
      (hold.button === 'left' && region === 'content' && (isStill || isPlainDrag)) ||
      (hold.button === 'left' &&
        region === 'inner view' &&
        moment.inner?.place.axis !== undefined &&
        isStill);

    return isJudged
      ? staysStill(
          moment,
          said('stray-press-scrolls', { button: hold.button, region }),
          snapping(moment),
        )
      : undefined;
  }),

  axisLaw('idle', (moment) => {
    const { now, was, action, isRestless, isBusy, atOnce, axis } = moment;
    if (isRestless && now.offset !== coordinate(atOnce.offset, axis)) return said('never-rests');
    if (action.op !== 'tick') return undefined;
    if (isBusy) {
      return gripOn(moment, 'thumb') && !isStretched(moment)
        ? staysStill(moment, said('held-thumb-creeps'))
        : undefined;
    }
    const still = staysStill(moment, said('scrolls-by-itself'));
    if (still !== true) return still;
    const change =
      !now.track === !was.track || !moment.habit.hasBar
        ? Math.abs(now.viewportLength - was.viewportLength)
        : Infinity;
    return within(change, { tolerance: Math.min(tolerance(moment), 0.999) }, () =>
      said('layout-changes-by-itself', {
        from: round(was.viewportLength),
        to: round(now.viewportLength),
      }),
    );
  }),
];
