import { contains, coordinate } from '../../../core/shapes.js';
import { readAxis } from '../AxisReading.js';
import { FRAMES_TO_REPEAT } from '../habits/pointerProbes.js';
import type { Moment } from '../watch/Moment.js';
import { clickOn, gripOn, trackAhead } from './grip.js';
import {
  axisLaw,
  describeChange,
  goesToward,
  gridOf,
  holds,
  isRoomy,
  roomOf,
  round,
  snapping,
  staysStill,
  tolerance,
  within,
} from './law.js';
import type { ViewLaw } from './law.js';

/** The thumb has come to the press. */
export function isUnderThumb(moment: Moment, along: number): boolean {
  const { gapBefore, thumbLength, maxOffset, trackLength } = moment.now;
  const slack = tolerance(moment) + 1 + (gridOf(moment) * trackLength) / Math.max(1, maxOffset);
  return along >= gapBefore - slack && along <= gapBefore + thumbLength + slack;
}

export const trackLaws: ViewLaw[] = [
  axisLaw('track-direction', 1, (moment) => {
    const grip = moment.action.op === 'press' ? gripOn(moment, 'track') : clickOn(moment, 'track');
    return (
      grip &&
      goesToward(
        moment,
        grip.way,
        `a press ${grip.way < 0 ? 'before' : 'after'} the thumb`,
        grip.atPress.offset,
      )
    );
  }),

  axisLaw('track-press', 2, (moment) => {
    const { habits, now } = moment;
    const grip = clickOn(moment, 'track');
    if (!grip || !habits.track || roomOf(grip.atPress, grip.way) < 1 || !isRoomy(moment))
      return undefined;
    const from = grip.atPress.offset;
    const click = `a click ${grip.way < 0 ? 'before' : 'after'} the thumb`;
    if (habits.track === 'ignores')
      return staysStill(moment, `though it ignores others, ${click}`, {}, from);
    if (habits.track === 'pages')
      return holds(
        now.offset !== from,
        () => `${click} did nothing, though others scroll by a page`,
      );
    return holds(isUnderThumb(moment, grip.along), () => ({
      message: `${click}, at ${round(grip.along)}, left the thumb at ${round(now.gapBefore)}, though others bring it to the pointer`,
      due: { gapBefore: grip.along - now.thumbLength / 2 },
    }));
  }),

  axisLaw('beside-thumb', 2, (moment) => {
    const { action, hold, pointer, axis, habits } = moment;
    if (
      action.op !== 'release' ||
      hold?.button !== 'left' ||
      hold.reach + hold.frames > 0 ||
      habits.track !== 'pages'
    )
      return undefined;
    const { track, thumb, offset, thumbLength } = readAxis(hold.state, axis);
    if (!pointer || !track || !thumb || !contains(track, pointer) || !moment.isAlone)
      return undefined;
    const along = coordinate(pointer, axis) - coordinate(thumb, axis);
    // On the thumb itself, a slight jump has a law of its own.
    if (contains(thumb, pointer)) return true;
    return along < 2 || along > thumbLength - 2
      ? undefined
      : staysStill(moment, 'a click in the track, level with the thumb,', snapping(moment), offset);
  }),

  axisLaw('arrows', 2, (moment) => {
    const { action, now } = moment;
    const grip = gripOn(moment, 'arrow');
    if (!grip || !isRoomy(moment)) return undefined;
    const arrow = `the arrow toward the ${grip.way < 0 ? 'start' : 'end'}`;
    const verdict = goesToward(
      moment,
      grip.way,
      arrow,
      action.op === 'release' ? grip.atPress.offset : undefined,
    );
    if (verdict !== true || !clickOn(moment, 'arrow') || roomOf(grip.atPress, grip.way) < 1)
      return verdict;
    return holds(
      now.offset !== grip.atPress.offset,
      () => `${arrow} left the offset at ${round(now.offset)}`,
    );
  }),

  axisLaw('track-hold-stops', 1, (moment) => {
    const { now, was, memory, habits } = moment;
    const grip = gripOn(moment, 'track');
    if (moment.action.op === 'press') memory.delete('turned back');
    if (moment.action.op !== 'tick' || grip?.reach !== 0) return undefined;
    if (now.offset === was.offset) return isUnderThumb(moment, grip.along) || undefined;
    if (goesToward(moment, grip.way, '') !== true) {
      // Its last step may centre the thumb on the pointer; an animation takes several frames over that.
      memory.set('turned back', (memory.get('turned back') ?? 0) + 1);
      const isLastStep =
        isUnderThumb(moment, grip.along) &&
        (habits.framesToRest > 0 || memory.get('turned back') === 1);
      return holds(
        isLastStep,
        () => `holding the track turned back, and changed ${describeChange(moment, was.offset)}`,
      );
    }
    if (memory.has('turned back'))
      return {
        message: `holding the track turned back and went on again, to the offset ${round(now.offset)}`,
      };
    const beyond = -trackAhead(moment, grip) - now.thumbLength;
    const slack = {
      tolerance: tolerance(moment),
      rounding: 1,
      // A thumb that is shorter than a page's worth of track can step over the pointer.
      'one page': Math.max(
        0,
        ((now.viewportLength + gridOf(moment)) * (now.gapBefore + now.gapAfter)) / now.maxOffset -
          now.thumbLength,
      ),
      animation: habits.framesToRest > 0 ? 2 * now.thumbLength : 0,
    };
    return within(beyond, slack, () => ({
      message: `holding the track took the thumb ${round(beyond)} past the pointer`,
      due: { gapBefore: grip.along - now.thumbLength / 2 },
    }));
  }),

  axisLaw('hold-repeats', 2, (moment) => {
    const { now, was, habits, habit } = moment;
    const onArrow = gripOn(moment, 'arrow');
    const grip = onArrow ?? (habits.track === 'pages' ? gripOn(moment, 'track') : undefined);
    if (moment.action.op !== 'tick' || grip?.reach !== 0 || !habits.repeats || !isRoomy(moment))
      return undefined;
    const { arrow, track } = habits.repeats;
    const isDue = onArrow ? arrow || !track : track || (!arrow && habit.arrows.size === 0);
    if (!isDue) return undefined;
    if (now.offset !== was.offset) return grip.frames > 1 || undefined;
    const hasRoom =
      roomOf(now, grip.way) >= 1 &&
      (onArrow ||
        (trackAhead(moment, grip) > now.thumbLength + 2 &&
          trackAhead(moment, grip) > (now.viewportLength * now.trackLength) / now.maxOffset));
    if (!hasRoom || grip.stillFrames < FRAMES_TO_REPEAT) return undefined;
    return {
      message: `the ${onArrow ? 'arrow' : 'track'} was held, and the offset stood at ${round(now.offset)} of ${round(now.maxOffset)} for ${grip.stillFrames} frames`,
    };
  }),
];
