import { contains, inset } from '../../../core/shapes.js';
import { readAxis } from '../AxisReading.js';
import type { Moment } from '../watch/Moment.js';
import { hasScrolled } from '../watch/tickToRest.js';
import { hoverIsRight } from './contentLaws.js';
import { clickOn, gripOn } from './grip.js';
import { axisLaw, length, roomOf } from './law.js';
import type { ViewLaw } from './law.js';

/** Names the choice that a moment shows, on the vertical axis. It never fails. */
function policy(name: string, see: (moment: Moment) => string | false | null | undefined): ViewLaw {
  return axisLaw(name, (moment) => (moment.axis === 'Y' && see(moment)) || undefined);
}

/** A turn over an inner view that cannot use it, while the outer one could. */
function isTurnLeftOver(moment: Moment, isIdle: boolean): boolean {
  const { action, inner, was, isBusy } = moment;
  if (action.op !== 'wheel' || action.shift || isBusy || inner?.place.region !== 'content')
    return false;
  const from = readAxis(inner.before, 'Y');
  const way = Math.sign(action.notches);
  return from.maxOffset <= 0 === isIdle && roomOf(from, way) <= 0 && roomOf(was, way) > 0;
}

export const policies: ViewLaw[] = [
  policy('policy-track-press', (moment) => clickOn(moment, 'track') && moment.habits.track),

  policy('policy-drag-aside', (moment) => {
    const { pointer, now, action } = moment;
    const grip = action.op === 'move' ? gripOn(moment, 'thumb') : undefined;
    if (
      !grip ||
      !pointer ||
      !now.track ||
      contains(inset(now.track, -length(moment, 100)), pointer)
    )
      return undefined;
    return now.gapBefore === grip.atPress.gapBefore ? 'snaps back' : 'follows';
  }),

  policy(
    'policy-growth',
    ({ method, now, was, isBusy }) =>
      method === 'setContentSize' &&
      !isBusy &&
      now.maxOffset > was.maxOffset &&
      was.offset > 0 &&
      (now.offset > 1.5 * was.offset ? 'fraction' : 'offset'),
  ),

  policy(
    'policy-growth-in-drag',
    ({ action, isDisturbed, now, was }) =>
      action.op === 'move' &&
      isDisturbed &&
      (Math.abs(now.offset - was.offset) > now.viewportLength ? 'leaps' : 'goes on'),
  ),

  policy(
    'policy-held-thumb',
    ({ method, isDisturbed, now, was, has }) =>
      method !== null &&
      isDisturbed &&
      has('proportional') &&
      now.track &&
      now.maxOffset !== was.maxOffset &&
      (now.thumbLength === was.thumbLength ? 'waits' : 'keeps up'),
  ),

  policy(
    'policy-shift-wheel',
    ({ action, habits: { wheel } }) =>
      action.op === 'wheel' &&
      action.shift &&
      wheel &&
      { X: 'sideways', Y: 'down', none: 'ignores' }[wheel.withShift ?? 'none'],
  ),

  policy(
    'policy-chaining',
    (moment) =>
      isTurnLeftOver(moment, false) &&
      (moment.now.offset === moment.was.offset ? 'stops' : 'chains'),
  ),

  policy(
    'idle-inner-wheel',
    (moment) =>
      isTurnLeftOver(moment, true) &&
      (moment.now.offset === moment.was.offset ? 'takes it' : 'leaves it'),
  ),

  policy(
    'policy-end-key',
    ({ action, habits: { keys } }) =>
      action.op === 'key' &&
      action.key === 'End' &&
      keys &&
      (keys.has('End') ? 'to the end' : 'ignores'),
  ),

  policy('policy-still-hover', (moment) => {
    const verdict =
      moment.action.op === 'wheel' && hasScrolled(moment.before, moment.state)
        ? hoverIsRight(moment)
        : undefined;
    return verdict && (verdict === true ? 'follows' : 'waits');
  }),

  policy(
    'policy-extra-events',
    ({ action, has, state, before, isBusy }) =>
      action.op === 'move' &&
      isBusy &&
      has('changes') &&
      !hasScrolled(before, state) &&
      (state.changes === before.changes ? 'none' : 'sends them'),
  ),

  policy('policy-hold-end', (moment) => {
    const grip =
      moment.habits.repeats?.track && moment.action.op === 'release'
        ? gripOn(moment, 'track')
        : undefined;
    return grip && grip.frames > 0 && (moment.memory.has('turned back') ? 'centres' : 'stops');
  }),
];
