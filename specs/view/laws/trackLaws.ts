import { contains, coordinate } from '../../../core/shapes.js';
import { readAxis } from '../AxisReading.js';
import { FRAMES_TO_REPEAT } from '../habits/pointerProbes.js';
import type { Moment } from '../watch/Moment.js';
import { clickOn, gripOn, trackAhead } from './grip.js';
import {
  axisLaw,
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
import { said } from './sentences.js';

/** The thumb has come to the press. */
export function isUnderThumb(moment: Moment, along: number): boolean {
  const { gapBefore, thumbLength, maxOffset, trackLength } = moment.now;
  const slack = tolerance(moment) + 1 + (gridOf(moment) * trackLength) / Math.max(1, maxOffset);
  return along >= gapBefore - slack && along <= gapBefore + thumbLength + slack;
}

export const trackLaws: ViewLaw[] = [
  axisLaw('track-direction', (moment) => {
    const grip = moment.action.op === 'press' ? gripOn(moment, 'track') : clickOn(moment, 'track');
    return (
      grip &&
      goesToward(
        moment,
        grip.way,
        said('track-press-goes-backward', { side: grip.way < 0 ? 'before' : 'after' }),
        grip.atPress.offset,
      )
    );
  }),

  axisLaw('track-press', (moment) => {
    const { habits, now } = moment;
    const grip = clickOn(moment, 'track');
    if (!grip || !habits.track || roomOf(grip.atPress, grip.way) < 1 || !isRoomy(moment))
      return undefined;
    const from = grip.atPress.offset;
    const side = grip.way < 0 ? 'before' : 'after';
    if (habits.track === 'ignores')
      return staysStill(moment, said('ignored-track-scrolls', { side }), {}, from);
    if (habits.track === 'pages')
      return holds(now.offset !== from, () => said('dead-track', { side }));
    return holds(isUnderThumb(moment, grip.along), () => ({
      ...said('track-jump-misses', { side, along: round(grip.along), at: round(now.gapBefore) }),
      due: { gapBefore: grip.along - now.thumbLength / 2 },
    }));
  }),

  axisLaw('beside-thumb', (moment) => {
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
      : staysStill(moment, said('click-beside-thumb-scrolls'), snapping(moment), offset);
  }),

  axisLaw('arrows', (moment) => {
    const { action, now } = moment;
    const grip = gripOn(moment, 'arrow');
    if (!grip || !isRoomy(moment)) return undefined;
    const toward = grip.way < 0 ? 'start' : 'end';
    const verdict = goesToward(
      moment,
      grip.way,
      said('arrow-goes-backward', { toward }),
      action.op === 'release' ? grip.atPress.offset : undefined,
    );
    if (verdict !== true || !clickOn(moment, 'arrow') || roomOf(grip.atPress, grip.way) < 1)
      return verdict;
    return holds(now.offset !== grip.atPress.offset, () =>
      said('dead-arrow', { toward, offset: round(now.offset) }),
    );
  }),

  axisLaw('track-hold-stops', (moment) => {
    const { now, was, memory, habits } = moment;
    const grip = gripOn(moment, 'track');
    if (moment.action.op === 'press') memory.delete('turned back');
    if (moment.action.op !== 'tick' || grip?.reach !== 0) return undefined;
    if (now.offset === was.offset) return isUnderThumb(moment, grip.along) || undefined;
    const turnedBack = goesToward(moment, grip.way, said('held-track-turns-back'));
    if (turnedBack !== true) {
      // Its last step may centre the thumb on the pointer; an animation takes several frames over that.
      memory.set('turned back', (memory.get('turned back') ?? 0) + 1);
      const isLastStep =
        isUnderThumb(moment, grip.along) &&
        (habits.framesToRest > 0 || memory.get('turned back') === 1);
      return holds(isLastStep, () => ({ code: turnedBack.code, values: turnedBack.values }));
    }
    if (memory.has('turned back')) return said('held-track-wavers', { offset: round(now.offset) });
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
      ...said('held-track-passes-pointer', { beyond: round(beyond) }),
      due: { gapBefore: grip.along - now.thumbLength / 2 },
    }));
  }),

  axisLaw('hold-repeats', (moment) => {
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
    return said('hold-does-not-repeat', {
      part: onArrow ? 'arrow' : 'track',
      offset: round(now.offset),
      range: round(now.maxOffset),
      frames: grip.stillFrames,
    });
  }),
];
